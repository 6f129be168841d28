using System.Globalization;
using IfcCodegen.Core;
using IfcCodegen.Geometry.Curves;
using IfcCodegen.Geometry.Reading;
using static IfcCodegen.Geometry.Tests.Curves.CurveFile;

namespace IfcCodegen.Geometry.Tests.Curves;

public sealed class AlignmentTests
{
    /// <summary>#11 runs 100 along X, and #15 rises along it by three in four from a height of 10.</summary>
    private const string Ramp = """
        #10=IFCCURVESEGMENT(.CONTINUOUS.,#2,IFCLENGTHMEASURE(0.),IFCLENGTHMEASURE(100.),#4);
        #11=IFCCOMPOSITECURVE((#10),.F.);
        #12=IFCCARTESIANPOINT((0.,10.));#13=IFCDIRECTION((4.,3.));#16=IFCAXIS2PLACEMENT2D(#12,#13);
        #14=IFCCURVESEGMENT(.CONTINUOUS.,#16,IFCLENGTHMEASURE(0.),IFCLENGTHMEASURE(125.),#4);
        #15=IFCGRADIENTCURVE((#14),.F.,#11,$);
        """;

    [Theory]
    [InlineData("100.", "IFCPARAMETERVALUE(1.)", 1)]
    [InlineData("100.", "IFCLENGTHMEASURE(177.2453850905516)", 1)]
    [InlineData("-100.", "IFCLENGTHMEASURE(177.2453850905516)", -1)]
    [InlineData("100.", "IFCLENGTHMEASURE(-177.2453850905516)", 1)]
    public void A_clothoid_follows_the_Fresnel_integrals(string constant, string length, int left)
    {
        using var file = new CurveFile(
            $"#10=IFCCLOTHOID(#2,{constant});#11=IFCCURVESEGMENT(.CONTINUOUS.,#2,IFCLENGTHMEASURE(0.),{length},#10);"
        );

        CurvePath curve = file[11].GetCurve();

        Near(
            new Vector3d(0.7798934003768228, left * 0.4382591473903548, 0) * 177.2453850905516,
            curve.PointAt(curve.Length)
        );
        Near(Vector3d.UnitY * left, curve.TangentAt(curve.Length));
    }

    [Theory]
    [InlineData("IFCCOSINESPIRAL(#2,200.,500.)", 0.1 + (0.5 / Math.PI))]
    [InlineData("IFCSINESPIRAL(#2,200.,-100.,500.)", 0.1 - 0.125 + (0.5 / Math.PI))]
    [InlineData("IFCSECONDORDERPOLYNOMIALSPIRAL(#2,-50.,$,500.)", 0.1 - (1.0 / 3))]
    [InlineData("IFCTHIRDORDERPOLYNOMIALSPIRAL(#2,-50.,50.,0.,$)", (1.0 / 3) - 0.25)]
    [InlineData(
        "IFCSEVENTHORDERPOLYNOMIALSPIRAL(#2,50.,-50.,50.,-50.,$,$,$,$)",
        (1.0 / 8) - (1.0 / 7) + (1.0 / 6) - (1.0 / 5)
    )]
    public void A_spiral_turns_by_the_integral_of_its_curvature(string spiral, double headingHalfway)
    {
        using var file = new CurveFile(
            $"#10={spiral};#11=IFCCURVESEGMENT(.CONTINUOUS.,#2,IFCLENGTHMEASURE(0.),IFCLENGTHMEASURE(100.),#10);"
        );

        CurvePath curve = file[11].GetCurve();

        Near(new(Math.Cos(headingHalfway), Math.Sin(headingHalfway), 0), curve.TangentAt(50));
        Near(curve.TangentAt(50), (curve.PointAt(50.001) - curve.PointAt(49.999)) / 0.002, 1e-8);
    }

    [Theory]
    [InlineData("IFCLENGTHMEASURE(7.)", "IFCLENGTHMEASURE(-15.707963267948966)")]
    [InlineData("IFCPARAMETERVALUE(30.)", "IFCPARAMETERVALUE(-90.)")]
    public void A_negative_length_on_a_circle_turns_right(string start, string length)
    {
        using var file = new CurveFile(
            $"#10=IFCCIRCLE(#2,10.);#11=IFCCURVESEGMENT(.CONTINUOUS.,#2,{start},{length},#10);"
                + "#12=IFCCOMPOSITECURVE((#11),.F.);",
            Degrees
        );

        Near(new(10, -10, 0), file[12].GetCurve().PointAt(5 * Math.PI));
    }

