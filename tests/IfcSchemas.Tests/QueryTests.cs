using IfcCodegen.Core;

namespace IfcCodegen.Tests;

public class QueryTests
{
    private const string Building = """
        #1=IFCPROJECT('0000000000000000000001',$,'P',$,$,$,$,$,#2);
        #2=IFCUNITASSIGNMENT((#3,#4,#8,#9));
        #3=IFCSIUNIT(*,.LENGTHUNIT.,.MILLI.,.METRE.);
        #4=IFCCONVERSIONBASEDUNIT(#5,.PLANEANGLEUNIT.,'degree',#6);
        #5=IFCDIMENSIONALEXPONENTS(0,0,0,0,0,0,0);
        #6=IFCMEASUREWITHUNIT(IFCPLANEANGLEMEASURE(0.0175),#7);
        #7=IFCSIUNIT(*,.PLANEANGLEUNIT.,$,.RADIAN.);
        #8=IFCSIUNIT(*,.AREAUNIT.,.CENTI.,.SQUARE_METRE.);
        #9=IFCSIUNIT(*,.MASSUNIT.,$,.GRAM.);
        #10=IFCBUILDINGSTOREY('0000000000000000000010',$,'Ground',$,$,$,$,$,.ELEMENT.,0.);
        #11=IFCSPACE('0000000000000000000011',$,'Hall',$,$,$,$,$,.ELEMENT.,$,$);
        #12=IFCRELAGGREGATES('0000000000000000000012',$,$,$,#1,(#10));
        #13=IFCRELAGGREGATES('0000000000000000000013',$,$,$,#10,(#11));
        #20=IFCSTAIR('0000000000000000000020',$,'Stair',$,$,$,$,$,$);
        #21=IFCBEAM('0000000000000000000021',$,'Stringer',$,$,$,$,$);
        #22=IFCRELAGGREGATES('0000000000000000000022',$,$,$,#20,(#21));
        #23=IFCRELCONTAINEDINSPATIALSTRUCTURE('0000000000000000000023',$,$,$,(#20),#11);
        #30=IFCPROPERTYSINGLEVALUE('Span',$,IFCLENGTHMEASURE(1.),$);
        #31=IFCPROPERTYSINGLEVALUE('Span',$,IFCLENGTHMEASURE(2.),#3);
        #32=IFCPROPERTYLISTVALUE('Coats',$,(IFCLABEL('a'),IFCLABEL('b')),$);
        #33=IFCCOMPLEXPROPERTY('Finish',$,'u',(#32,#33));
        #34=IFCPROPERTYSET('0000000000000000000034',$,'Common',$,(#30,#33));
        #35=IFCPROPERTYSET('0000000000000000000035',$,'Common',$,(#31));
        #36=IFCBEAMTYPE('0000000000000000000036',$,'T',$,$,(#34),$,$,$,.BEAM.);
        #37=IFCRELDEFINESBYTYPE('0000000000000000000037',$,$,$,(#21),#36);
        #38=IFCRELDEFINESBYPROPERTIES('0000000000000000000038',$,$,$,(#21),#35);
        #39=IFCQUANTITYLENGTH('Length',$,$,3.);
        #40=IFCELEMENTQUANTITY('0000000000000000000040',$,'Base',$,$,(#39));
        #41=IFCRELDEFINESBYPROPERTIES('0000000000000000000041',$,$,$,(#21),#40);
        """;

    public static TheoryData<string, bool> Readings =>
        new()
        {
            { "IFC2X3", false },
            { "IFC4", false },
            { "IFC4X3_ADD2", false },
            { "IFC2X3", true },
        };

    [Theory]
    [MemberData(nameof(Readings))]
    public void An_elements_own_properties_override_its_types(string release, bool withCoreAlone)
    {
        StepEntity beam = Releases.Open(release, Building, withCoreAlone).Find(21)!;

        Assert.Equal(
            ["Common.Span = 2. False", "Common.Finish.Coats = ('a','b') True"],
            beam.GetProperties().Select(property => $"{property} {property.IsFromType}")
        );
        Assert.Equal("millimetre", ProjectUnits.NameOf(beam.FindProperty("Common", "Span")!.Unit!));
        Assert.Equal(3, Assert.Single(beam.GetQuantities()).Value.AsReal());
    }

