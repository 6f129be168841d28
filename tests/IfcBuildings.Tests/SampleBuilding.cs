using System.Text.RegularExpressions;
using IfcCodegen.Metadata;

namespace IfcCodegen.Buildings.Tests;

/// <summary>
/// A small building in millimetres that is valid in every release, and shares records as exporters do.
/// </summary>
internal static partial class SampleBuilding
{
    public const int Ground = 22;
    public const int Upper = 23;
    public const int Hall = 24;
    public const int NorthWall = 40;
    public const int SouthWall = 41;
    public const int EastWall = 42;
    public const int Doorway = 43;
    public const int Door = 44;
    public const int Stair = 45;
    public const int Stringer = 46;
    public const int WallType = 60;
    public const int OtherWallType = 61;
    public const int BeamType = 62;
    public const int Brick = 100;
    public const int Wool = 101;
    public const int Layers = 104;
    public const int Usage = 105;
    public const int Group = 120;

    /// <summary>
    /// In IFC2X3's form. <c>@</c> stands for a GlobalId and the owner history, and attributes that a record lacks at
    /// its end are unset. The north and south walls share the set #73, and the east wall's #74 shares a property with
    /// it.
    /// </summary>
    private const string Records = """
        #1=IFCPERSON($,'P');
        #2=IFCORGANIZATION($,'O');
        #3=IFCPERSONANDORGANIZATION(#1,#2);
        #4=IFCAPPLICATION(#2,'1','App','App');
        #5=IFCOWNERHISTORY(#3,#4,$,.NOCHANGE.,$,$,$,0);
        #6=IFCCARTESIANPOINT((0.,0.,0.));
        #7=IFCAXIS2PLACEMENT3D(#6);
        #8=IFCGEOMETRICREPRESENTATIONCONTEXT($,'Model',3,1.E-05,#7,#9);
        #9=IFCDIRECTION((-1.,1.));
        #10=IFCSIUNIT(*,.LENGTHUNIT.,.MILLI.,.METRE.);
        #11=IFCUNITASSIGNMENT((#10));
        #12=IFCSIUNIT(*,.LENGTHUNIT.,.CENTI.,.METRE.);
        #20=IFCPROJECT(@,'Project',$,$,$,$,(#8),#11);
        #21=IFCSITE(@,'Site',$,$,$,$,$,.ELEMENT.,(52,30,0),(-1,-15,0),4000.);
        #22=IFCBUILDINGSTOREY(@,'Ground',$,$,#30,$,$,.ELEMENT.);
        #23=IFCBUILDINGSTOREY(@,'Upper',$,$,#31,$,$,.ELEMENT.);
        #24=IFCSPACE(@,'Hall',$,$,$,$,$,.ELEMENT.,.INTERNAL.);
        #25=IFCRELAGGREGATES(@,$,$,#20,(#21));
        #26=IFCRELAGGREGATES(@,$,$,#21,(#22,#23));
        #27=IFCRELAGGREGATES(@,$,$,#22,(#24));
        #30=IFCLOCALPLACEMENT($,#7);
        #31=IFCLOCALPLACEMENT($,#32);
        #32=IFCAXIS2PLACEMENT3D(#33,#34,#35);
        #33=IFCCARTESIANPOINT((100.,200.,3000.));
        #34=IFCDIRECTION((0.,0.,1.));
        #35=IFCDIRECTION((3.,4.,0.));
        #36=IFCLOCALPLACEMENT(#30,#37);
        #37=IFCAXIS2PLACEMENT3D(#38);
        #38=IFCCARTESIANPOINT((1000.,2000.,0.));
        #39=IFCLOCALPLACEMENT(#36,#7);
        #40=IFCWALLSTANDARDCASE(@,'North',$,$,#36);
        #41=IFCWALL(@,'South');
        #42=IFCWALL(@,'East');
        #43=IFCOPENINGELEMENT(@,'Opening',$,$,#39);
        #44=IFCDOOR(@,'Door');
        #45=IFCSTAIR(@,'Stair',$,$,$,$,$,.NOTDEFINED.);
        #46=IFCBEAM(@,'Stringer');
        #50=IFCRELCONTAINEDINSPATIALSTRUCTURE(@,$,$,(#40,#41,#42,#44),#22);
        #51=IFCRELCONTAINEDINSPATIALSTRUCTURE(@,$,$,(#45),#24);
        #52=IFCRELVOIDSELEMENT(@,$,$,#40,#43);
        #53=IFCRELFILLSELEMENT(@,$,$,#43,#44);
        #54=IFCRELAGGREGATES(@,$,$,#45,(#46));
        #60=IFCWALLTYPE(@,'Cavity',$,$,(#65),$,$,$,.STANDARD.);
        #61=IFCWALLTYPE(@,'Plain',$,$,$,$,$,$,.STANDARD.);
        #62=IFCBEAMTYPE(@,'Joist',$,$,$,$,$,$,.JOIST.);
        #63=IFCPROPERTYSINGLEVALUE('FireRating',$,IFCLABEL('EI30'));
        #64=IFCPROPERTYSINGLEVALUE('IsExternal',$,IFCBOOLEAN(.T.));
        #65=IFCPROPERTYSET(@,'Pset_WallCommon',$,(#63,#64));
        #66=IFCRELDEFINESBYTYPE(@,$,$,(#40,#41),#60);
        #70=IFCPROPERTYSINGLEVALUE('IsExternal',$,IFCBOOLEAN(.F.));
        #71=IFCPROPERTYSINGLEVALUE('Span',$,IFCPOSITIVELENGTHMEASURE(250.),#12);
        #73=IFCPROPERTYSET(@,'Pset_WallCommon',$,(#70,#71));
        #74=IFCPROPERTYSET(@,'Pset_WallCommon',$,(#70));
        #75=IFCRELDEFINESBYPROPERTIES(@,$,$,(#40,#41),#73);
        #76=IFCRELDEFINESBYPROPERTIES(@,$,$,(#42),#74);
        #80=IFCPROPERTYENUMERATION('States',(IFCLABEL('NEW'),IFCLABEL('OLD')));
        #81=IFCPROPERTYENUMERATEDVALUE('Status',$,(IFCLABEL('NEW')),#80);
        #82=IFCPROPERTYLISTVALUE('Gaps',$,(IFCLENGTHMEASURE(10.),IFCLENGTHMEASURE(20.)));
        #83=IFCPROPERTYBOUNDEDVALUE('Range',$,IFCLENGTHMEASURE(900.),IFCLENGTHMEASURE(800.));
        #84=IFCPROPERTYTABLEVALUE('Sag',$,(IFCLENGTHMEASURE(500.)),(IFCINTEGER(7)));
        #85=IFCPROPERTYREFERENCEVALUE('Facing',$,$,#100);
        #86=IFCPROPERTYSINGLEVALUE('Coats',$,IFCINTEGER(2));
        #87=IFCCOMPLEXPROPERTY('Finish',$,'paint',(#86));
        #88=IFCPROPERTYSET(@,'Kinds',$,(#81,#82,#83,#84,#85,#87));
        #89=IFCRELDEFINESBYPROPERTIES(@,$,$,(#40,#44),#88);
        #90=IFCQUANTITYLENGTH('Length',$,$,14000.);
        #91=IFCELEMENTQUANTITY(@,'BaseQuantities',$,$,(#90));
        #92=IFCRELDEFINESBYPROPERTIES(@,$,$,(#40,#42),#91);
        #100=IFCMATERIAL('Brick');
        #101=IFCMATERIAL('Wool');
        #102=IFCMATERIALLAYER(#100,100.);
        #103=IFCMATERIALLAYER(#101,50.);
        #104=IFCMATERIALLAYERSET((#102,#103),'Cavity');
        #105=IFCMATERIALLAYERSETUSAGE(#104,.AXIS2.,.NEGATIVE.,75.);
        #106=IFCRELASSOCIATESMATERIAL(@,$,$,(#40),#105);
        #107=IFCRELASSOCIATESMATERIAL(@,$,$,(#60),#104);
        #108=IFCRELASSOCIATESMATERIAL(@,$,$,(#42,#46),#100);
        #110=IFCCLASSIFICATION('NBS','2015',$,'Uniclass');
        #111=IFCCLASSIFICATIONREFERENCE($,'EF_25','Walls',#110);
        #112=IFCCLASSIFICATIONREFERENCE($,'EF_25_10','Outer walls',#110);
        #113=IFCRELASSOCIATESCLASSIFICATION(@,$,$,(#60),#111);
        #114=IFCRELASSOCIATESCLASSIFICATION(@,$,$,(#40),#112);
        #120=IFCSYSTEM(@,'Envelope');
        #121=IFCRELASSIGNSTOGROUP(@,$,$,(#40,#41),$,#120);
        """;