    [Theory]
    [InlineData("IFCPARAMETERVALUE(100.)")]
    [InlineData("IFCLENGTHMEASURE(114.77935746963191)")]
    public void A_gradient_curve_is_stationed_in_plan_and_follows_a_parabola(string length)
    {
        using var file = new CurveFile(
            $"""
            #10=IFCCIRCLE(#2,200.);
            #11=IFCCURVESEGMENT(.CONTINUOUS.,#2,IFCLENGTHMEASURE(0.),IFCLENGTHMEASURE(100.),#10);
            #12=IFCCOMPOSITECURVE((#11),.F.);
            #13=IFCPOLYNOMIALCURVE(#2,(0.,1.),(7.,0.,0.005),$);
            #14=IFCCURVESEGMENT(.CONTINUOUS.,#2,IFCLENGTHMEASURE(0.),{length},#13);
            #15=IFCGRADIENTCURVE((#14),.F.,#12,$);
            """
        );

        CurvePath curve = file[15].GetCurve();

        Near(new(200 * Math.Sin(0.3), 200 * (1 - Math.Cos(0.3)), 18), curve.PointAt(60));
        Near(new Vector3d(Math.Cos(0.3), Math.Sin(0.3), 0.6).Normalized(), curve.TangentAt(60));
        Assert.Equal(100, curve.EndDistance, 1e-9);
        Assert.Equal(50 * (Math.Sqrt(2) + Math.Asinh(1)), curve.Length, 1e-8);
        Assert.Equal(60, curve.DistanceOf(curve.PointAt(60) + (curve.StationAt(60).Left * 3)), 1e-7);
    }

    [Fact]
    public void Offsets_are_left_then_square_to_the_slope_then_along_it_and_axes_are_relative_to_the_curve()
    {
        using var file = new CurveFile(
            Ramp
                + """
                #20=IFCPOINTBYDISTANCEEXPRESSION(IFCLENGTHMEASURE(40.),2.,5.,10.,#15);#21=IFCDIRECTION((0.,1.,0.));
                #22=IFCAXIS2PLACEMENTLINEAR(#20,$,#21);
                #23=IFCCARTESIANPOINT((0.,0.,1000.));#24=IFCAXIS2PLACEMENT3D(#23,$,$);#25=IFCLOCALPLACEMENT($,#24);
                #26=IFCLINEARPLACEMENT(#25,#22,#24);
                """,
            Millimetres
        );

        Transform3d placement = file[26].GetTransform();

        Near(new Vector3d(40 - 3 + 8, 2, 1000 + 40 + 4 + 6) / 1000, placement.Origin);
        Near(Vector3d.UnitY, placement.AxisX);
        Near(new(-0.6, 0, 0.8), placement.AxisZ);
    }

    [Theory]
    [InlineData("IFCLENGTHMEASURE(4.)", 4, 1)]
    [InlineData("IFCLENGTHMEASURE(4.0000000001)", 4, 1)]
    [InlineData("IFCPARAMETERVALUE(1.)", 4, 1)]
    [InlineData("IFCPARAMETERVALUE(1.5)", 3, 1.5)]
    public void At_a_kink_the_earlier_segment_governs(string distance, double x, double y)
    {
        using var file = new CurveFile(
            "#10=IFCCARTESIANPOINT((4.,0.));#11=IFCCARTESIANPOINT((4.,3.));#12=IFCPOLYLINE((#1,#10,#11));"
                + $"#13=IFCPOINTBYDISTANCEEXPRESSION({distance},1.,$,$,#12);"
        );

        Near(new(x, y, 0), file[13].GetPoint());
    }

    [Fact]
    public void A_point_past_the_end_goes_straight_on_and_is_reported()
    {
        using var file = new CurveFile(Ramp + "#20=IFCPOINTBYDISTANCEEXPRESSION(IFCLENGTHMEASURE(130.),$,$,$,#11);");
        ShapeContext context = file.NewContext();

        Near(new(130, 0, 0), PointReader.Read((IfcPoint)file[20], context));
        Assert.Contains("30 m past an end", Assert.Single(context.Problems).Message);
        Assert.Throws<GeometryException>(() => file[20].GetPoint());
    }

