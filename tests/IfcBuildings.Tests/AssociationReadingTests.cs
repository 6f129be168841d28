using static IfcCodegen.Buildings.Tests.SampleBuilding;

namespace IfcCodegen.Buildings.Tests;

public class AssociationReadingTests
{
    [Theory]
    [MemberData(nameof(AllReleases), MemberType = typeof(SampleBuilding))]
    public void Layers_are_in_metres_and_come_from_the_type_where_the_element_has_none(string release)
    {
        using StepModel model = Open(release);

        Assert.Equal(
            [("Brick", 0.1, "Cavity", false), ("Wool", 0.05, "Cavity", false)],
            model
                .At(NorthWall)
                .GetMaterials()
                .Select(layer => (layer.Name, layer.Thickness, layer.SetName, layer.IsFromType))
        );
        Assert.Equal([true, true], model.At(SouthWall).GetMaterials().Select(layer => layer.IsFromType));
        Assert.Same(model.At(Brick), Assert.Single(model.At(EastWall).GetMaterials()).Material);
        Assert.Same(model.At(Usage), model.At(NorthWall).GetMaterialDefinition<StepEntity>());
    }

    [Fact]
    public void Profiles_constituents_and_lists_are_opened()
    {
        using StepModel model = Open(
            "IFC4",
            """
            #200=IFCCIRCLEPROFILEDEF(.AREA.,$,$,5.);
            #201=IFCMATERIALPROFILE('Rod',$,#100,#200);
            #202=IFCMATERIALPROFILESET($,$,(#201));
            #203=IFCMATERIALPROFILESETUSAGETAPERING(#202,$,$,#202);
            #204=IFCRELASSOCIATESMATERIAL(@,$,$,(#45),#203);
            #205=IFCMATERIALCONSTITUENT('Core',$,#101,0.25);
            #206=IFCMATERIALCONSTITUENTSET($,$,(#205));
            #207=IFCRELASSOCIATESMATERIAL(@,$,$,(#44),#206);
            #208=IFCMATERIALLIST((#101,#999,#100));
            #209=IFCRELASSOCIATESMATERIAL(@,$,$,(#61),#208);
            """
        );
        MaterialPart rod = Assert.Single(model.At(Stair).GetMaterials());
        MaterialPart core = Assert.Single(model.At(Door).GetMaterials());

        Assert.Equal(
            (MaterialPartKind.Profile, "Brick", "Rod", model.At(200)),
            (rod.Kind, rod.Name, rod.PartName, rod.Profile)
        );
        Assert.Equal((MaterialPartKind.Constituent, "Wool", 0.25), (core.Kind, core.Name, core.Fraction));
        Assert.Equal(["Wool", "Brick"], model.At(OtherWallType).GetMaterials().Select(part => part.Name));
        Assert.Equal(208, Assert.Single(model.GetQueryProblems()).Instance.InstanceId);
    }

    [Theory]
    [MemberData(nameof(AllReleases), MemberType = typeof(SampleBuilding))]
    public void An_elements_classification_overrides_its_types_in_that_system(string release)
    {
        using StepModel model = Open(release);
        ClassificationItem own = Assert.Single(model.At(NorthWall).GetClassifications());
        ClassificationItem inherited = Assert.Single(model.At(SouthWall).GetClassifications());

        Assert.Equal(("Uniclass", "EF_25_10", "Outer walls", false), (own.System, own.Code, own.Name, own.IsFromType));
        Assert.Equal(("EF_25", true), (inherited.Code, inherited.IsFromType));
    }

    [Theory]
    [InlineData("#201=IFCEXTERNALREFERENCERELATIONSHIP($,$,#200,(#100));")]
    [InlineData("#201=IFCMATERIALCLASSIFICATIONRELATIONSHIP((#200),#100);")]
    public void A_material_is_classified_through_the_codes_above(string relation)
    {
        using StepModel model = Open("IFC4", $"#200=IFCCLASSIFICATIONREFERENCE($,'EF_25_99',$,#111);\n{relation}");

        ClassificationItem item = Assert.Single(model.At(Brick).GetClassifications());

        Assert.Equal(("Uniclass", "EF_25_99", "EF_25"), (item.System, item.Code, Assert.Single(item.ParentCodes)));
    }

    [Theory]
    [InlineData(
        "IFC4",
        """
            #200=IFCPROJECTEDCRS('EPSG:27700',$,$,$,$,$,#12);
            #201=IFCMAPCONVERSION(#8,#200,50000.,60000.,700.,0.,1.);
            """
    )]
    [InlineData(
        "IFC2X3",
        """
            #200=IFCPROPERTYSINGLEVALUE('Name',$,IFCLABEL('EPSG:27700'));
            #201=IFCPROPERTYSET(@,'ePSet_ProjectedCRS',$,(#200));
            #202=IFCRELDEFINESBYPROPERTIES(@,$,$,(#20),#201);
            #203=IFCPROPERTYSINGLEVALUE('Eastings',$,IFCLENGTHMEASURE(500000.));
            #204=IFCPROPERTYSINGLEVALUE('XAxisOrdinate',$,IFCREAL(1.));
            #205=IFCPROPERTYSET(@,'ePset_MapConversion',$,(#203,#204));
            #206=IFCRELDEFINESBYPROPERTIES(@,$,$,(#21),#205);
            """
    )]
    public void The_place_on_Earth_is_in_metres_and_degrees(string release, string records)
    {
        Georeference place = Open(release, records).GetGeoreference()!;

        Assert.Equal(("EPSG:27700", 500, Math.PI / 2), (place.CoordinateSystem, place.Eastings, place.Rotation));
        Assert.Equal(
            (52.5, -1.25, 4, Math.PI / 4),
            (place.Latitude, place.Longitude, place.Elevation, place.TrueNorth)
        );
    }

    [Fact]
    public void A_file_that_says_nothing_has_no_place() =>
        Assert.Null(Releases.Open("IFC4", "", withCoreAlone: true).GetGeoreference());
}
