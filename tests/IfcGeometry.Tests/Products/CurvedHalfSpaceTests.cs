namespace IfcCodegen.Geometry.Tests.Products;

public sealed class CurvedHalfSpaceTests
{
    private const double BlockVolume = 4 * 4 * 4;
    private const double Cylinder = Math.PI * 4;
    private const double Sphere = Math.PI * 4 / 3;
    private const double Torus = 2 * Math.PI * Math.PI * 1.2 * 0.5 * 0.5;

    private static readonly MeshOptions Fine = new() { Quality = MeshQuality.Fine };

    private readonly Sketch _sketch = new();

    [Theory]
    [InlineData("IFCCYLINDRICALSURFACE", "1.", Cylinder)]
    [InlineData("IFCSPHERICALSURFACE", "1.", Sphere)]
    [InlineData("IFCTOROIDALSURFACE", "1.2,0.5", Torus)]
    public void The_material_lies_inside_where_the_flag_agrees(string entity, string radii, double inside)
    {
        string surface = _sketch.Add($"{entity}({_sketch.Frame(2, 2, 2, _sketch.Direction(0, 1, 0))},{radii})");

        AssertVolume(inside, VolumeOf("INTERSECTION", surface, ".T."));
        AssertVolume(inside, VolumeOf("DIFFERENCE", surface, ".F."));
        AssertVolume(inside, BlockVolume - VolumeOf("DIFFERENCE", surface, ".T."));
        AssertVolume(inside, BlockVolume - VolumeOf("INTERSECTION", surface, ".F."));
    }

    [Fact]
    public void A_torus_lies_around_the_axis_of_its_position()
    {
        string torus = _sketch.Add($"IFCTOROIDALSURFACE({_sketch.Frame(2, 2, 2)},1.2,0.5)");

        Shape ring = _sketch.ShapeOf(Cut("INTERSECTION", torus, ".T."), Fine);

        ShapeAssert.Box(new(0.3, 0.3, 1.5), new(3.7, 3.7, 2.5), ring.Bounds, slack: 0.005);
    }

    [Fact]
    public void A_polygon_bounds_a_curved_half_space_too()
    {
        string cylinder = _sketch.Add($"IFCCYLINDRICALSURFACE({_sketch.Frame(2, 2, 0)},1.)");
        string polygon = _sketch.Polygon((0, 0), (2, 0), (2, 4), (0, 4));
        string half = _sketch.Add($"IFCPOLYGONALBOUNDEDHALFSPACE({cylinder},.T.,{_sketch.Origin},{polygon})");

        Shape shape = _sketch.ShapeOf(_sketch.Boolean("DIFFERENCE", _sketch.Block(4, 4, 4), half), Fine);

        AssertVolume(Cylinder / 2, BlockVolume - shape.Volume!.Value);
    }

    [Fact]
    public void The_inside_of_a_cylinder_has_no_end()
    {
        string cylinder = _sketch.Add($"IFCCYLINDRICALSURFACE({_sketch.Origin},1.)");
        string union = Cut("UNION", cylinder, ".T.");

        ShapeAssert.Problem(union, "without an end", _sketch.ShapeOf(union));
    }

    [Fact]
    public void A_radius_that_is_not_positive_costs_only_the_cut()
    {
        string sphere = _sketch.Add($"IFCSPHERICALSURFACE({_sketch.Origin},0.)");

        Shape shape = _sketch.ShapeOf(Cut("DIFFERENCE", sphere, ".T."));

        ShapeAssert.Problem(sphere, "left out", shape);
        Assert.Equal(BlockVolume, shape.Volume!.Value, 1e-9);
    }

    private static void AssertVolume(double expected, double actual) =>
        Assert.Equal(expected, actual, expected * 0.005);

    private string Cut(string operation, string surface, string flag) =>
        _sketch.Boolean(operation, _sketch.Block(4, 4, 4), _sketch.Add($"IFCHALFSPACESOLID({surface},{flag})"));

    private double VolumeOf(string operation, string surface, string flag)
    {
        Shape shape = _sketch.ShapeOf(Cut(operation, surface, flag), Fine);
        Assert.Empty(shape.Problems);
        return shape.Volume!.Value;
    }
}
