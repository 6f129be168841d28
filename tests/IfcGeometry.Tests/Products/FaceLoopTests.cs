namespace IfcCodegen.Geometry.Tests.Products;

/// <summary>Which loops of a face are holes.</summary>
public sealed class FaceLoopTests
{
    private readonly Sketch _sketch = new();

    [Fact]
    public void A_loop_in_the_notch_of_an_outline_is_a_face_of_its_own()
    {
        string face = _sketch.Face(Square(2, 2, 1), Loop((0, 0), (4, 0), (4, 1), (1, 1), (1, 4), (0, 4)));

        Shape shape = _sketch.ShapeOf(face);

        Assert.Equal(7 + 1, shape.Area, 1e-9);
        ShapeAssert.Note(ShapeNoteKind.Repair, face, "a face of its own", shape);
    }

    [Fact]
    public void A_loop_in_a_hole_is_an_island_and_may_have_holes()
    {
        string face = _sketch.Face(Square(3, 3, 1), Square(0, 0, 7), Square(2, 2, 3), Square(1, 1, 5));

        Assert.Equal(49 - 25 + 9 - 1, _sketch.ShapeOf(face).Area, 1e-9);
    }

    [Fact]
    public void A_hole_whose_middle_lies_in_the_notch_is_still_a_hole()
    {
        string[] outline = Loop((0, 0), (9, 0), (9, 3), (3, 3), (3, 9), (0, 9));
        string[] hole = Loop((1, 1), (8, 1), (8, 2), (2, 2), (2, 8), (1, 8));

        Shape shape = _sketch.ShapeOf(_sketch.Face(outline, hole));

        Assert.Equal(45 - 13, shape.Area, 1e-9);
        Assert.Empty(shape.Notes);
    }

    [Fact]
    public void A_hole_may_touch_its_outline()
    {
        Shape shape = _sketch.ShapeOf(_sketch.Face(Square(0, 0, 4), Square(1, 0, 2)));

        Assert.Equal(16 - 4, shape.Area, 1e-9);
    }

    private string[] Square(double x, double y, double size) =>
        Loop((x, y), (x + size, y), (x + size, y + size), (x, y + size));

    private string[] Loop(params (double X, double Y)[] corners) =>
        Array.ConvertAll(corners, corner => _sketch.Point(corner.X, corner.Y, 0));
}
