using IfcCodegen.Tests;

namespace IfcCodegen.Geometry.Tests.Products;

public sealed class ProjectionTests
{
    private readonly Sketch _sketch = new();

    [Theory]
    [InlineData(1, 12 + 3)]
    [InlineData(0.5, 12 + 1.5)]
    public void A_projection_and_its_host_are_one_solid(double y, double volume)
    {
        string wall = Wall();
        _sketch.Projection(wall, Pier(), _sketch.Frame(1, y, 0));
        Shape shape = _sketch.ShapeOf(wall);
        ShapeAssert.Solid(volume, shape);
        Assert.Single(shape.Parts);
    }

    [Fact]
    public void It_finds_its_host_in_a_model_that_is_read_as_a_release()
    {
        string wall = Wall();
        _sketch.Projection(wall, Pier(), _sketch.Frame(1, 1, 0));
        using StepModel model = _sketch.Open(Releases.Named("IFC4"));
        ShapeAssert.Solid(
            15,
            model.Find(Sketch.IdOf(wall))!.GetShape(cancellation: TestContext.Current.CancellationToken)
        );
    }

    [Fact]
    public void The_openings_of_the_host_cut_its_projection_and_not_the_other_way()
    {
        string wall = Wall();
        string pier = _sketch.Projection(wall, Pier(), _sketch.Frame(1, 1, 0));
        _sketch.Opening(wall, _sketch.Body(_sketch.Block(1, 2, 1, _sketch.Frame(1, 0, 0))));
        _sketch.Opening(pier, _sketch.Body(_sketch.Block(1, 2, 1, _sketch.Frame(1, 0, 2))));

        ShapeAssert.Solid(15 - 2 - 1, _sketch.ShapeOf(wall));
        ShapeAssert.Solid(15, _sketch.ShapeOf(wall, new MeshOptions { SubtractOpenings = false }));
    }

    [Fact]
    public void A_projection_joins_the_use_of_a_map_that_it_meets_in_a_turned_host()
    {
        string map = _sketch.Map(_sketch.Extrusion(4, 1, 3));
        string turned = _sketch.Frame(5, 0, 0, _sketch.Direction(0, 0, 1), _sketch.Direction(0, 1, 0));
        string wall = _sketch.Product("IFCWALL", [_sketch.Body(_sketch.Mapped(map), _sketch.Mapped(map, 10))], turned);
        _sketch.Projection(wall, Pier(), _sketch.Frame(4.5, 11, 0));

        Shape shape = _sketch.ShapeOf(wall);
        Assert.Equal([12, 13.5], shape.Parts.Select(part => Math.Round(part.Mesh.Volume!.Value, 9)));
        ShapeAssert.Box(new(4, 0, 0), new(5.5, 14, 3), shape.Bounds);
    }

    [Fact]
    public void A_projection_that_misses_its_host_is_a_part_of_its_own()
    {
        string wall = Wall();
        _sketch.Projection(wall, Pier(), _sketch.Frame(1, 5, 0));
        Shape shape = _sketch.ShapeOf(wall);
        ShapeAssert.Solid(15, shape);
        Assert.Equal(2, shape.Parts.Count);
    }

    [Fact]
    public void A_whole_model_shows_a_projection_once_and_says_where()
    {
        string wall = Wall();
        string pier = _sketch.Projection(wall, Pier(), _sketch.Frame(1, 1, 0));

        List<Shape> shapes = _sketch.Shapes();
        Assert.Equal(15, shapes.Sum(shape => shape.Volume ?? 0), 1e-9);
        ShapeAssert.Note(ShapeNoteKind.Omission, pier, $"part of {wall}", shapes[1]);
        ShapeAssert.Solid(3, _sketch.ShapeOf(pier));
        ShapeAssert.Solid(3, _sketch.Shapes(new MeshOptions { IncludeOpenings = true })[1]);
    }

    [Fact]
    public void A_projection_is_shown_alone_where_no_host_shows_it()
    {
        _sketch.Projection(_sketch.Product("IFCWALL", []), Pier());
        _sketch.Projection("#9999", Pier());
        _sketch.Projection(_sketch.Projection(Wall(), Pier(), _sketch.Frame(1, 1, 0)), Pier(), _sketch.Frame(1, 2, 0));

        Assert.Equal(3 + 3 + 15 + 3, _sketch.Shapes().Sum(shape => shape.Volume ?? 0), 1e-9);
    }

    [Fact]
    public void A_broken_projection_costs_only_itself()
    {
        string wall = Wall();
        string broken = _sketch.Add($"IFCBLOCK({_sketch.Origin},1.,'wide',1.)");
        _sketch.Projection(wall, broken);
        _sketch.Projection(wall, Pier(), _sketch.Frame(1, 1, 0));

        Shape shape = _sketch.ShapeOf(wall);
        ShapeAssert.Problem(broken, "YLength", shape);
        Assert.Equal(15, shape.Volume!.Value, 1e-9);
    }

    private string Wall() => _sketch.Wall(_sketch.Extrusion(4, 1, 3));

    private string Pier() => _sketch.Extrusion(1, 1, 3);
}
