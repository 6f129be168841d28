using IfcCodegen.Core;

namespace IfcCodegen.Geometry.Tests.Products;

public sealed class ShellTests
{
    private const string Tetrahedron = "((0.,0.,0.),(1.,0.,0.),(0.,1.,0.),(0.,0.,6.))";
    private const string TetrahedronFaces = "((1,3,2),(1,2,4),(2,3,4),(3,1,4))";

    private readonly Sketch _sketch = new();

    [Theory]
    [InlineData("csg-primitive")]
    [InlineData("extruded-solid")]
    [InlineData("surface-model")]
    [InlineData("brep-model")]
    [InlineData("triangulated-item")]
    public void The_five_descriptions_of_a_block_agree(string name)
    {
        using StepModel model = StepModel.Open(TestFiles.Corpus($"samples/{name}.ifc"), CoreSchema.Instance);
        Shape shape = Assert.Single(model.GetShapes());
        ShapeAssert.Solid(2, shape);
        Assert.Equal(10, shape.Area, 1e-9);
        Assert.Equal(0, (shape.Bounds.Size - new Vector3d(1, 1, 2)).Length, 1e-9);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(2)]
    [InlineData(6)]
    public void Repeated_points_are_welded_and_flipped_faces_turned(int flipped)
    {
        string shell = _sketch.Shell(
            _sketch.CubeFaces(0, 2, (face, points) => face < flipped ? [.. Enumerable.Reverse(points)] : points)
        );
        ShapeAssert.Solid(8, _sketch.ShapeOf(_sketch.Add($"IFCFACETEDBREP({shell})")));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_void_is_hollow_whichever_way_it_faces(bool facesInwards)
    {
        string cavity = _sketch.Shell(
            _sketch.CubeFaces(1, 2, (_, points) => facesInwards ? [.. Enumerable.Reverse(points)] : points)
        );
        ShapeAssert.Solid(
            26,
            _sketch.ShapeOf(
                _sketch.Add($"IFCFACETEDBREPWITHVOIDS({_sketch.Shell(_sketch.CubeFaces(0, 3))},({cavity}))")
            )
        );
    }

    [Fact]
    public void A_closed_shell_that_is_far_from_closed_is_shown_and_reported()
    {
        string shell = _sketch.Shell(_sketch.CubeFaces(0, 1)[..2]);
        Shape shape = _sketch.ShapeOf(_sketch.Add($"IFCFACETEDBREP({shell})"));
        ShapeAssert.Problem(shell, "closed", shape);
        Assert.Equal((false, null, 2), (shape.IsClosed, shape.Volume, shape.Area));
    }

    [Fact]
    public void A_missing_flat_face_is_filled() =>
        ShapeAssert.Solid(
            8,
            _sketch.ShapeOf(_sketch.Add($"IFCFACETEDBREP({_sketch.Shell(_sketch.CubeFaces(0, 2)[1..])})"))
        );

    [Fact]
    public void The_normal_indices_of_early_IFC4_are_no_PnIndex()
    {
        string set = _sketch.Add(
            $"IFCTRIANGULATEDFACESET({TetrahedronPoints()},$,.T.,{TetrahedronFaces},{TetrahedronFaces})"
        );
        ShapeAssert.Solid(1, _sketch.ShapeOf(set));
    }

    [Fact]
    public void Open_shells_that_meet_make_a_solid()
    {
        string[] shells = [.. _sketch.CubeFaces(0, 2).Select(face => _sketch.Add($"IFCOPENSHELL(({face}))"))];
        ShapeAssert.Solid(8, _sketch.ShapeOf(_sketch.Add($"IFCSHELLBASEDSURFACEMODEL({Sketch.List(shells)})")));
    }

    [Fact]
    public void PnIndex_stands_between_triangles_and_points()
    {
        string points = _sketch.Add($"IFCCARTESIANPOINTLIST3D(((9.,9.,9.),{Tetrahedron[1..]})");
        Shape shape = _sketch.ShapeOf(
            _sketch.Add($"IFCTRIANGULATEDFACESET({points},$,.T.,{TetrahedronFaces},(2,3,4,5))")
        );
        ShapeAssert.Solid(1, shape);
        ShapeAssert.Box(default, new(1, 1, 6), shape.Bounds);
    }

    [Fact]
    public void A_wrong_index_costs_its_face()
    {
        string set = _sketch.Add($"IFCTRIANGULATEDFACESET({TetrahedronPoints()},$,$,((1,2,3),(1,2,5)),$)");
        Shape shape = _sketch.ShapeOf(set);
        ShapeAssert.Problem(set, "index 5", shape);
        Assert.Equal(0.5, shape.Area, 1e-12);
    }

    [Fact]
    public void A_polygonal_face_keeps_its_void()
    {
        const string Outline = "(0.,0.,0.),(4.,0.,0.),(4.,4.,0.),(0.,4.,0.)";
        const string Hole = "(1.,1.,0.),(2.,1.,0.),(2.,2.,0.),(1.,2.,0.)";
        string points = _sketch.Add($"IFCCARTESIANPOINTLIST3D(({Outline},{Hole}))");
        string face = _sketch.Add($"IFCINDEXEDPOLYGONALFACEWITHVOIDS((1,2,3,4),((5,6,7,8)))");
        Shape shape = _sketch.ShapeOf(_sketch.Add($"IFCPOLYGONALFACESET({points},$,({face}),$)"));
        Assert.Empty(shape.Problems);
        Assert.Equal(15, shape.Area, 1e-12);
        Assert.Null(shape.Volume);
    }

    [Fact]
    public void A_loop_beside_the_outline_is_no_hole()
    {
        string[] bounds = [Square(x: 0, size: 1), Square(x: 3, size: 4), Square(x: 4, size: 2)];
        Assert.Equal(1 + 16 - 4, _sketch.ShapeOf(_sketch.Add($"IFCFACE({Sketch.List(bounds)})")).Area, 1e-12);
    }

    [Fact]
    public void A_terrain_leaves_out_its_holes_and_voids()
    {
        string points = _sketch.Add(
            $"IFCCARTESIANPOINTLIST3D(((0.,0.,0.),(2.,0.,0.),(2.,2.,0.),(0.,2.,0.),(1.,1.,0.)))"
        );
        const string Triangles = "((1,2,5),(2,3,5),(3,4,5),(4,1,5))";
        string terrain = _sketch.Add($"IFCTRIANGULATEDIRREGULARNETWORK({points},$,.F.,{Triangles},$,(0,-1,7,-2))");
        Assert.Equal(2, _sketch.ShapeOf(terrain).Area, 1e-12);
    }

    [Fact]
    public void A_colour_map_parts_the_mesh_into_sections()
    {
        string set = _sketch.Add($"IFCTRIANGULATEDFACESET({TetrahedronPoints()},$,.T.,{TetrahedronFaces},$)");
        _sketch.Add(
            $"IFCINDEXEDCOLOURMAP({set},0.75,{_sketch.Add($"IFCCOLOURRGBLIST(((1.,0.,0.),(0.,0.,1.)))")},(2,1,2,2))"
        );
        Mesh mesh = _sketch.ShapeOf(set).Parts[0].Mesh;
        MeshSection red = mesh.Sections.Single(section => section.Colour == new Colour(1, 0, 0, 0.25));
        Assert.Equal([3, 9], mesh.Sections.Select(section => section.Length).Order());
        Assert.Equal(-Vector3d.UnitY, mesh.Normals[mesh.Indices[red.Start]]);
    }

    private string TetrahedronPoints() => _sketch.Add($"IFCCARTESIANPOINTLIST3D({Tetrahedron})");

    /// <summary>An outer bound that begins at some X, with the X axis through its middle.</summary>
    private string Square(double x, double size)
    {
        string[] corners =
        [
            _sketch.Point(x, -size / 2, 0),
            _sketch.Point(x + size, -size / 2, 0),
            _sketch.Point(x + size, size / 2, 0),
            _sketch.Point(x, size / 2, 0),
        ];
        string loop = _sketch.Add($"IFCPOLYLOOP({Sketch.List(corners)})");
        return _sketch.Add($"IFCFACEOUTERBOUND({loop},.T.)");
    }
}
