using IfcCodegen.Core;
using static IfcCodegen.Buildings.Tests.SampleBuilding;

namespace IfcCodegen.Buildings.Tests.Restructuring;

/// <summary>Copies between models of different units.</summary>
public class ConversionTests
{
    private const double DegreesPerRadian = 180 / Math.PI;

    private const string MapConversion = """
        #400=IFCSIUNIT(*,.LENGTHUNIT.,$,.METRE.);
        #401=IFCPROJECTEDCRS('EPSG:25832',$,$,$,$,$,#400);
        #402=IFCMAPCONVERSION(#8,#401,500000.,5000000.,40.,1.,0.,0.001);
        """;

    [Theory]
    [MemberData(nameof(AllReleases), MemberType = typeof(SampleBuilding))]
    public void Shapes_and_data_mean_the_same_in_feet_and_degrees(string release)
    {
        using StepModel source = Furnished.Open(release);
        using StepModel target = Checks.EmptyProject(release, isImperial: true);

        CopyResult result = target.Merge(source);

        IfcSweptDiskSolid pipe = result.CopyOf(source.Get<IfcSweptDiskSolid>(258))!;
        Assert.Equal(0.5, pipe.StartParam!.Value.Value);
        Assert.Equal(1 + (1.2 * DegreesPerRadian), pipe.EndParam!.Value.Value, 9);
        Assert.Equal(14 / 0.3048, (double)target.Twin(NorthWall).GetProperty("BaseQuantities", "Length")!.Value!, 9);
        Assert.Equal(250.0, target.Twin(NorthWall).GetProperty("Pset_WallCommon", "Span")!.Value);
        Assert.Equal(4, target.Extents().Count);
        Assert.Empty(target.Moved(source.Extents()));
        Assert.True(source.Compare(target).IsEmpty);
        Assert.Equal("", target.Errors());
    }

    [Theory]
    [InlineData("IFCSIUNIT(*,.AREAUNIT.,.CENTI.,.SQUARE_METRE.)", "IFCAREAMEASURE(2900.)", 0.29)]
    [InlineData("IFCSIUNIT(*,.VOLUMEUNIT.,.DECI.,.CUBIC_METRE.)", "IFCVOLUMEMEASURE(70.)", 0.07)]
    [InlineData("IFCDERIVEDUNIT((#403),.MOMENTOFINERTIAUNIT.,$)", "IFCMOMENTOFINERTIAMEASURE(3.E8)", 3)]
    [InlineData(
        "IFCSIUNIT(*,.THERMODYNAMICTEMPERATUREUNIT.,$,.DEGREE_CELSIUS.)",
        "IFCTHERMODYNAMICTEMPERATUREMEASURE(20.)",
        293.15
    )]
    [InlineData("IFCMONETARYUNIT('EUR')", "IFCREAL(7.)", 7)]
    public void A_measure_is_converted_by_the_unit_of_its_kind(string unit, string value, double expected)
    {
        Assert.Equal(expected, CopyProperty(unit, value).Value);
    }

    [Fact]
    public void Money_keeps_its_currency()
    {
        PropertyValue price = CopyProperty("IFCMONETARYUNIT('EUR')", "IFCMONETARYMEASURE(7.)");

        Assert.Equal((7.0, "EUR"), ((double)price.Value!, price.Unit!.Name));
    }

    [Fact]
    public void An_arc_in_degrees_in_a_file_of_radians_keeps_its_shape()
    {
        using StepModel source = Furnished
            .Open("IFC4", "#400=IFCCARTESIANPOINT((0.,1000.,0.));\n#401=IFCPOLYLINE((#400,#6));")
            .With("IFCPARAMETERVALUE(1.5)", "IFCPARAMETERVALUE(90.)")
            .With("#256=", "#402=IFCCOMPOSITECURVESEGMENT(.DISCONTINUOUS.,.T.,#401);\n#256=")
            .With("(#255,#256)", "(#255,#256,#402)");
        using StepModel target = Checks.EmptyProject("IFC4", isImperial: true);

        StepEntity arc = target.Merge(source).CopyOf(source.At(254))!;

        Assert.Equal(90, arc.GetValue("Trim2")[0].AsReal(), 9);
    }

    [Fact]
    public void A_map_conversion_comes_to_a_target_without_one()
    {
        using StepModel source = Furnished.Open("IFC4", MapConversion);
        using StepModel target = Checks.EmptyProject("IFC4", isImperial: true);

        target.Merge(source);

        Georeference place = target.GetGeoreference()!;
        Assert.Equal((500000, 0.3048), (place.Eastings, place.Scale));
        Assert.Empty(source.GetQueryProblems());
        Assert.Equal("", target.Errors());
    }

    [Fact]
    public void A_target_keeps_its_own_place_on_the_map_and_another_is_reported()
    {
        using StepModel target = Open("IFC4", MapConversion);
        using StepModel source = target.With("500000.,", "500100.,");

        target.Merge(source);

        Assert.Equal(500000, target.GetGeoreference()!.Eastings);
        Assert.Contains(
            "elsewhere on the map",
            Assert.Single(source.GetQueryProblems()).Message,
            StringComparison.Ordinal
        );
        Assert.Equal("", target.Errors());
    }

    [Fact]
    public void A_broken_unit_of_length_refuses_the_merge()
    {
        using StepModel source = Open("IFC4").With("IFCUNITASSIGNMENT((#10))", "IFCUNITASSIGNMENT((#999))");
        using StepModel target = Checks.EmptyProject("IFC4", isImperial: false);
        byte[] before = target.Bytes();

        Assert.Throws<InvalidOperationException>(() => target.Merge(source));
        Assert.Equal(before, target.Bytes());
    }

    private static PropertyValue CopyProperty(string unit, string value)
    {
        using StepModel source = Open("IFC4", "#403=IFCDERIVEDUNITELEMENT(#12,4);")
            .With("#11=IFCUNITASSIGNMENT((#10))", $"#400={unit};\n#11=IFCUNITASSIGNMENT((#10,#400))")
            .With("IFCBOOLEAN(.F.)", value);
        StepModel target = Checks.EmptyProject("IFC4", isImperial: false);
        target.CopyElements([source.At(EastWall)]);
        return target.Twin(EastWall).GetProperty("Pset_WallCommon", "IsExternal")!;
    }
}
