namespace IfcCodegen.Geometry.Tests.Products;

public sealed class MappedItemTests
{
    private readonly Sketch _sketch = new();

    [Fact]
    public void Products_share_the_mesh_of_a_map()
    {
        string map = _sketch.Map(_sketch.Block(1, 1, 1));
        for (int i = 0; i < 200; i++)
        {
            _sketch.Wall(_sketch.Mapped(map, i));
        }

        List<Shape> shapes = _sketch.Shapes();
        Assert.Equal(Enumerable.Range(0, 200).Select(i => (double)i), shapes.Select(shape => shape.Bounds.Min.X));
        Assert.Single(shapes.Select(shape => shape.Parts[0].Mesh).Distinct());
    }

    [Fact]
    public void The_origin_of_a_map_applies_before_an_uneven_mirror()
    {
        string map = _sketch.Add(
            $"IFCREPRESENTATIONMAP({_sketch.Frame(1, 0, 0)},{_sketch.Body(_sketch.Block(1, 1, 1))})"
        );
        string axes = $"{_sketch.Direction(-1, 0, 0)},{_sketch.Direction(0, 1, 0)}";
        string mirror = _sketch.Add(
            $"IFCCARTESIANTRANSFORMATIONOPERATOR3DNONUNIFORM({axes},{_sketch.Point(0, 0, 0)},2.,$,1.,3.)"
        );
        Shape shape = _sketch.ShapeOf(
            _sketch.Wall(_sketch.Mapped(_sketch.Map(_sketch.Add($"IFCMAPPEDITEM({map},{mirror})")), 10))
        );
        ShapeAssert.Solid(6, shape);
        ShapeAssert.Box(new(6, 0, 0), new(8, 1, 3), shape.Bounds);
        Assert.Equal(22, shape.Area, 1e-9);
    }

    [Fact]
    public void Every_product_hears_once_of_a_repair_in_a_map()
    {
        string shell = _sketch.Shell(_sketch.CubeFaces(0, 2)[1..]);
        string map = _sketch.Map(_sketch.Add($"IFCFACETEDBREP({shell})"));
        for (int i = 0; i < 20; i++)
        {
            _sketch.Wall(_sketch.Mapped(map), _sketch.Mapped(map, 5));
        }

        List<Shape> shapes = _sketch.Shapes();
        Assert.Equal(20, shapes.Count);
        Assert.All(shapes, shape => Assert.Equal(Sketch.IdOf(shell), Assert.Single(shape.Notes).Instance.InstanceId));
    }

    [Fact]
    public void A_map_that_holds_itself_is_reported()
    {
        string block = _sketch.Block(1, 1, 1);
        string mapped = _sketch.Mapped(_sketch.Map(block, _sketch.Ahead(5)));
        Shape shape = _sketch.ShapeOf(_sketch.Wall(mapped));
        ShapeAssert.Problem(mapped, "holds it", shape);
        Assert.Single(shape.Parts);
    }

    [Fact]
    public void Explosive_nesting_ends_at_the_limit()
    {
        string item = _sketch.Block(1, 1, 1);
        for (int level = 0; level < 30; level++)
        {
            string map = _sketch.Map(item);
            item = _sketch.Mapped(_sketch.Map(_sketch.Mapped(map), _sketch.Mapped(map, 1)));
        }

        Shape shape = _sketch.ShapeOf(_sketch.Wall(item));
        ShapeAssert.Problem(item, "more than 100,000", shape);
        Assert.InRange(shape.Parts.Count, 1, 100_000);
    }
}
