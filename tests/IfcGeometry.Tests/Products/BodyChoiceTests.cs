namespace IfcCodegen.Geometry.Tests.Products;

public sealed class BodyChoiceTests
{
    private static readonly MeshOptions Strict = new() { Strict = true };

    private readonly Sketch _sketch = new();

    [Theory]
    [InlineData("PLAN_VIEW", false)]
    [InlineData("PLAN_VIEW", true)]
    [InlineData("MODEL_VIEW", false)]
    [InlineData("MODEL_VIEW", true)]
    public void A_body_of_curves_does_not_hide_the_solid(string view, bool isMapped)
    {
        string outline = isMapped ? _sketch.Mapped(_sketch.Map(Outline())) : Outline();
        Shape shape = WallWith(_sketch.BodyFor(view, outline), _sketch.BodyFor("MODEL_VIEW", Cube(2)));
        ShapeAssert.Solid(8, shape);
        Assert.Empty(shape.Notes);
    }

    [Theory]
    [InlineData("PLAN_VIEW")]
    [InlineData("SECTION_VIEW")]
    [InlineData("SKETCH_VIEW")]
    public void A_solid_for_drawings_is_used_only_where_there_is_no_other(string view)
    {
        string simplified = _sketch.BodyFor(view, Cube(1));
        ShapeAssert.Solid(8, WallWith(simplified, _sketch.BodyFor("MODEL_VIEW", Cube(2))));
        ShapeAssert.Solid(8, WallWith(simplified, _sketch.Representation("Body-FallBack", Cube(2))));
        ShapeAssert.Solid(1, WallWith(Box(), simplified));
    }

    [Fact]
    public void An_empty_body_gives_way_to_the_fallback() =>
        ShapeAssert.Solid(8, WallWith(_sketch.Body(), _sketch.Representation("Body-FallBack", Cube(2))));

    [Fact]
    public void An_opening_with_a_plan_listed_first_still_cuts()
    {
        string wall = _sketch.Wall(Cube(2));
        _sketch.Opening(wall, _sketch.BodyFor("PLAN_VIEW", Outline()), _sketch.Body(Cube(1)));
        ShapeAssert.Solid(7, _sketch.ShapeOf(wall));
    }

    [Fact]
    public void A_missing_representation_costs_only_itself()
    {
        Shape shape = WallWith("#9999", _sketch.Body(Cube(2)));
        Assert.Contains("#9999", Assert.Single(shape.Problems).Cause, StringComparison.Ordinal);
        Assert.Equal(8, shape.Volume!.Value, 1e-9);
    }

    [Fact]
    public void Nested_maps_of_curves_are_searched_once_each()
    {
        string item = Outline();
        for (int level = 0; level < 20; level++)
        {
            string map = _sketch.Map(item);
            item = _sketch.Mapped(_sketch.Map(_sketch.Mapped(map), _sketch.Mapped(map, 1)));
        }

        string wall = _sketch.Product("IFCWALL", [_sketch.BodyFor("PLAN_VIEW", item), _sketch.Body(Cube(1))]);
        Assert.InRange(_sketch.WorkOf(wall), 1, 20_000);
    }

    [Fact]
    public void A_box_for_a_body_is_a_guess()
    {
        string wall = _sketch.Product("IFCWALL", [Box()]);
        ShapeAssert.Note(ShapeNoteKind.Guess, wall, "bounding box", _sketch.ShapeOf(wall));

        Shape strict = _sketch.ShapeOf(wall, Strict);
        Assert.Empty(strict.Parts);
        ShapeAssert.Note(ShapeNoteKind.Omission, wall, "no body", strict);
    }

    [Fact]
    public void A_split_body_is_noted()
    {
        string wall = _sketch.Product("IFCWALL", [_sketch.Body(Cube(1)), _sketch.Body(Cube(2))]);
        Shape shape = _sketch.ShapeOf(wall);
        ShapeAssert.Solid(9, shape);
        ShapeAssert.Note(ShapeNoteKind.Repair, wall, "split", shape);
    }

    [Theory]
    [InlineData("IFCWALL", "Axis", false, true)]
    [InlineData("IFCWALL", "Body", false, true)]
    [InlineData("IFCWALL", "Reference", true, true)]
    [InlineData("IFCVIRTUALELEMENT", "Surface", true, true)]
    [InlineData("IFCVIRTUALELEMENT", "FootPrint", false, false)]
    [InlineData("IFCBUILDINGSTOREY", "FootPrint", false, false)]
    public void A_product_that_a_user_would_miss_says_why_it_is_not_shown(
        string entity,
        string identifier,
        bool isSolid,
        bool isNoted
    )
    {
        string product = _sketch.Product(entity, [_sketch.Representation(identifier, isSolid ? Cube(1) : Outline())]);
        List<Shape> shapes = _sketch.Shapes();
        Assert.Equal(isNoted ? 1 : 0, shapes.Count);
        Assert.All(shapes, shape => ShapeAssert.Note(ShapeNoteKind.Omission, product, "not shown", shape));
    }

    [Fact]
    public void The_colour_of_an_operand_is_a_guess()
    {
        string block = Cube(2);
        string cut = _sketch.Boolean("DIFFERENCE", block, Cube(1));
        _sketch.Paint(block, new Colour(1, 0, 0));

        Shape shape = _sketch.ShapeOf(cut);
        Assert.Equal(new Colour(1, 0, 0), shape.Parts[0].Colour);
        ShapeAssert.Note(ShapeNoteKind.Guess, cut, "first operand", shape);
        Assert.Null(_sketch.ShapeOf(cut, Strict).Parts[0].Colour);
    }

    private string Cube(double size) => _sketch.Block(size, size, size);

    private string Outline() => _sketch.Polygon((0, 0), (1, 0), (1, 1));

    private string Box() =>
        _sketch.Representation("Box", _sketch.Add($"IFCBOUNDINGBOX({_sketch.Point(0, 0, 0)},3.,3.,3.)"));

    private Shape WallWith(params string[] representations) =>
        _sketch.ShapeOf(_sketch.Product("IFCWALL", representations));
}
