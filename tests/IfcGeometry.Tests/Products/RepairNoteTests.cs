namespace IfcCodegen.Geometry.Tests.Products;

public sealed class RepairNoteTests
{
    private static readonly MeshOptions Strict = new() { Strict = true };

    private readonly Sketch _sketch = new();

    [Fact]
    public void A_turned_face_is_a_repair_that_strict_mode_makes_too()
    {
        string shell = _sketch.Shell(
            _sketch.CubeFaces(0, 1, (face, corners) => face == 0 ? Reversed(corners) : corners)
        );

        Shape shape = _sketch.ShapeOf(shell, Strict);

        ShapeAssert.Solid(1, shape);
        ShapeAssert.Note(ShapeNoteKind.Repair, shell, "turned over", shape);
    }

    [Fact]
    public void A_shell_that_is_inside_out_is_noted_but_a_void_is_not()
    {
        string inward = _sketch.Shell(_sketch.CubeFaces(1, 2, (_, corners) => Reversed(corners)));
        string hollow = _sketch.Add($"IFCFACETEDBREPWITHVOIDS({_sketch.Shell(_sketch.CubeFaces(0, 3))},({inward}))");

        ShapeAssert.Note(ShapeNoteKind.Repair, inward, "faces inwards", _sketch.ShapeOf(inward));
        Assert.Empty(_sketch.ShapeOf(hollow).Notes);
    }

    [Fact]
    public void Filling_a_gap_is_a_guess()
    {
        string shell = _sketch.Shell(_sketch.CubeFaces(0, 1)[1..]);

        ShapeAssert.Note(ShapeNoteKind.Guess, shell, "filled", _sketch.ShapeOf(shell));
        ShapeAssert.Problem(shell, "said to be closed", _sketch.ShapeOf(shell, Strict));
    }

    [Fact]
    public void Closing_an_open_cutter_is_a_guess()
    {
        string wall = _sketch.Wall(_sketch.Block(2, 2, 2));
        string tub = _sketch.Add($"IFCOPENSHELL({Sketch.List(_sketch.CubeFaces(1, 3)[1..])})");
        string opening = _sketch.Opening(wall, _sketch.Body(tub));

        ShapeAssert.Solid(7, _sketch.ShapeOf(wall));
        ShapeAssert.Note(ShapeNoteKind.Guess, opening, "filled", _sketch.ShapeOf(wall));
        ShapeAssert.Problem(opening, "not closed", _sketch.ShapeOf(wall, Strict));
    }

    private static string[] Reversed(string[] corners) => [.. Enumerable.Reverse(corners)];
}
