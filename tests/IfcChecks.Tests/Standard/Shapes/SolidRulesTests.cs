using IfcCodegen.Checks.Standard.Solids;
using IfcCodegen.Checks.Standard.Topology;
using static IfcCodegen.Checks.Tests.Standard.Shapes.ShapeRecords;

namespace IfcCodegen.Checks.Tests.Standard.Shapes;

public class SolidRulesTests
{
    private const string Floor = "0,0,0 4,0,0 4,4,0 0,4,0";

    private static readonly Dictionary<string, string[]> Shapes = new()
    {
        ["cube"] = Cube(),
        ["open"] = Cube()[1..],
        ["doubled face"] = [.. Cube(), Cube()[0]],
        ["flipped face"] = [.. Cube()[1..], Flipped(Cube()[0])],
        ["inside out"] = Flipped(Cube()),
        ["apart"] = [.. Cube(), .. Cube(2, 3)],
        ["corner to corner"] = [.. Cube(), .. Cube(1, 2)],
        ["overlapping"] = [.. Cube(0, 2), .. Cube(1, 3)],
        ["sheet"] = [Floor, Flipped(Floor)],
        ["crossed edges"] = [Floor, "2,0,-1 2,0,1 2,-3,0"],
    };

    private readonly ShapeRecords _shape = new();

    [Fact]
    public void A_sound_solid_passes_every_rule()
    {
        _shape.Add($"IFCFACETEDBREPWITHVOIDS({_shape.Shell(Cube(0, 9))},({_shape.Shell(Flipped(Cube(1, 2)))}))");
        _shape.Add($"IFCADVANCEDBREP({_shape.Add($"IFCCLOSEDSHELL({List(Cube().Select(_shape.EdgeFace))})")})");
        _shape.Add($"IFCSHELLBASEDSURFACEMODEL(({_shape.Shell(Cube()[1..], "IFCOPENSHELL")},{_shape.Shell(Cube())}))");
        _shape.PolygonalSet(Cube());

        foreach (Rule rule in SolidRules.All.Concat(TopologyRules.All))
        {
            _shape.Expect(rule.Code, null);
        }
    }

    [Theory]
    [InlineData("GEM001", "open", "is used only once")]
    [InlineData("GEM001", "doubled face", "is used 3 times")]
    [InlineData("GEM001", "flipped face", "twice in the same direction")]
    [InlineData("GEM001", "inside out", null)]
    [InlineData("BRP002", "apart", "falls apart")]
    [InlineData("BRP002", "corner to corner", null)]
    [InlineData("IfcClosedShell.IP1", "open", null)] // GEM001 reports it.
    [InlineData("IfcClosedShell.IP4", "overlapping", "passes through")]
    [InlineData("IfcClosedShell.IP5", "crossed edges", "at (2, 0, 0)")]
    [InlineData("IfcClosedShell.IP8", "corner to corner", "the vertex (1, 1, 1)")]
    [InlineData("IfcManifoldSolidBrep.IP2", "sheet", "no volume")]
    [InlineData("IfcManifoldSolidBrep.IP4", "inside out", "point into the material")]
    [InlineData("IfcManifoldSolidBrep.IP4", "flipped face", null)] // GEM001 reports it.
    [InlineData("IfcFacetedBrep.IP2", "sheet", "only 2 loops")]
    public void A_faceted_brep_is_checked(string code, string shape, string? words)
    {
        _shape.Brep(Shapes[shape]);
        _shape.Expect(code, words);
    }

    [Theory]
    [InlineData("IfcClosedShell.IP1", "open", "is used only once")]
    [InlineData("IfcClosedShell.IP2", "flipped face", "twice in the same direction")]
    [InlineData("IfcOpenShell.IP2", "flipped face", "twice in the same direction")]
    [InlineData("IfcOpenShell.IP3", "doubled face", "is used 3 times")]
    [InlineData("IfcOpenShell.IP4", "overlapping", "passes through")]
    [InlineData("IfcOpenShell.IP5", "crossed edges", "an edge of")]
    [InlineData("IfcOpenShell.IP8", "corner to corner", "the vertex (1, 1, 1)")]
    public void A_shell_outside_a_brep_is_checked(string code, string shape, string words)
    {
        _shape.Shell(Shapes[shape], code.Split('.')[0].ToUpperInvariant());
        _shape.Expect(code, words);
    }