    [Theory]
    [InlineData("IFCCLOTHOID(#2,100.)", 0.25)]
    [InlineData("IFCCOSINESPIRAL(#2,-2500.,2500.)", 0.14644660940672624)]
    public void Cant_raises_and_rolls_in_step_with_the_parents_curvature(string parent, double part)
    {
        using var file = new CurveFile(
            Ramp
                + $"""
                #20={parent};#21=IFCCURVESEGMENT(.CONTINUOUS.,#2,IFCLENGTHMEASURE(0.),IFCLENGTHMEASURE(100.),#20);
                #22=IFCCARTESIANPOINT((100.,0.08,0.));#23=IFCDIRECTION((0.,0.1,1.));
                #24=IFCAXIS2PLACEMENT3D(#22,#23,$);#25=IFCSEGMENTEDREFERENCECURVE((#21),.F.,#11,#24);
                #26=IFCPOINTBYDISTANCEEXPRESSION(IFCLENGTHMEASURE(25.),2.,3.,$,#25);
                """
        );

        Station station = file[25].GetCurve().StationAt(25);

        Near(new(25, 0, 0.08 * part), station.Point);
        Assert.Equal(Math.Sin(part * Math.Atan(0.1)), station.Up.Y, 1e-12);
        Assert.Equal(2, file[26].GetPoint().Y, 1e-12);
    }

    [Fact]
    public void Offsets_by_distances_change_evenly_and_hold_beyond_the_ends()
    {
        using var file = new CurveFile(
            Ramp
                + """
                #20=IFCPOINTBYDISTANCEEXPRESSION(IFCLENGTHMEASURE(20.),1.,2.,$,#11);
                #21=IFCPOINTBYDISTANCEEXPRESSION(IFCLENGTHMEASURE(60.),31.,2.,$,#11);
                #22=IFCOFFSETCURVEBYDISTANCES(#11,(#20,#21),$);
                """
        );

        CurvePath curve = file[22].GetCurve();

        Assert.Equal([new(0, 1, 2), new(20, 1, 2), new(60, 31, 2), new(100, 31, 2)], curve.ToPolyline());
        Near(new(0.8, 0.6, 0), curve.TangentAt(60));
        Assert.Equal(110, curve.Length, 1e-7);
    }

    [Fact]
    public void Contexts_that_share_a_cache_read_an_alignment_once()
    {
        using var file = new CurveFile(Ramp);
        var cache = new CurveCache();

        Curve Read() => CurveReader.Read((IfcCurve)file[15], file.NewContext() with { Curves = cache });

        Assert.Same(Read(), Read());
    }

    [Fact]
    public void The_published_tables_are_met_within_a_micrometre()
    {
        string[] paths = Directory.GetFiles(TestFiles.Corpus("alignment"), "*.ifc");
        Assert.NotEmpty(paths);
        foreach (string path in paths)
        {
            using StepModel model = StepModel.Open(path, CoreSchema.Instance);
            CurvePath plan = model
                .All<IfcCompositeCurve>()
                .First(curve => curve.EntityName == nameof(IfcCompositeCurve))
                .GetCurve();
            string[] lines = File.ReadAllLines(Path.ChangeExtension(path, ".txt"));
            foreach (string line in lines.Where(line => !string.IsNullOrWhiteSpace(line)))
            {
                string[] cells = line.Split([' ', '\t'], StringSplitOptions.RemoveEmptyEntries);
                double[] row = Array.ConvertAll(cells, cell => double.Parse(cell, CultureInfo.InvariantCulture));
                Near(new(row[1], row[2], 0), plan.PointAt(row[0]), 1e-6);
            }
        }
    }

    [Theory]
    [InlineData("linear-placement-of-signal")]
    [InlineData("sectioned-solid-horizontal")]
    [InlineData("fixed-reference-swept-area-solid")]
    [InlineData("segmented-reference-curve")]
    public void The_sample_alignments_are_continuous_and_agree_with_their_cached_positions(string name)
    {
        using StepModel model = StepModel.Open(TestFiles.Corpus($"samples/{name}.ifc"), CoreSchema.Instance);
        var context = new ShapeContext(1, 1, new Tolerance(0.001, Math.PI / 12, 1e-6));

        Assert.NotEmpty(model.All<IfcGradientCurve>());
        foreach (IfcCompositeCurve composite in model.All<IfcCompositeCurve>())
        {
            Curve curve = CurveReader.Read(composite, context);
            foreach (double t in curve.SmoothPieces(curve.Start, curve.End))
            {
                AssertSameFrame(curve.FrameAt(t, Side.Before), curve.FrameAt(t, Side.After));
            }
        }

        foreach (IfcLinearPlacement placement in model.All<IfcLinearPlacement>())
        {
            AssertSameFrame(placement.CartesianPosition!.GetTransform(), placement.RelativePlacement.GetTransform());
        }
    }

    private static void AssertSameFrame(Transform3d expected, Transform3d actual)
    {
        Near(expected.Origin, actual.Origin, 1e-5);
        Near(expected.AxisX, actual.AxisX, 1e-6);
        Near(expected.AxisZ, actual.AxisZ, 1e-6);
    }
}
