using IfcCodegen.Tests;

namespace IfcCodegen.Geometry.Tests.Products;

public sealed class UnknownProductTests
{
    private readonly Sketch _sketch = new();

    [Fact]
    public void It_is_placed_cut_and_exported_as_any_product_and_that_is_noted()
    {
        string wall = _sketch.Product("IFCFUTUREWALL", [Cube(2)], _sketch.Frame(-1, 0, 0), name: "Novel");
        _sketch.Opening(wall, Cube(1));

        List<Shape> shapes = _sketch.Shapes();
        Shape shape = Assert.Single(shapes);
        ShapeAssert.Solid(7, shape);
        ShapeAssert.Box(new(-1, 0, 0), new(1, 2, 2), shape.Bounds);
        ShapeAssert.Note(ShapeNoteKind.Guess, wall, "unknown", shape);
        ShapeAssert.Solid(7, _sketch.ShapeOf(wall));

        using var obj = new StringWriter();
        using var glb = new MemoryStream();
        shapes.WriteObj(obj);
        shapes.WriteGlb(glb);
        Assert.Contains("_Novel", obj.ToString(), StringComparison.Ordinal);
        Assert.True(glb.ToArray().AsSpan().IndexOf("IFCFUTUREWALL"u8) > 0);
    }

    [Fact]
    public void It_is_found_in_a_model_that_is_read_as_a_release()
    {
        _sketch.Opening(_sketch.Product("IFCFUTUREWALL", [Cube(2)]), Cube(1));
        using StepModel model = _sketch.Open(Releases.Named("IFC4"));
        ShapeAssert.Solid(7, Assert.Single(model.GetShapes(cancellation: TestContext.Current.CancellationToken)));
    }

    [Fact]
    public void Strict_mode_names_it_in_a_problem()
    {
        string wall = _sketch.Product("IFCFUTUREWALL", [Cube(1)]);
        Shape shape = Assert.Single(_sketch.Shapes(new MeshOptions { Strict = true }));
        ShapeAssert.Problem(wall, "unknown", shape);
        Assert.Empty(shape.Parts);
    }

    [Theory]
    [InlineData("'a',{0}", "its shape where")]
    [InlineData("'a',$,$,$,$,#9999,{0}", "no placement")]
    public void One_that_is_not_laid_out_as_a_product_is_named_in_a_problem(string values, string words)
    {
        string shape = _sketch.Add($"IFCPRODUCTDEFINITIONSHAPE($,$,({Cube(1)}))");
        string thing = _sketch.Add($"IFCFUTURETHING({values.Replace("{0}", shape, StringComparison.Ordinal)})");
        ShapeAssert.Problem(thing, words, Assert.Single(_sketch.Shapes()));
    }

    [Fact]
    public void Unknown_instances_without_a_shape_are_passed_over()
    {
        _sketch.Add($"IFCFUTURETHING('a',#9999,{_sketch.Origin})");
        _sketch.Add($"IFCFUTURETHING('a',,(");
        _sketch.Product("IFCFUTUREWALL", []);
        Assert.Empty(_sketch.Shapes());
    }

    [Fact]
    public void An_unknown_opening_is_not_shown_as_a_solid_and_its_host_says_so()
    {
        string wall = _sketch.Product("IFCWALL", [Cube(2)]);
        string opening = _sketch.Product("IFCFUTUREOPENING", [Cube(1)]);
        string voiding = _sketch.Add($"IFCRELVOIDSELEMENT({_sketch.NewGuid},$,$,$,{wall},{opening})");
        ShapeAssert.Problem(voiding, "not cut", Assert.Single(_sketch.Shapes()));
    }

    private string Cube(double size) => _sketch.Body(_sketch.Block(size, size, size));
}
