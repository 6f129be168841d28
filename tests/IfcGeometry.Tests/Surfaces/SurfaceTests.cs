using IfcCodegen.Core;
using IfcCodegen.Geometry.Curves;
using IfcCodegen.Geometry.Meshes;
using IfcCodegen.Geometry.Reading;
using IfcCodegen.Geometry.Surfaces;

namespace IfcCodegen.Geometry.Tests.Surfaces;

public sealed class SurfaceTests
{
    /// <summary>The step of the central differences that the tangents are held against.</summary>
    private const double DifferenceStep = 1e-6;

    private readonly BrepRecords _file = new()
    {
        Context = new ShapeContext(1, Math.PI / 180, BrepRecords.FineTolerance),
    };

    [Theory]
    [InlineData("plane")]
    [InlineData("cylinder")]
    [InlineData("sphere")]
    [InlineData("torus")]
    [InlineData("revolution")]
    [InlineData("extrusion")]
    [InlineData("spline")]
    [InlineData("trimmed")]
    public void The_inverse_finds_each_point_again_and_the_tangents_are_derivatives(string kind)
    {
        _ = kind switch
        {
            "plane" => _file.Plane(new Vector3d(1, 2, 3), new Vector3d(0, 1, 1)),
            "cylinder" => _file.Cylinder(2),
            "sphere" => _file.Sphere(2),
            "torus" => _file.Torus(3, 1),
            "revolution" => _file.Revolution(_file.OpenProfile(_file.Polyline([1, 0], [2, 1], [1, 3]))),
            "extrusion" => Extrusion(_file.Add("IFCELLIPSEPROFILEDEF(.CURVE.,$,$,2.,1.)"), new Vector3d(1, 0, 2), 3),
            "spline" => RationalSphere(),
            _ => Trimmed(_file.Torus(3, 1), "40.,100.,300.,-50.,.F.,.F."),
        };
        Surface surface = _file.Read<IfcSurface, Surface>(SurfaceReader.Read);
        var random = new Random(7);
        for (int i = 0; i < 50; i++)
        {
            var at = new Vector2d(Within(surface.U), Within(surface.V));
            Vector3d point = surface.PointAt(at);
            MeshAssert.Near(point, surface.PointAt(surface.ParametersOf(point)));
            MeshAssert.Near(Slope(at, new Vector2d(DifferenceStep, 0)), surface.TangentsAt(at).AlongU);
            MeshAssert.Near(Slope(at, new Vector2d(0, DifferenceStep)), surface.TangentsAt(at).AlongV);
        }

        double Within(ParameterRange range) =>
            (range.IsBounded ? range : new ParameterRange(-2, 2)).At(random.NextDouble());

        Vector3d Slope(Vector2d at, Vector2d step) =>
            (surface.PointAt(at + step) - surface.PointAt(at - step)) / (2 * step.Length);
    }

    [Fact]
    public void A_rational_spline_with_a_seam_and_two_poles_closes()
    {
        RationalSphere();

        MeshAssert.Solid(_file.MeshLastSurface(), 4 * Math.PI / 3);
    }

    [Theory]
    [InlineData("0.,0.,90.,3.,.T.,.T.", 0.25)]
    [InlineData("0.,0.,90.,3.,.F.,.T.", 0.75)]
    [InlineData("350.,4.,10.,1.,.T.,.F.", 20.0 / 360)]
    [InlineData("30.,0.,390.,3.,.T.,.T.", 1)]
    public void A_trimmed_cylinder_goes_round_by_its_sense_in_the_unit_of_angle(string limits, double turns)
    {
        Trimmed(_file.Cylinder(2), limits);

        MeshAssert.Area(_file.MeshLastSurface(), Math.Tau * 2 * 3 * turns);
    }

    [Fact]
    public void An_extruded_polyline_keeps_its_corners()
    {
        Extrusion(_file.OpenProfile(_file.Polyline([0, 0], [3, 0], [3, 4], [0, 8])), Vector3d.UnitZ, 2);

        TriangleMesh mesh = _file.MeshLastSurface();
        Assert.Equal(24, MeshMeasures.Area(mesh), tolerance: 1e-9);
        Assert.Equal(6, mesh.Triangles.Count);
    }

    [Fact]
    public void A_revolved_rectangle_makes_a_closed_ring()
    {
        string position = _file.Add($"IFCAXIS2PLACEMENT2D({_file.Point(3, 0)},$)");
        _file.Revolution(_file.Add($"IFCRECTANGLEPROFILEDEF(.CURVE.,$,{position},2.,1.)"));

        MeshAssert.Solid(_file.MeshLastSurface(), Math.Tau * 3 * 2);
    }

    [Fact]
    public void A_bounded_plane_has_holes_and_faces_the_way_of_its_plane()
    {
        string clockwise = _file.Polyline([0, 0], [0, 4], [4, 4], [4, 0]);
        string hole = _file.Circle(1, new Vector3d(2, 2, 0));
        _file.Add($"IFCCURVEBOUNDEDPLANE({_file.Plane(new Vector3d(0, 5, 0), Vector3d.UnitY)},{clockwise},({hole}))");

        TriangleMesh mesh = _file.MeshLastSurface();
        MeshAssert.Area(mesh, 16 - Math.PI);
        Assert.All(mesh.Vertices, vertex => Assert.Equal(5, vertex.Y, tolerance: 1e-12));
        Assert.All(mesh.Triangles, triangle => Assert.True(MeshMeasures.Normal([.. mesh.Vertices], triangle).Y > 0));
    }