    [Theory]
    [InlineData(20, "cube", "IfcClosedShell.IP4", null)]
    [InlineData(20, "overlapping", "IfcClosedShell.IP4", "passes through")]
    [InlineData(100, "cube", "IfcClosedShell.IP5", null)]
    [InlineData(100, "overlapping", "IfcClosedShell.IP4", "passes through")]
    [InlineData(100, "crossed edges", "IfcClosedShell.IP5", "at (2, 0, 0)")]
    public void A_piercing_is_found_among_many_sound_faces(int cubes, string shape, string code, string? words)
    {
        IEnumerable<string> sound = Enumerable.Range(1, cubes).SelectMany(i => Cube(10 * i, (10 * i) + 1));
        _shape.Brep([.. sound, .. Shapes[shape]]);
        _shape.Expect(code, words);
    }

    [Theory]
    [InlineData("GEM111", "0,9,0", null)]
    [InlineData("GEM111", "50,0,0", "coincide at (50, 0, 0)")]
    [InlineData("BRP001", "0,9,0", null)]
    [InlineData("BRP001", "50.5,-1,0", "intersects itself")]
    public void A_fault_is_found_in_a_long_loop(string code, string lastPoint, string? words)
    {
        string zigzag = string.Join(" ", Enumerable.Range(0, 200).Select(x => $"{x},{x % 2},0"));
        _shape.Brep([$"{zigzag} 200,9,0 {lastPoint}"]);
        _shape.Expect(code, words);
    }

    [Theory]
    [InlineData("GEM001", "open", true, "is used only once")]
    [InlineData("GEM001", "open", false, null)]
    [InlineData("IfcPolygonalFaceSet.IP1", "inside out", true, "point into its material")]
    [InlineData("IfcPolygonalFaceSet.IP1", "inside out", false, null)]
    public void A_face_set_is_a_solid_if_it_says_so(string code, string shape, bool isClosed, string? words)
    {
        _shape.PolygonalSet(Shapes[shape], isClosed);
        _shape.Expect(code, words);
    }

    [Theory]
    [InlineData("(2,3,4,5)", null)]
    [InlineData("(3,2,4,5)", "point into its material")]
    public void Triangles_are_read_through_PnIndex(string pointNumbers, string? words)
    {
        string points = _shape.PointList("9,9,9 0,0,0 1,0,0 0,1,0 0,0,1", 3);
        _shape.Add($"IFCTRIANGULATEDFACESET({points},$,.T.,((1,3,2),(1,2,4),(2,3,4),(3,1,4)),{pointNumbers})");
        _shape.Expect("GEM001", null);
        _shape.Expect("IfcTriangulatedFaceSet.IP1", words);
    }

