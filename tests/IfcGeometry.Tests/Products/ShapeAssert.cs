namespace IfcCodegen.Geometry.Tests.Products;

internal static class ShapeAssert
{
    private const double VolumeSlack = 1e-6;

    public static void Solid(double volume, Shape shape)
    {
        Assert.Empty(shape.Problems);
        Assert.True(shape.IsClosed);
        Assert.Equal(volume, shape.Volume!.Value, VolumeSlack);
    }

    public static void Box(Vector3d min, Vector3d max, Bounds3d bounds, double slack = 1e-8) =>
        Assert.True(
            (bounds.Min - min).Length <= slack && (bounds.Max - max).Length <= slack,
            $"The box is {bounds.Min} to {bounds.Max}, not {min} to {max}."
        );

    public static void Problem(string reference, string words, Shape shape)
    {
        ShapeProblem problem = Assert.Single(shape.Problems);
        Assert.Contains(words, problem.Cause, StringComparison.Ordinal);
        Assert.Equal(Sketch.IdOf(reference), problem.Instance.InstanceId);
    }

    /// <summary>The shape has exactly one note that holds the words.</summary>
    public static void Note(ShapeNoteKind kind, string reference, string words, Shape shape)
    {
        ShapeNote note = Assert.Single(shape.Notes, note => note.Message.Contains(words, StringComparison.Ordinal));
        Assert.Equal((kind, Sketch.IdOf(reference)), (note.Kind, note.Instance.InstanceId));
    }
}