    [Theory]
    [InlineData(false, Math.PI)]
    [InlineData(true, (Math.PI * 2 * 4) - Math.PI)]
    public void A_pcurve_bounds_a_surface_or_a_hole_in_it(bool implicitOuter, double area)
    {
        string basis = Trimmed(_file.Cylinder(2), "0.,0.,180.,4.,.T.,.T.");
        string rectangle = _file.Polyline([45, 1], [135, 1], [135, 2], [45, 2], [45, 1]);
        string pcurve = _file.Add($"IFCPCURVE({basis},{rectangle})");
        string segment = _file.Add($"IFCCOMPOSITECURVESEGMENT(.CONTINUOUS.,.T.,{pcurve})");
        string boundary = _file.Add($"IFCBOUNDARYCURVE(({segment}),.F.)");
        _file.Add($"IFCCURVEBOUNDEDSURFACE({basis},({boundary}),{BrepRecords.Flag(implicitOuter)})");

        MeshAssert.Area(_file.MeshLastSurface(), area);
    }

    [Fact]
    public void A_line_in_the_parameters_of_a_cylinder_is_a_helix()
    {
        _file.Add($"IFCPCURVE({_file.Cylinder(2)},{_file.Polyline([0, 0], [720, 5])})");

        Curve helix = _file.Read<IfcCurve, Curve>(CurveReader.Read);
        double length = Math.Sqrt(Math.Pow(8 * Math.PI, 2) + 25);
        List<Vector3d> points = helix.Tessellate(_file.Context.Tolerance);
        Assert.Equal(length, helix.Length, tolerance: 1e-6);
        Assert.Equal(length, points.Zip(points.Skip(1), (from, to) => (to - from).Length).Sum(), 0.01);
    }

    [Fact]
    public void A_point_on_a_sphere_is_given_by_longitude_and_latitude()
    {
        _file.Add($"IFCPOINTONSURFACE({_file.Sphere(2)},90.,30.)");

        MeshAssert.Near(new Vector3d(0, Math.Sqrt(3), 1), _file.Read<IfcPoint, Vector3d>(PointReader.Read));
    }

    [Fact]
    public void A_subedge_takes_its_part_of_its_parent()
    {
        string parent = _file.Edge(_file.Vertex(1, 0, 0), _file.Vertex(0, 1, 0), _file.Circle(1), sameSense: false);
        _file.OrientedEdges("-" + _file.Add($"IFCSUBEDGE({_file.Vertex(0, -1, 0)},{_file.Vertex(0, 1, 0)},{parent})"));

        Curve curve = _file.Read<IfcEdge, Curve>(EdgeReader.Read);
        MeshAssert.Near(Vector3d.UnitY, curve.PointAt(curve.Start));
        MeshAssert.Near(-Vector3d.UnitX, curve.PointAt((curve.Start + curve.End) / 2));
    }

    [Theory]
    [InlineData("IFCSPHERICALSURFACE(#4,1.E12)", "more than")]
    [InlineData("IFCTOROIDALSURFACE(#4,900.,300.)", "more than")]
    [InlineData("IFCSPHERICALSURFACE(#4,1.E300)", "out of range")]
    [InlineData("IFCCYLINDRICALSURFACE(#4,1.)", "no bounds")]
    [InlineData("IFCRECTANGULARTRIMMEDSURFACE(#5,0.,0.,1.,1.,.T.,.T.)", "built on itself")]
    public void A_surface_that_cannot_be_meshed_is_named_with_the_cause(string record, string cause)
    {
        _file.Frame();
        _file.Add(record);

        string message = Assert.Throws<GeometryException>(_file.MeshLastSurface).Message;
        Assert.StartsWith("#5", message, StringComparison.Ordinal);
        Assert.Contains(cause, message, StringComparison.Ordinal);
    }

    private string Trimmed(string basis, string limits) => _file.Add($"IFCRECTANGULARTRIMMEDSURFACE({basis},{limits})");

    private string Extrusion(string profile, Vector3d direction, double depth) =>
        _file.Add($"IFCSURFACEOFLINEAREXTRUSION({profile},$,{_file.Direction(direction)},{BrepRecords.Real(depth)})");

    private string RationalSphere()
    {
        Vector2d[] square =
        [
            new(1, 0),
            new(1, 1),
            new(0, 1),
            new(-1, 1),
            new(-1, 0),
            new(-1, -1),
            new(0, -1),
            new(1, -1),
            new(1, 0),
        ];
        Vector2d[] meridian = [new(0, -1), new(1, -1), new(1, 0), new(1, 1), new(0, 1)];
        string points = Net((plan, side) => _file.Point(plan.X * side.X, plan.Y * side.X, side.Y));
        string weights = Net((plan, side) => BrepRecords.Real(1 / (plan.Length * side.Length)));
        return _file.Add(
            $"IFCRATIONALBSPLINESURFACEWITHKNOTS(2,2,({points}),.UNSPECIFIED.,.F.,.F.,.F.,"
                + $"(3,2,2,2,3),(3,2,3),(0.,1.,2.,3.,4.),(0.,1.,2.),.UNSPECIFIED.,({weights}))"
        );

        string Net(Func<Vector2d, Vector2d, string> cell) =>
            string.Join(',', square.Select(plan => $"({string.Join(',', meridian.Select(side => cell(plan, side)))})"));
    }
}
