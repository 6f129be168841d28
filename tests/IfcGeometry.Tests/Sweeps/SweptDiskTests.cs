using IfcCodegen.Geometry.Meshes;
using IfcCodegen.Geometry.Reading;
using static IfcCodegen.Geometry.Tests.Sweeps.SweptShape;

namespace IfcCodegen.Geometry.Tests.Sweeps;

public class SweptDiskTests
{
    private const double Disk = Math.PI * 0.01;

    /// <summary>Legs of 10, 20 and 30.</summary>
    private static readonly string Crank = Polyline(10, "0.,0.,0.", "10.,0.,0.", "10.,20.,0.", "10.,20.,30.");

    /// <summary>A quarter circle of radius 2, from 270° to 360°.</summary>
    private const string Quarter =
        "#20=IFCTRIMMEDCURVE(#21,(IFCPARAMETERVALUE(270.)),(IFCPARAMETERVALUE(360.)),.T.,.PARAMETER.);"
        + "#21=IFCCIRCLE(#904,2.);";

    [Fact]
    public void Mitred_corners_keep_the_section_of_a_pipe() =>
        AssertSolid(0.75 * Math.PI * 60, "#1=IFCSWEPTDISKSOLID(#10,1.,0.5,$,$);" + Crank);

    [Fact]
    public void Fillets_cut_the_corners() =>
        AssertSolid(Disk * (60 - 8 + (2 * Math.PI)), "#1=IFCSWEPTDISKSOLIDPOLYGONAL(#10,0.1,$,$,$,2.);" + Crank);

    [Fact]
    public void A_closed_polygon_is_rounded_at_its_seam_too() =>
        AssertSolid(
            Disk * (8 + Math.Tau),
            "#1=IFCSWEPTDISKSOLIDPOLYGONAL(#10,0.1,$,$,$,1.);"
                + Polyline(10, "0.,0.,0.", "4.,0.,0.", "4.,4.,0.", "0.,4.,0.", "0.,0.,0.")
        );

    [Fact]
    public void A_circle_sweeps_a_torus_without_caps()
    {
        TriangleMesh mesh = AssertSolid(Disk * Math.Tau, "#1=IFCSWEPTDISKSOLID(#2,0.1,$,$,$);#2=IFCCIRCLE(#904,1.);");

        // Euler's formula for a closed surface with one handle.
        Assert.Equal(2 * mesh.Vertices.Count, mesh.Triangles.Count);
    }

    [Fact]
    public void A_closed_directrix_in_space_has_no_pinch_at_its_seam() =>
        AssertSolid(
            Disk * (3 + Math.Sqrt(3)) * 10,
            "#1=IFCSWEPTDISKSOLID(#10,0.1,$,$,$);"
                + Polyline(10, "0.,0.,0.", "10.,0.,0.", "10.,10.,0.", "10.,10.,10.", "0.,0.,0.")
        );

    [Fact]
    public void Random_polylines_sweep_their_length()
    {
        var random = new Random(5);
        for (int run = 0; run < 20; run++)
        {
            List<Vector3d> points = [default];
            while (points.Count < 8)
            {
                points.Add(points[^1] + new Vector3d(random.Next(1, 4), random.Next(-3, 4), random.Next(-3, 4)));
            }

            string directrix = Polyline(
                10,
                [.. points.Select(point => FormattableString.Invariant($"{point.X}.,{point.Y}.,{point.Z}."))]
            );
            AssertSolid(
                Disk * points.Zip(points.Skip(1), (from, to) => (to - from).Length).Sum(),
                "#1=IFCSWEPTDISKSOLID(#10,0.1,$,$,$);" + directrix,
                0.001
            );
        }
    }

    [Theory]
    [InlineData("0.,3.", 60)]
    [InlineData("0.5,1.5", 15)]
    [InlineData("2.,$", 30)]
    [InlineData("0.,1.", 10)]
    [InlineData("0.,0.", 60)]
    [InlineData("0.,60.", 60)]
    [InlineData("5.,45.", 40)]
    [InlineData("0.,1000.", 60)]
    public void The_limits_of_a_polyline_are_read_as_they_were_meant(string limits, double length) =>
        AssertSolid(Disk * length, $"#1=IFCSWEPTDISKSOLID(#10,0.1,$,{limits});" + Crank);

    [Theory]
    [InlineData("0.,90.", 1)]
    [InlineData("0.,45.", 0.5)]
    [InlineData("270.,360.", 1)]
    [InlineData("300.,330.", 1 / 3.0)]
    [InlineData("0.,360.", 1)]
    public void The_limits_of_an_arc_count_from_its_start_or_from_its_circle(string limits, double part) =>
        AssertSolid(Disk * Math.PI * part, $"#1=IFCSWEPTDISKSOLID(#20,0.1,$,{limits});" + Quarter);

    [Theory]
    [InlineData("0.,91.", 5 + Math.PI)]
    [InlineData("0.,46.", 5 + (Math.PI / 2))]
    [InlineData("0.,2.", 5 + (Math.PI / 90))]
    [InlineData("0.,95.", 5 + Math.PI)]
    public void The_limits_of_a_composite_curve_sum_its_segments(string limits, double length) =>
        AssertSolid(
            Disk * length,
            $"#1=IFCSWEPTDISKSOLID(#2,0.1,$,{limits});#2=IFCCOMPOSITECURVE((#3,#4),.F.);"
                + "#3=IFCCOMPOSITECURVESEGMENT(.CONTINUOUS.,.T.,#10);"
                + "#4=IFCCOMPOSITECURVESEGMENT(.DISCONTINUOUS.,.T.,#20);"
                + Polyline(10, "-5.,-2.,0.", "0.,-2.,0.")
                + Quarter
        );

    [Theory]
    [InlineData("1.,0.,0.", 3)]
    [InlineData("0.,0.2,0.", 4.00998)]
    public void A_turn_too_sharp_for_a_mitre_is_rounded(string end, double length)
    {
        TriangleMesh mesh = AssertSolid(
            Disk * length,
            "#1=IFCSWEPTDISKSOLID(#10,0.1,$,$,$);" + Polyline(10, "0.,0.,0.", "2.,0.,0.", end)
        );

        Assert.Equal(2.1, mesh.Vertices.Max(vertex => vertex.X), 1e-3);
    }

    [Fact]
    public void Repeated_points_are_passed_over() =>
        AssertSolid(
            Disk * 2,
            "#1=IFCSWEPTDISKSOLID(#10,0.1,$,$,$);"
                + Polyline(10, "0.,0.,0.", "0.,0.,0.", "1.,0.,0.", "1.,0.,0.", "1.,1.,0.", "1.,1.,0.")
        );

    [Fact]
    public void A_directrix_without_length_is_refused()
    {
        string records = "#1=IFCSWEPTDISKSOLID(#10,0.1,$,$,$);" + Polyline(10, "1.,0.,0.", "1.,0.,0.");

        GeometryException error = AssertRefused("no length", () => Mesh(records));
        Assert.StartsWith("#1", error.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void A_cancelled_sweep_stops()
    {
        ShapeContext context = Context() with { Cancellation = new CancellationToken(canceled: true) };

        Assert.Throws<OperationCanceledException>(() => Mesh("#1=IFCSWEPTDISKSOLID(#10,0.1,$,$,$);" + Crank, context));
    }
}