    [Fact]
    public void An_index_past_the_end_is_unevaluated()
    {
        _shape.Add($"IFCTRIANGULATEDFACESET({_shape.PointList("0,0,0 1,0,0 0,1,0", 3)},$,.T.,((1,2,7)),$)");

        Finding finding = Assert.Single(_shape.Findings("GEM001"));
        Assert.Equal(FindingKind.Unevaluated, finding.Kind);
        Assert.Contains("index 7", finding.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void An_edge_that_is_its_own_element_is_unevaluated()
    {
        _shape.Add("IFCORIENTEDEDGE(*,*,#1,.T.)");
        _shape.Add("IFCEDGELOOP((#1))");
        _shape.Add("IFCFACEBOUND(#2,.T.)");
        _shape.Add("IFCFACE((#3))");
        _shape.Add("IFCCLOSEDSHELL((#4))");

        Assert.Equal(FindingKind.Unevaluated, Assert.Single(_shape.Findings("BRP002")).Kind);
    }

    [Fact]
    public void Faces_join_by_coordinates_but_should_share_their_points()
    {
        _shape.Brep([.. Cube()[1..], Cube()[0].Replace("0,0,0", "0,0,0.0")]);
        _shape.Expect("GEM001", null);
        _shape.Expect("IfcFacetedBrep.IP2", "stand for the same corner");
    }

    [Theory]
    [InlineData("IfcClosedShell.IP7", "IFCCLOSEDSHELL", null)]
    [InlineData("IfcOpenShell.IP7", "IFCOPENSHELL", null)]
    [InlineData("IfcFacetedBrep.IP1", "IFCCLOSEDSHELL", "IFCFACETEDBREP(SHELL)")]
    [InlineData("IfcFacetedBrepWithVoids.IP4", "IFCCLOSEDSHELL", "IFCFACETEDBREPWITHVOIDS(SHELL,(SHELL))")]
    public void An_edge_loop_does_not_belong_among_poly_loops(string code, string entity, string? owner)
    {
        string shell = _shape.Add($"{entity}({List(Cube()[1..].Select(_shape.Face).Append(_shape.EdgeFace(Floor)))})");
        if (owner is not null)
        {
            _shape.Add(owner.Replace("SHELL", shell));
        }

        _shape.Expect(code, "IfcEdgeLoop");
    }

    [Theory]
    [InlineData(1, 8, 12, "passes through")]
    [InlineData(1, 8, 9, "share the vertex (9, 9, 9)")]
    [InlineData(2, 10, 11, "outside the outer shell")]
    [InlineData(2, 2, 3, "inside the void")]
    [InlineData(2, 5, 6, null)]
    public void Voids_lie_apart_in_the_material(int proposition, int from, int to, string? words)
    {
        string voids = List([_shape.Shell(Flipped(Cube(1, 4))), _shape.Shell(Flipped(Cube(from, to)))]);
        string outer = _shape.Shell(Cube(0, 9));
        foreach (string entity in new[] { "IfcFacetedBrepWithVoids", "IfcAdvancedBrepWithVoids" })
        {
            _shape.Add($"{entity.ToUpperInvariant()}({outer},{voids})");
            _shape.Expect($"{entity}.IP{proposition}", words);
        }
    }

    [Fact]
    public void Shells_and_faces_occur_once_in_a_brep()
    {
        string face = _shape.Face(Floor);
        string outer = _shape.Add($"IFCCLOSEDSHELL(({face}))");
        string cavity = _shape.Add($"IFCCLOSEDSHELL(({face}))");
        _shape.Add($"IFCFACETEDBREPWITHVOIDS({outer},({outer},{cavity}))");
        _shape.Expect("IfcFacetedBrepWithVoids.IP3", "and as a void");
        _shape.Expect("IfcManifoldSolidBrep.IP5", "is in both");
    }

    [Fact]
    public void An_advanced_brep_has_no_vertex_without_a_point()
    {
        _shape.Add("IFCVERTEX()");
        _shape.Add("IFCVERTEXLOOP(#1)");
        _shape.Add("IFCFACEBOUND(#2,.T.)");
        _shape.Add("IFCFACE((#3))");
        _shape.Add("IFCCLOSEDSHELL((#4))");
        _shape.Add("IFCADVANCEDBREP(#5)");
        _shape.Expect("IfcAdvancedBrep.IP5", "#1 IfcVertex");
    }

    [Theory]
    [InlineData("IfcFaceBasedSurfaceModel.IP1", 1, "passes through")]
    [InlineData("IfcFaceBasedSurfaceModel.IP1", 2, null)]
    [InlineData("IfcShellBasedSurfaceModel.IP2", 1, "passes through")]
    public void The_shells_of_a_surface_model_may_touch_but_not_cross(string code, int from, string? words)
    {
        string shells = List([_shape.Shell(Cube(0, 2)), _shape.Shell(Cube(from, 3))]);
        _shape.Add($"{code.Split('.')[0].ToUpperInvariant()}({shells})");
        _shape.Expect(code, words);
    }
}
