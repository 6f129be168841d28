namespace IfcCodegen.Checks.Tests.Standard.Shapes;

public class TopologyRulesTests
{
    private const string Square = "0,0,0 9,0,0 9,9,0 0,9,0";
    private const string Holed = Square + "|1,1,0 1,2,0 2,2,0";
    private const string BowTie = "0,0,0 3,2,0 3,0,0 0,4,0";
    private const string Warped = "0,0,0 9,0,0 9,9,0.01 0,9,0";

    private readonly ShapeRecords _shape = new();

    [Theory]
    [InlineData("BRP001", Holed, null)]
    [InlineData("BRP001", BowTie, "intersects itself")]
    [InlineData("BRP001", "0,0,0 2,0,0 1,0,0", "intersects itself")]
    [InlineData("BRP003", Holed, null)]
    [InlineData("BRP003", Warped, "0.0025 off its plane")]
    [InlineData("BRP003", Square + "|1,1,0 1,2,0 2,2,1", "the point (2, 2, 1)")]
    [InlineData("IfcPolyLoop.IP1", Warped, null)] // BRP003 reports it.
    [InlineData("IfcFace.IP2", Holed, null)]
    [InlineData("IfcFace.IP2", Square + "|0,0,0 1,2,0 2,1,0", "share the vertex (0, 0, 0)")]
    [InlineData("IfcFace.IP3", Holed, null)]
    [InlineData("IfcFace.IP3", Square + "|0,0,0 1,2,0 2,1,0", null)] // IfcFace.IP2 reports it.
    [InlineData("IfcFace.IP3", Square + "|-1,1,0 1,2,0 2,1,0", "intersect")]
    public void A_face_of_poly_loops_is_checked_outside_any_shell(string code, string face, string? words)
    {
        _shape.Face(face);
        _shape.Expect(code, words);
    }

    [Fact]
    public void Each_loop_that_leaves_the_plane_is_reported()
    {
        _shape.Face(Square + "|1,1,0 1,2,0 2,2,1|5,5,0 5,6,0 6,6,1");

        Assert.Equal(2, _shape.Findings("BRP003").Length);
    }

    [Fact]
    public void A_vertex_off_its_curve_is_not_reported_again_for_the_surface()
    {
        string edge = _shape.Edge("2,0,1", "2,0,1", _shape.Add($"IFCCIRCLE({_shape.Origin()},2.)"));
        string loop = _shape.Add($"IFCEDGELOOP(({_shape.Add($"IFCORIENTEDEDGE(*,*,{edge},.T.)")}))");
        string bound = _shape.Add($"IFCFACEOUTERBOUND({loop},.T.)");
        _shape.Add($"IFCADVANCEDFACE(({bound}),{_shape.Add($"IFCPLANE({_shape.Origin()})")},.T.)");
        _shape.Expect("IfcEdgeCurve.IP7", "lies 1 off");
        _shape.Expect("IfcFaceSurface.IP7", null);
    }

    [Fact]
    public void A_face_of_two_shells_is_reported_once()
    {
        string face = _shape.Face(Warped);
        _shape.Add($"IFCOPENSHELL(({face}))");
        _shape.Add($"IFCOPENSHELL(({face}))");
        _shape.Expect("BRP003", "not planar");
    }

    [Theory]
    [InlineData(Square, null)]
    [InlineData(Warped, "not planar")]
    public void A_loop_is_planar_in_a_face_without_an_outer_bound(string loop, string? words)
    {
        _shape.Add($"IFCFACE(({_shape.Add($"IFCFACEBOUND({_shape.PolyLoop(loop)},.T.)")}))");
        _shape.Expect("IfcPolyLoop.IP1", words);
    }

    [Theory]
    [InlineData(Holed, null)]
    [InlineData(BowTie, "The outer loop")]
    [InlineData(Square + "|" + BowTie, "An inner loop")]
    [InlineData(Square + " 0,0,0", "repeats the point (0, 0, 0)")]
    public void An_indexed_face_has_simple_loops(string face, string? words)
    {
        _shape.PolygonalSet([face], isClosed: false);
        _shape.Expect("TAS001", words);
    }

    [Theory]
    [InlineData("IfcFaceSurface.IP3", Holed, null)]
    [InlineData("IfcFaceSurface.IP3", BowTie, "intersects itself")]
    [InlineData("IfcFaceSurface.IP4", Holed, null)]
    [InlineData("IfcFaceSurface.IP4", Square + "|11,1,0 11,2,0 12,2,0", "in 2 pieces")]
    [InlineData("IfcFaceSurface.IP7", Holed, null)]
    [InlineData("IfcFaceSurface.IP7", Warped, "0.01 off the surface")]
    [InlineData("IfcEdgeLoop.IP3", Holed, null)]
    [InlineData("IfcEdgeLoop.IP3", Square + " " + Square, "twice in the same direction")]
    [InlineData("IfcEdgeCurve.IP2", Holed, null)]
    [InlineData("IfcEdgeCurve.IP2", Square + " 0,0,0", "has no length")]
    public void A_face_of_edges_is_checked(string code, string face, string? words)
    {
        _shape.PlaneFace(face);
        _shape.Expect(code, words);
    }

    [Theory]
    [InlineData("IfcEdgeCurve.IP2", "2,0,0", null)]
    [InlineData("IfcEdgeCurve.IP7", "0,2,0", null)]
    [InlineData("IfcEdgeCurve.IP7", "0,3,0", "lies 1 off")]
    public void An_edge_follows_its_circle(string code, string end, string? words)
    {
        _shape.Edge("2,0,0", end, _shape.Add($"IFCCIRCLE({_shape.Origin()},2.)"));
        _shape.Expect(code, words);
    }

    [Theory]
    [InlineData("0,1,0", null)]
    [InlineData("1,-1,0", "intersects itself")]
    public void An_edge_curve_does_not_cross_itself(string turn, string? words)
    {
        _shape.Edge("0,0,0", "-1,-1,0", _shape.Polyline($"0,0,0 2,0,0 2,2,0 {turn} -1,-1,0"));
        _shape.Expect("IfcEdgeCurve.IP3", words);
    }

    [Theory]
    [InlineData("IfcEdge.IP2", "2,0,0", null)]
    [InlineData("IfcEdge.IP2", "1,0,0", "has no length")]
    [InlineData("IfcSubedge.IP2", "2,0,0", null)]
    [InlineData("IfcSubedge.IP2", "5,0,0", "lies 2 off")]
    public void A_subedge_is_a_part_of_its_parent(string code, string end, string? words)
    {
        string parent = _shape.Add($"IFCEDGE({_shape.Vertex("0,0,0")},{_shape.Vertex("3,0,0")})");
        _shape.Add($"IFCSUBEDGE({_shape.Vertex("1,0,0")},{_shape.Vertex(end)},{parent})");
        _shape.Expect(code, words);
    }

    [Theory]
    [InlineData("0,0,0 1,0,0 2,0,0 2,2,0 1,0,0 1,-1,0", null)]
    [InlineData(BowTie, "intersects itself")]
    [InlineData("0,0,0 2,0,0 1,0,0", "intersects itself")]
    public void A_path_meets_itself_only_at_vertices(string points, string? words)
    {
        _shape.Add($"IFCPATH({_shape.Edges(points)})");
        _shape.Expect("IfcPath.IP3", words);
    }
}
