using IfcCodegen.Geometry.Meshes;
using IfcCodegen.Geometry.Reading;

namespace IfcCodegen.Geometry.Tests.Surfaces;

public sealed class AdvancedFaceTests
{
    /// <summary>The error that rounding alone may cause in a length or an area near one.</summary>
    private const double Rounding = 1e-12;

    private static readonly Vector3d Up = Vector3d.UnitZ;

    private readonly BrepRecords _file = new();

    [Theory]
    [InlineData(0, false, true)]
    [InlineData(0, true, true)]
    [InlineData(2.5, false, true)]
    [InlineData(2.5, false, false)]
    [InlineData(0, true, false)]
    public void A_cylinder_closes_with_or_without_a_seam_and_whatever_its_sense(
        double turnOfTop,
        bool seam,
        bool sameSense
    )
    {
        string low = _file.Vertex(0.5, 0, 0);
        string high = _file.Vertex(0.5 * Math.Cos(turnOfTop), 0.5 * Math.Sin(turnOfTop), 3);
        string bottom = Disc(low, 0.5, 0, facesUp: false);
        string top = Disc(high, 0.5, 3, facesUp: true);
        string line = _file.Edge(low, high);
        _file.Face(
            _file.Cylinder(0.5),
            sameSense,
            seam ? [_file.Outer(bottom, line, "-" + top, "-" + line)] : [_file.Bound(bottom), _file.Bound("-" + top)]
        );

        TriangleMesh mesh = MeshAssert.Solid(_file, Math.PI * 0.25 * 3);

        // A cylinder is straight along its axis, so it needs no vertex between its rims.
        Assert.All(mesh.Vertices, vertex => Assert.Equal(vertex.Z < 1.5 ? 0 : 3, vertex.Z, Rounding));
    }

    [Fact]
    public void A_cylinder_may_end_in_a_slanted_ellipse()
    {
        var slope = new Vector3d(1, 0, 1);
        string ellipse = _file.Add(
            $"IFCELLIPSE({_file.Frame(Up * 2, new Vector3d(-1, 0, 1), slope)},{BrepRecords.Real(Math.Sqrt(2))},1.)"
        );
        string top = _file.ClosedEdge(_file.Vertex(0, 1, 2), ellipse);
        _file.Face(_file.Plane(Up * 2, new Vector3d(-1, 0, 1), slope), true, _file.Outer(top));
        _file.Face(
            _file.Cylinder(1),
            true,
            _file.Bound(Disc(_file.Vertex(1, 0, 0), 1, 0, facesUp: false)),
            _file.Bound("-" + top)
        );

        MeshAssert.Solid(_file, Math.PI * 2);
    }

    [Fact]
    public void Holes_that_leave_no_straight_way_across_a_cylinder_are_all_cut()
    {
        var bounds = new List<string> { _file.Bound(Rim(1, 0)), _file.Bound("-" + Rim(1, 5)) };
        foreach ((double start, double height) in new[] { (-2.0, 1.0), (1.0, 3.0) })
        {
            Vector3d[] arc = [.. Enumerable.Range(0, 81).Select(i => OnUnitCylinder(start + (i * 0.05), height))];
            string hole = _file.PolyLoop([.. arc, .. Enumerable.Reverse(arc).Select(point => point + Up)]);
            bounds.Add(_file.Add($"IFCFACEBOUND({hole},.F.)"));
        }

        _file.Face(_file.Cylinder(1), true, [.. bounds]);

        MeshAssert.Area(_file.MeshFaces(), (Math.Tau * 5) - 8);
    }