    [Theory]
    [MemberData(nameof(Readings))]
    public void A_part_lies_where_its_whole_does(string release, bool withCoreAlone)
    {
        using StepModel model = Releases.Open(release, Building, withCoreAlone);

        Assert.Equal(
            ("Hall", "Ground"),
            (model.Find(21)!.GetContainer()!.Name?.Value, model.Find(21)!.GetStorey()!.Name?.Value)
        );
        Assert.Null(model.Find(10)!.GetStorey());
        Assert.Equal(
            ["P 0", "Ground 0", "Hall 1"],
            model.GetSpatialTree()!.Flatten().Select(node => $"{node.Place.Name} {node.Elements.Count}")
        );
    }

    [Theory]
    [MemberData(nameof(Readings))]
    public void Units_convert_to_SI(string release, bool withCoreAlone)
    {
        ProjectUnits units = Releases.Open(release, Building, withCoreAlone).GetUnits();

        Assert.Equal((0.001, 0.0175), (units.Metres, units.Radians));
        Assert.Equal(
            (0.0001, 0.001, 1),
            (units.ToSI(IfcUnitEnum.AREAUNIT), units.ToSI(IfcUnitEnum.MASSUNIT), units.ToSI(IfcUnitEnum.TIMEUNIT))
        );
    }

    [Theory]
    [InlineData("#60=IFCSURFACEFEATURE('a',$,$,$,$,$,$,$,$);#61=IFCRELADHERESTOELEMENT('b',$,$,$,#21,(#60));")]
    [InlineData("#60=IFCDISTRIBUTIONPORT('a',$,$,$,$,$,$,$);#61=IFCRELCONNECTSPORTTOELEMENT('b',$,$,$,#60,#21);")]
    public void A_surface_feature_or_a_port_lies_where_its_element_does(string records)
    {
        using StepModel model = Releases.Open("IFC4X3_ADD2", Building + records, withCoreAlone: true);

        Assert.Equal("Ground", model.Find(60)!.GetStorey()?.Name?.Value);
    }

    [Theory]
    [MemberData(nameof(Readings))]
    public void The_attributes_of_a_predefined_set_are_properties(string release, bool withCoreAlone)
    {
        const string Panel = """
            #60=IFCDOORPANELPROPERTIES('a',$,$,$,40.,.SWINGING.,$,.LEFT.,$);
            #61=IFCRELDEFINESBYPROPERTIES('b',$,$,$,(#20),#60);
            """;
        using StepModel model = Releases.Open(release, Building + Panel, withCoreAlone);

        Assert.Equal(
            ["PanelDepth", "PanelOperation", "PanelPosition"],
            model.Find(20)!.GetProperties().Select(property => property.Name)
        );
        Assert.Equal(40, model.Find(20)!.FindProperty("IfcDoorPanelProperties", "PanelDepth")!.Value.AsReal());
    }

    [Fact]
    public void A_bounded_value_shows_its_set_point()
    {
        string records = Building.Replace(
            "IFCPROPERTYSINGLEVALUE('Span',$,IFCLENGTHMEASURE(2.),#3)",
            "IFCPROPERTYBOUNDEDVALUE('Span',$,IFCREAL(3.),$,$,IFCREAL(2.))",
            StringComparison.Ordinal
        );
        using StepModel model = Releases.Open("IFC4", records, withCoreAlone: true);

        Assert.Equal("($,3.,2.)", model.Find(21)!.FindProperty("Common", "Span")!.Value.ToString());
    }

    [Fact]
    public void A_library_gives_the_units_of_a_file_without_a_project()
    {
        string records = Building.Replace("IFCPROJECT(", "IFCPROJECTLIBRARY(", StringComparison.Ordinal);
        using StepModel model = Releases.Open("IFC4", records, withCoreAlone: true);

        Assert.Equal(0.001, model.GetUnits().Metres);
    }

    [Fact]
    public void Cycles_end()
    {
        string cyclic =
            Building.Replace("(0.0175),#7", "(0.0175),#4", StringComparison.Ordinal)
            + "#50=IFCRELAGGREGATES('0000000000000000000050',$,$,$,#11,(#1,#10));";
        using StepModel model = Releases.Open("IFC4", cyclic, withCoreAlone: true);

        Assert.Throws<InvalidOperationException>(() => model.GetUnits().Radians);
        Assert.Equal(3, model.GetSpatialTree()!.Flatten().Count());
        Assert.Null(model.Find(10)!.GetStorey());
    }
}