    public static TheoryData<string> AllReleases => ["IFC2X3", "IFC4", "IFC4X3_ADD2"];

    public static string GlobalIdOf(long id) => $"0Sample{id:D15}";

    /// <summary>The building with more records in the same short form, one a line.</summary>
    public static StepModel Open(string release, string more = "")
    {
        StepSchema schema = Releases.Named(release);
        return Releases.Open(release, Record().Replace($"{Records}\n{more}", record => Complete(record, schema)));
    }

    public static StepEntity At(this StepModel model, long id) => model.Get<StepEntity>(id);

    public static object? ValueOf(this StepModel model, long id, string set, string name) =>
        model.At(id).GetProperty(set, name)?.Value;

    public static byte[] Bytes(this StepModel model)
    {
        using var stream = new MemoryStream();
        model.Save(stream);
        return stream.ToArray();
    }

    public static long[] Ids(this IEnumerable<StepEntity> entities) =>
        [.. entities.Select(entity => entity.InstanceId)];

    private static string Complete(Match record, StepSchema schema)
    {
        string id = record.Groups[1].Value;
        string name = record.Groups[2].Value;
        string values = record
            .Groups[3]
            .Value.Replace("@", $"'0Sample{id.PadLeft(15, '0')}',#5", StringComparison.Ordinal);

        var entity = (EntityType)schema.FindType(name)!;
        int given = TextOrList().Replace(values, "").Split(',').Length;
        int missing = entity.Attributes.Count(attribute => attribute.Kind == AttributeKind.Explicit) - given;
        return $"#{id}={name}({values}{string.Concat(Enumerable.Repeat(",$", Math.Max(missing, 0)))});";
    }

    [GeneratedRegex(@"#(\d+)=(\w+)\((.*)\);")]
    private static partial Regex Record();

    /// <summary>A string, or parentheses up to two deep.</summary>
    [GeneratedRegex(@"'[^']*'|\(([^()]|\([^()]*\))*\)")]
    private static partial Regex TextOrList();
}
