namespace IfcCodegen.Geometry;

/// <summary>
/// The problems and notes that reading something gave. A cache keeps them beside its value, and repeats them to every
/// shape that uses the value.
/// </summary>
internal sealed class Remarks(ShapeProblem[] problems, ShapeNote[] notes)
{
    public static Remarks None { get; } = new([], []);

    public ShapeProblem[] Problems => problems;

    public ShapeNote[] Notes => notes;

    public int Count => problems.Length + notes.Length;
}
