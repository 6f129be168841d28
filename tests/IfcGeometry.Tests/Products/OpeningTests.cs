namespace IfcCodegen.Geometry.Tests.Products;

public sealed class OpeningTests
{
    private readonly Sketch _sketch = new();

    [Theory]
    [InlineData("Body", 10)]
    [InlineData("Reference", 12)]
    [InlineData("Box", 12)]
    public void Only_the_body_of_an_opening_cuts(string identifier, double volume)
    {
        string wall = _sketch.Wall(_sketch.Extrusion(4, 1, 3));
        _sketch.Opening(wall, _sketch.Representation(identifier, Door(1)));
        ShapeAssert.Solid(volume, _sketch.ShapeOf(wall));
        ShapeAssert.Solid(12, _sketch.ShapeOf(wall, new MeshOptions { SubtractOpenings = false }));
    }

    [Fact]
    public void The_openings_of_a_whole_cut_its_parts()
    {
        string whole = _sketch.Product("IFCWALL", []);
        string front = _sketch.Product("IFCBUILDINGELEMENTPART", [_sketch.Body(_sketch.Block(4, 0.5, 3))]);
        string back = _sketch.Product(
            "IFCBUILDINGELEMENTPART",
            [_sketch.Body(_sketch.Block(4, 0.5, 3))],
            _sketch.Frame(0, 0.5, 0)
        );
        _sketch.Aggregate(whole, front, back);
        _sketch.Opening(whole, _sketch.Body(Door(1)));
        Assert.Collection(_sketch.Shapes(), part => ShapeAssert.Solid(5, part), part => ShapeAssert.Solid(5, part));
    }

    [Fact]
    public void Cutting_one_use_of_a_map_spares_the_others()
    {
        string map = _sketch.Map(_sketch.Extrusion(4, 1, 3));
        string wall = _sketch.Wall(_sketch.Mapped(map), _sketch.Mapped(map, 10), _sketch.Mapped(map, 20));
        _sketch.Opening(wall, _sketch.Body(Door(11)));
        Shape shape = _sketch.ShapeOf(wall);
        ShapeAssert.Solid(34, shape);
        Assert.Same(shape.Parts[0].Mesh, shape.Parts[2].Mesh);
    }

    [Fact]
    public void A_broken_opening_is_reported_and_the_others_cut()
    {
        string wall = _sketch.Wall(_sketch.Extrusion(4, 1, 3));
        string broken = _sketch.Add($"IFCBLOCK({_sketch.Origin},1.,'wide',1.)");
        _sketch.Opening(wall, _sketch.Body(broken));
        _sketch.Opening(wall, _sketch.Body(Door(2)));
        Shape shape = _sketch.ShapeOf(wall);
        ShapeAssert.Problem(broken, "YLength", shape);
        Assert.Equal(10, shape.Volume!.Value, 1e-9);
    }

    [Fact]
    public void A_product_that_is_cut_away_says_so()
    {
        string wall = _sketch.Wall(Door(1));
        _sketch.Opening(wall, _sketch.Body(_sketch.Extrusion(4, 1, 3)));
        ShapeAssert.Problem(wall, "leave nothing", _sketch.ShapeOf(wall));
    }

    [Fact]
    public void An_opening_of_too_many_triangles_is_left_out()
    {
        string wall = _sketch.Wall(_sketch.Extrusion(4, 1, 3));
        string map = _sketch.Map(_sketch.Add($"IFCSPHERE({_sketch.Origin},100.)"));
        string opening = _sketch.Opening(
            wall,
            _sketch.Body([.. Enumerable.Range(0, 200).Select(i => _sketch.Mapped(map, i))])
        );
        Shape shape = _sketch.ShapeOf(wall);
        ShapeAssert.Problem(opening, "more than 2,000,000", shape);
        Assert.Equal(12, shape.Volume!.Value, 1e-9);
    }

    private string Door(double x) => _sketch.Extrusion(1, 1, 2, _sketch.Frame(x, 0, 0));
}
