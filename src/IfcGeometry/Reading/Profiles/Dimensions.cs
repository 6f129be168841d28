namespace IfcCodegen.Geometry.Reading;

/// <summary>Checks the sizes of profiles, sweeps and primitives.</summary>
internal static class Dimensions
{
    /// <summary>
    /// The greatest size in metres: more than twice around the Earth, and far from overflow when cubed.
    /// </summary>
    public const double MaxMetres = 1e8;

    public static double Positive(double size, StepEntity owner, ShapeContext context)
    {
        if (size is not > 0)
        {
            throw new GeometryException(FormattableString.Invariant($"A size that must be positive is {size}."), owner);
        }

        if (!IsWithinLimit(size, context))
        {
            throw PastLimit(FormattableString.Invariant($"A size of {size}"), owner);
        }

        return size;
    }

    public static void CheckReach(Vector2d point, StepEntity owner, ShapeContext context)
    {
        if (!IsWithinLimit(point.Length, context))
        {
            throw PastLimit($"The point {point}", owner);
        }
    }

    private static bool IsWithinLimit(double size, ShapeContext context) => size * context.Metres <= MaxMetres;

    private static GeometryException PastLimit(string subject, StepEntity owner) =>
        new(FormattableString.Invariant($"{subject} is past the limit of {MaxMetres / 1000} km."), owner);
}
