namespace IfcCodegen.Geometry.Tests.Products;

public sealed class BooleanTreeTests
{
    private readonly Sketch _sketch = new();

    [Theory]
    [InlineData("UNION", 15)]
    [InlineData("DIFFERENCE", 7)]
    [InlineData("INTERSECTION", 1)]
    public void Two_blocks_combine(string operation, double volume)
    {
        string tree = _sketch.Boolean(
            operation,
            _sketch.Block(2, 2, 2),
            _sketch.Block(2, 2, 2, _sketch.Frame(1, 1, 1))
        );
        ShapeAssert.Solid(volume, _sketch.ShapeOf(_sketch.Add($"IFCCSGSOLID({tree})")));
    }

    [Theory]
    [InlineData("DIFFERENCE", ".T.", 3)]
    [InlineData("DIFFERENCE", ".F.", 1)]
    [InlineData("INTERSECTION", ".T.", 1)]
    public void A_half_space_lies_behind_its_plane_where_the_flag_agrees(string operation, string flag, double volume)
    {
        string halfSpace = _sketch.Add($"IFCHALFSPACESOLID({PlaneAt(1)},{flag})");
        string tree = _sketch.Boolean(operation, _sketch.Extrusion(1, 1, 4), halfSpace);
        ShapeAssert.Solid(volume, _sketch.ShapeOf(tree));
    }

    [Theory]
    [InlineData("INTERSECTION", 7)]
    [InlineData("UNION", 3)]
    [InlineData("DIFFERENCE", 7)]
    public void Half_spaces_combine_into_a_cutter(string operation, double volume)
    {
        string cutter = _sketch.Boolean(operation, Beyond(0, 0, 3), Beyond(1, 0, 0));
        ShapeAssert.Solid(volume, _sketch.ShapeOf(_sketch.Boolean("DIFFERENCE", _sketch.Block(2, 1, 4), cutter)));
    }

    [Fact]
    public void Half_spaces_alone_are_a_solid_only_if_they_close_it()
    {
        string edge = _sketch.Boolean("INTERSECTION", Beyond(1, 0, 0), Beyond(0, 1, 0));
        string wedge = _sketch.Boolean("INTERSECTION", edge, Beyond(0, 0, 1));
        string corner = _sketch.Boolean("DIFFERENCE", wedge, Beyond(2, 2, 2));

        ShapeAssert.Problem(wedge, "without an end", _sketch.ShapeOf(wedge));
        ShapeAssert.Solid(27 / 6.0, _sketch.ShapeOf(corner));
    }

    [Fact]
    public void The_box_of_a_half_space_changes_nothing()
    {
        string box = _sketch.Add($"IFCBOUNDINGBOX({_sketch.Point(0, 0, 0)},0.5,0.5,0.5)");
        string boxed = _sketch.Add($"IFCBOXEDHALFSPACE({PlaneAt(1)},.F.,{box})");
        ShapeAssert.Solid(1, _sketch.ShapeOf(_sketch.Boolean("DIFFERENCE", _sketch.Extrusion(1, 1, 4), boxed)));
    }

    [Theory]
    [InlineData(1, 5)]
    [InlineData(2, 2)]
    [InlineData(9, 2)]
    public void A_bounded_half_space_cuts_only_over_its_polygon(double width, double volume)
    {
        string polygon = _sketch.Polygon((0, 0), (0, 1), (width, 1), (width, 0));
        string bounded = _sketch.Add($"IFCPOLYGONALBOUNDEDHALFSPACE({PlaneAt(1)},.F.,{_sketch.Origin},{polygon})");
        ShapeAssert.Solid(volume, _sketch.ShapeOf(_sketch.Boolean("DIFFERENCE", _sketch.Extrusion(2, 1, 4), bounded)));
    }

    [Fact]
    public void A_chain_of_thousands_of_cuts_needs_no_stack()
    {
        string tree = _sketch.Extrusion(1, 1, 30);
        for (int i = 0; i < 20_000; i++)
        {
            tree = _sketch.Boolean(
                "DIFFERENCE",
                tree,
                _sketch.Add($"IFCHALFSPACESOLID({PlaneAt(21 - ((i + 1) / 1000.0))},.F.)")
            );
        }

        ShapeAssert.Solid(1, _sketch.ShapeOf(tree));
    }

    [Fact]
    public void Runs_of_unions_and_of_differences_keep_their_order()
    {
        string bar = _sketch.Boolean("UNION", _sketch.Block(2, 1, 1), _sketch.Block(2, 1, 1, _sketch.Frame(2, 0, 0)));
        string cut = _sketch.Boolean("DIFFERENCE", bar, _sketch.Block(2, 1, 1, _sketch.Frame(1, 0, 0)));
        ShapeAssert.Solid(
            3,
            _sketch.ShapeOf(_sketch.Boolean("UNION", cut, _sketch.Block(1, 1, 1, _sketch.Frame(1, 0, 0))))
        );
    }

    [Fact]
    public void A_result_that_is_used_twice_is_computed_once()
    {
        string tree = _sketch.Boolean("DIFFERENCE", _sketch.Block(2, 1, 1), _sketch.Block(1, 1, 1));
        long workOfOneLevel = _sketch.WorkOf(_sketch.Boolean("INTERSECTION", tree, tree));
        const int Levels = 80;
        for (int i = 0; i < Levels; i++)
        {
            tree = _sketch.Boolean("INTERSECTION", tree, tree);
        }

        ShapeAssert.Solid(1, _sketch.ShapeOf(tree, new MeshOptions { MaxWork = 2 * Levels * workOfOneLevel }));
    }

    [Fact]
    public void A_cycle_is_reported()
    {
        string block = _sketch.Block(1, 1, 1);
        string tree = _sketch.Boolean("UNION", block, _sketch.Boolean("UNION", _sketch.Ahead(2), block));
        ShapeAssert.Problem(tree, "operand of itself", _sketch.ShapeOf(tree));
    }

    [Fact]
    public void A_broken_cutter_costs_only_its_cut()
    {
        string broken = _sketch.Add($"IFCBLOCK({_sketch.Origin},$,1.,1.)");
        Shape shape = _sketch.ShapeOf(
            _sketch.Boolean(
                "DIFFERENCE",
                _sketch.Boolean("DIFFERENCE", _sketch.Block(3, 1, 1), broken),
                _sketch.Block(1, 1, 1)
            )
        );
        ShapeAssert.Problem(broken, "XLength", shape);
        Assert.Equal(2, shape.Volume!.Value, 1e-9);
    }

    /// <summary>The half-space that begins at a point, and leads away from the origin.</summary>
    private string Beyond(double x, double y, double z) =>
        _sketch.Add(
            $"IFCHALFSPACESOLID({_sketch.Add($"IFCPLANE({_sketch.Frame(x, y, z, _sketch.Direction(x, y, z))})")},.F.)"
        );

    private string PlaneAt(double height) => _sketch.Add($"IFCPLANE({_sketch.Frame(0, 0, height)})");
}
