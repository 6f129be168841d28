using static IfcCodegen.Buildings.Tests.SampleBuilding;

namespace IfcCodegen.Buildings.Tests;

public class PropertyReadingTests
{
    [Theory]
    [MemberData(nameof(AllReleases), MemberType = typeof(SampleBuilding))]
    public void Own_properties_come_first_and_override_the_types(string release)
    {
        using StepModel model = Open(release);

        Assert.Equal(
            [("IsExternal", false, false), ("Span", 250.0, false), ("FireRating", "EI30", true)],
            model
                .At(SouthWall)
                .GetAllProperties()
                .Select(property => (property.Name, property.Value, property.IsFromType))
        );
        Assert.Equal(["Pset_WallCommon", "Kinds", "BaseQuantities"], model.At(NorthWall).GetPropertySetNames());
    }

    [Theory]
    [MemberData(nameof(AllReleases), MemberType = typeof(SampleBuilding))]
    public void Every_kind_is_a_plain_value_in_its_unit_and_in_SI(string release)
    {
        using StepModel model = Open(release);
        Dictionary<string, PropertyValue> found = model
            .At(NorthWall)
            .GetAllProperties()
            .ToDictionary(property => property.Name);

        Assert.Equal(
            (2.5, "centimetre", "IfcPositiveLengthMeasure"),
            (found["Span"].SIValue, found["Span"].Unit!.Name, found["Span"].TypeName)
        );
        Assert.Equal(
            (14000.0, 14.0, "millimetre"),
            (found["Length"].Value, found["Length"].SIValue, found["Length"].Unit!.Name)
        );
        Assert.Equal(new object[] { "NEW" }, found["Status"].Value);
        Assert.Equal(new object[] { 0.01, 0.02 }, found["Gaps"].SIValue);
        Assert.Equal(new PropertyBounds(0.8, 0.9), found["Range"].SIValue);
        Assert.Equal(new[] { new PropertyTableRow(0.5, 7L) }, found["Sag"].SIValue);
        Assert.Same(model.At(Brick), found["Facing"].Value);
        Assert.Equal((2L, null), (found["Finish.Coats"].SIValue, found["Finish.Coats"].Unit));
    }

    [Theory]
    [InlineData("IFC2X3", "#200=IFCGENERALMATERIALPROPERTIES(#100,$,$,1800.);", "IfcGeneralMaterialProperties")]
    [InlineData("IFC2X3", "#200=IFCEXTENDEDMATERIALPROPERTIES(#100,(#201),$,'Common');", "Common")]
    [InlineData("IFC4", "#200=IFCMATERIALPROPERTIES('Common',$,(#201),#100);", "Common")]
    public void A_material_has_properties(string release, string record, string setName)
    {
        using StepModel model = Open(
            release,
            $"{record}\n#201=IFCPROPERTYSINGLEVALUE('MassDensity',$,IFCMASSDENSITYMEASURE(1800.));"
        );

        PropertyValue density = Assert.Single(model.At(Brick).GetAllProperties());

        Assert.Equal((setName, "MassDensity", 1800.0), (density.SetName, density.Name, density.SIValue));
    }

    [Theory]
    [MemberData(nameof(AllReleases), MemberType = typeof(SampleBuilding))]
    public void A_predefined_set_has_properties(string release)
    {
        using StepModel model = Open(
            release,
            """
            #200=IFCDOORPANELPROPERTIES(@,'Panel',$,40.,.SWINGING.,$,.LEFT.);
            #201=IFCRELDEFINESBYPROPERTIES(@,$,$,(#44),#200);
            """
        );

        Assert.Equal(
            [0.04, "SWINGING", "LEFT"],
            model.At(Door).GetAllProperties("Panel").Select(property => property.SIValue)
        );
    }

    [Fact]
    public void A_number_in_a_missing_unit_has_no_SI_value()
    {
        using StepModel model = Open(
            "IFC4",
            """
            #200=IFCPROPERTYSINGLEVALUE('Width',$,IFCLENGTHMEASURE(3.),#999);
            #201=IFCPROPERTYSET(@,'Data',$,(#200));
            #202=IFCRELDEFINESBYPROPERTIES(@,$,$,(#44),#201);
            """
        );
        PropertyValue width = model.At(Door).GetProperty("Data", "Width")!;

        Assert.Equal((3.0, null), (width.Value, width.SIValue));
        Assert.Equal(200, Assert.Single(model.GetQueryProblems()).Instance.InstanceId);
    }
}