    [Theory]
    [InlineData(0.6, true)]
    [InlineData(0.6, false)]
    [InlineData(0, true)]
    [InlineData(-0.8, true)]
    public void A_cap_of_a_sphere_lies_to_the_left_of_its_rim(double height, bool upper)
    {
        double radius = Math.Sqrt(1 - (height * height));
        string rim = Disc(_file.Vertex(radius, 0, height), radius, height, facesUp: !upper);
        _file.Face(_file.Sphere(1), true, _file.Outer(upper ? rim : "-" + rim));

        double rise = upper ? 1 - height : 1 + height;
        MeshAssert.Solid(_file, Math.PI * rise * rise * (3 - rise) / 3);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_whole_sphere_is_bounded_by_a_seam_or_a_vertex(bool seam)
    {
        string south = _file.Vertex(0, 0, -2);
        string north = _file.Vertex(0, 0, 2);
        string meridian = _file.Edge(south, north, _file.Circle(2, axis: -Vector3d.UnitY));
        _file.Face(
            _file.Sphere(2),
            true,
            seam
                ? _file.Outer(meridian, "-" + meridian)
                : _file.Add($"IFCFACEBOUND({_file.Add($"IFCVERTEXLOOP({north})")},.T.)")
        );

        TriangleMesh mesh = MeshAssert.Solid(_file, 4 * Math.PI * 8 / 3);
        Assert.All(mesh.Triangles, at =>
            Assert.InRange(((mesh.Vertices[at.A] + mesh.Vertices[at.B]) / 2).Length, 2 - 0.0011, 2)
        );
    }

    [Fact]
    public void The_rim_of_a_hemisphere_may_pass_over_both_poles()
    {
        string rim = _file.ClosedEdge(_file.Vertex(0.6, 0, 0.8), _file.Circle(1, axis: Vector3d.UnitY));
        _file.Face(_file.Plane(axis: -Vector3d.UnitY), true, _file.Outer("-" + rim));
        _file.Face(_file.Sphere(1), true, _file.Outer(rim));

        TriangleMesh mesh = MeshAssert.Solid(_file, Math.Tau / 3);
        Assert.Equal(1, MeshMeasures.Bounds(mesh).Max.Y, 0.002);
    }

    [Fact]
    public void A_whole_torus_is_bounded_by_two_seams()
    {
        string corner = _file.Vertex(4, 0, 0);
        string equator = _file.ClosedEdge(corner, _file.Circle(4));
        string meridian = _file.ClosedEdge(corner, _file.Circle(1, new Vector3d(3, 0, 0), -Vector3d.UnitY));
        _file.Face(_file.Torus(3, 1), true, _file.Outer(equator, meridian, "-" + equator, "-" + meridian));

        MeshAssert.Solid(_file, 2 * Math.PI * Math.PI * 3);
    }

    [Theory]
    [InlineData(1, false, true)]
    [InlineData(5, false, true)]
    [InlineData(5, true, false)]
    public void An_elbow_takes_its_side_from_its_seam_or_else_from_its_sense(double angle, bool seam, bool sameSense)
    {
        (string first, string start) = Mouth(0, opensForward: false);
        (string last, string end) = Mouth(angle, opensForward: true);
        string arc = _file.Edge(first, last, _file.Circle(0.4));
        _file.Face(
            _file.Torus(0.3, 0.1),
            sameSense,
            seam ? [_file.Outer(start, arc, "-" + end, "-" + arc)] : [_file.Bound(start), _file.Bound("-" + end)]
        );

        MeshAssert.Solid(_file, Math.PI * 0.01 * 0.3 * angle);

        (string Vertex, string Edge) Mouth(double at, bool opensForward)
        {
            var outward = new Vector3d(Math.Cos(at), Math.Sin(at), 0);
            string vertex = _file.Vertex(0.4 * outward.X, 0.4 * outward.Y, 0);
            string edge = _file.ClosedEdge(
                vertex,
                _file.Circle(0.1, outward * 0.3, Vector3d.Cross(Up, outward), outward)
            );
            _file.Face(
                _file.Plane(outward * 0.3, Vector3d.Cross(Up, outward), outward),
                opensForward,
                _file.Outer(opensForward ? edge : "-" + edge)
            );
            return (vertex, edge);
        }
    }

    [Theory]
    [InlineData(false, 0)]
    [InlineData(true, 0)]
    [InlineData(false, 1)]
    [InlineData(true, 1)]
    public void A_revolved_line_makes_a_cone_even_where_it_runs_past_the_apex(bool seam, double overshoot)
    {
        string foot = _file.Vertex(1, 0, 0);
        string rim = Disc(foot, 1, 0, facesUp: false);
        string line = _file.Edge(foot, _file.Vertex(0, 0, 2));
        string cone = _file.Revolution(_file.OpenProfile(_file.Polyline([1, 0], [-overshoot, 2 + (2 * overshoot)])));
        _file.Face(cone, true, seam ? _file.Outer(rim, line, "-" + line) : _file.Outer(rim));

        MeshAssert.Solid(_file, Math.PI * 2 / 3);
    }

    [Fact]
    public void Two_halves_of_a_cone_meet_at_its_apex()
    {
        string east = _file.Vertex(1, 0, 0);
        string west = _file.Vertex(-1, 0, 0);
        string apex = _file.Vertex(0, 0, 2);
        string circle = _file.Circle(1);
        string north = _file.Edge(east, west, circle);
        string south = _file.Edge(east, west, circle, sameSense: false);
        string fromEast = _file.Edge(east, apex);
        string fromWest = _file.Edge(west, apex);
        string cone = _file.Revolution(_file.OpenProfile(_file.Polyline([0, 1e-3], [1e-3, 0], [1, 0], [0, 2])));
        _file.Face(cone, true, _file.Outer(north, fromWest, "-" + fromEast));
        _file.Face(cone, true, _file.Outer("-" + south, fromEast, "-" + fromWest));
        _file.Face(_file.Plane(), false, _file.Outer(south, "-" + north));

        MeshAssert.Solid(_file, Math.PI * 2 / 3);
    }

    [Fact]
    public void Straight_edges_of_twisted_faces_are_divided_for_their_flat_neighbours_too()
    {
        const double Twist = 0.6;
        Vector3d[] low = [.. Enumerable.Range(0, 4).Select(i => OnUnitCylinder(i * Math.PI / 2, 0))];
        Vector3d[] high = [.. Enumerable.Range(0, 4).Select(i => OnUnitCylinder((i * Math.PI / 2) + Twist, 1))];
        _file.Add($"IFCFACE(({Polygon([.. Enumerable.Reverse(low)])}))");
        _file.Add($"IFCFACE(({Polygon(high)}))");
        for (int i = 0; i < 4; i++)
        {
            Vector3d[] side = [low[i], low[(i + 1) % 4], high[(i + 1) % 4], high[i]];
            _file.Face(_file.Bilinear(side[0], side[1], side[2], side[3]), true, Polygon(side));
        }

        MeshAssert.Solid(_file, 2 * (2 + Math.Cos(Twist)) / 3);
    }

    [Fact]
    public void A_side_of_a_spline_may_shrink_to_a_point()
    {
        Vector3d[] feet = [new(0, 0, 0), new(1, 0, 0), new(0, 1, 0)];
        _file.Add($"IFCFACE(({Polygon(feet[0], feet[2], feet[1])}))");
        _file.Face(_file.Bilinear(feet[0], feet[1], Up, Up), true, Polygon(feet[0], feet[1], Up));
        _file.Face(_file.Bilinear(Up, feet[1], feet[2], Up), true, Polygon(feet[1], feet[2], Up));
        _file.Face(_file.Bilinear(Up, Up, feet[2], feet[0]), true, Polygon(feet[2], feet[0], Up));

        MeshAssert.Solid(_file, 1.0 / 6);
    }

    [Fact]
    public void Edges_that_are_written_twice_and_lie_off_their_surface_still_close()
    {
        Disc(_file.Vertex(1, 0, 0), 1, 0, facesUp: false);
        Disc(_file.Vertex(1, 0, 1), 1, 1, facesUp: true);
        _file.Face(_file.Cylinder(1.004), true, _file.Bound(Rim(1, 0)), _file.Bound("-" + Rim(1, 1)));

        MeshAssert.Solid(_file, Math.PI);
    }

    [Fact]
    public void Edges_out_of_order_or_turned_round_are_joined_by_their_vertices()
    {
        string[] at = [_file.Vertex(0, 0, 0), _file.Vertex(2, 0, 0), _file.Vertex(2, 1, 0), _file.Vertex(0, 1, 0)];
        _file.Face(
            _file.Plane(),
            true,
            _file.Bound(
                _file.Edge(at[0], at[1]),
                _file.Edge(at[3], at[2]),
                _file.Edge(at[1], at[2]),
                _file.Edge(at[3], at[0])
            )
        );

        Assert.Equal(2, MeshMeasures.Area(_file.MeshFaces()), Rounding);
        MeshAssert.Note(_file, ShapeNoteKind.Repair, "turned, reordered or joined");
    }

    [Fact]
    public void A_flat_face_nests_its_loops_whichever_is_called_outer()
    {
        _file.Face(_file.Plane(), true, _file.Outer(Rim(2, 0)), _file.Bound(Rim(1, 0)), _file.Bound(Rim(3, 0)));

        MeshAssert.Area(_file.MeshFaces(), Math.PI * (9 - 4 + 1));
    }

    [Theory]
    [InlineData(1, "IfcAdvancedFace: Its loops enclose no part")]
    [InlineData(-1, "IfcCylindricalSurface: Its radius")]
    public void A_face_that_fails_is_reported_and_the_rest_is_meshed(double radius, string cause)
    {
        _file.Face(_file.Cylinder(radius), true, _file.Bound(Disc(_file.Vertex(1, 0, 0), 1, 0, facesUp: true)));

        MeshAssert.Area(_file.MeshFaces(), Math.PI);
        Assert.Contains(cause, Assert.Single(_file.Context.Problems).Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_misplaced_extrusion_is_recovered(bool profileIsPlacedAlready)
    {
        string[] at = [_file.Vertex(6, 0, 0), _file.Vertex(4, 0, 0), _file.Vertex(4, 0, 2), _file.Vertex(6, 0, 2)];
        string low = _file.Edge(at[0], at[1], _file.Circle(1, new Vector3d(5, 0, 0)));
        string high = _file.Edge(at[3], at[2], _file.Circle(1, new Vector3d(5, 0, 2)));
        string circle = _file.Circle(1, new Vector3d(profileIsPlacedAlready ? 5 : 700, 0, 0));
        string profile = _file.Add($"IFCARBITRARYCLOSEDPROFILEDEF(.CURVE.,$,{circle})");
        string position = _file.Frame(new Vector3d(6, 0, 0), profileIsPlacedAlready ? Vector3d.UnitY : Up);
        string surface = _file.Add($"IFCSURFACEOFLINEAREXTRUSION({profile},{position},{_file.Direction(Up)},0.)");
        _file.Face(surface, true, _file.Outer(low, _file.Edge(at[1], at[2]), "-" + high, _file.Edge(at[3], at[0])));

        MeshAssert.Area(_file.MeshFaces(), Math.Tau);
        Assert.Empty(_file.Context.Problems);
        MeshAssert.Note(_file, ShapeNoteKind.Guess, "The surface is moved");
        MeshAssert.Note(_file, ShapeNoteKind.Repair, "depth is zero");

        MeshStrictly();
        Assert.Contains(_file.Context.Problems, problem =>
            problem.Cause.Contains("from its surface", StringComparison.Ordinal)
        );
    }

    [Fact]
    public void A_boundary_far_from_its_surface_is_reported()
    {
        _file.Face(_file.Cylinder(3), true, _file.Bound(Rim(1, 0)), _file.Bound("-" + Rim(1, 1)));
        _file.MeshFaces();

        Assert.Contains(
            "2 m from its surface",
            Assert.Single(_file.Context.Problems).Message,
            StringComparison.Ordinal
        );
    }

    [Fact]
    public void An_arc_between_two_vertices_at_one_point_has_no_length()
    {
        string east = _file.Vertex(1, 0, 0);
        string eastAgain = _file.Vertex(1, 0, 0);
        string west = _file.Vertex(-1, 0, 0);
        string circle = _file.Circle(1);
        _file.Face(
            _file.Plane(),
            true,
            _file.Outer(
                _file.Edge(east, eastAgain, circle),
                _file.Edge(eastAgain, west, circle),
                _file.Edge(west, east)
            )
        );

        MeshAssert.Area(_file.MeshFaces(), Math.PI / 2);
        MeshAssert.Note(_file, ShapeNoteKind.Guess, "no length");
        Assert.NotEqual(Math.PI / 2, MeshMeasures.Area(MeshStrictly()), 0.1);
    }

    [Fact]
    public void A_flat_face_off_its_plane_is_noted()
    {
        _file.Face(_file.Plane(), true, _file.Outer(Rim(1, 2)));

        MeshAssert.Area(_file.MeshFaces(), Math.PI);
        MeshAssert.Note(_file, ShapeNoteKind.Repair, "2 m from its surface");
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void Loops_that_run_against_the_sense_are_noted(bool sameSense)
    {
        _file.Face(_file.Cylinder(1), sameSense, _file.Bound(Rim(1, 0)), _file.Bound("-" + Rim(1, 1)));

        MeshAssert.Area(_file.MeshFaces(), Math.Tau);
        Assert.Equal(sameSense ? 0 : 1, _file.Context.Notes.Count);
    }

    [Theory]
    [InlineData("Autodesk Revit 2024", 1)]
    [InlineData("21.0.0.383 - Exporter 21.0.0.383", 1)]
    [InlineData("Tekla Structures", 0)]
    public void Curved_faces_are_rejoined_for_Revit_alone(string exporter, int guesses)
    {
        string cylinder = _file.Cylinder(1);
        _file.Face(cylinder, true, _file.Outer(Rim(1, 0)), _file.Bound("-" + Rim(1, 1)));
        _file.Face(cylinder, true, _file.Bound(Rim(1, 2)), _file.Bound("-" + Rim(1, 3)));
        _file.Context = _file.Context with { Exporter = new Exporter(exporter) };

        MeshAssert.Area(_file.MeshFaces(), 2 * Math.Tau);
        Assert.Equal(guesses, _file.Context.Notes.Count(note => note.Kind == ShapeNoteKind.Guess));
    }

    [Fact]
    public void A_sliver_between_other_faces_is_not_taken_for_its_whole_surface()
    {
        string east = _file.Vertex(1, 0, 0);
        string west = _file.Vertex(-1, 0, 0);
        string circle = _file.Circle(1);
        string arc = _file.Edge(east, west, circle);
        string sameArc = _file.Edge(east, west, circle);
        _file.Face(_file.Plane(), true, _file.Outer(arc, _file.Edge(west, east)));
        _file.Face(_file.Sphere(1), true, _file.Outer(sameArc, "-" + arc));

        MeshAssert.Area(_file.MeshFaces(), Math.PI / 2);
        MeshAssert.Note(_file, ShapeNoteKind.Repair, "no width");
    }

    [Theory]
    [InlineData(false, 4 - 1)]
    [InlineData(true, 4)]
    public void Loops_written_as_separate_faces_are_one_face_unless_they_share_an_edge(
        bool fillsAHole,
        double areaOverPi
    )
    {
        string plane = _file.Plane();
        string inner = Rim(1, 0);
        string outer = Rim(2, 0);
        _file.Face(plane, true, _file.Outer(inner));
        _file.Face(
            plane,
            true,
            fillsAHole ? [_file.Bound(outer), _file.Bound("-" + inner)] : [_file.Bound("-" + outer)]
        );

        MeshAssert.Area(_file.MeshFaces(), Math.PI * areaOverPi);
        Assert.Equal(!fillsAHole, _file.Context.Notes.Exists(note => note.Kind == ShapeNoteKind.Guess));
        MeshAssert.Area(MeshStrictly(), Math.PI * (fillsAHole ? 4 : 4 + 1));
    }

    private static Vector3d OnUnitCylinder(double angle, double height) =>
        new(Math.Cos(angle), Math.Sin(angle), height);

    private TriangleMesh MeshStrictly()
    {
        _file.Context = new ShapeContext(1, 1, BrepRecords.FineTolerance) { MayGuess = false };
        TriangleMesh mesh = _file.MeshFaces();
        Assert.DoesNotContain(_file.Context.Notes, note => note.Kind == ShapeNoteKind.Guess);
        return mesh;
    }

    private string Polygon(params Vector3d[] points) => _file.Add($"IFCFACEOUTERBOUND({_file.PolyLoop(points)},.T.)");

    private string Rim(double radius, double height) =>
        _file.ClosedEdge(_file.Vertex(radius, 0, height), _file.Circle(radius, Up * height));

    /// <summary>Adds a level disc, and returns its edge, which runs anticlockwise from above.</summary>
    private string Disc(string vertex, double radius, double height, bool facesUp)
    {
        string edge = _file.ClosedEdge(vertex, _file.Circle(radius, Up * height));
        _file.Face(_file.Plane(Up * height), facesUp, _file.Outer(facesUp ? edge : "-" + edge));
        return edge;
    }
}
