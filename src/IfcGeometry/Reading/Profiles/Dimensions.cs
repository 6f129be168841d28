namespace IfcCodegen.Geometry.Reading;

/// <summary>Checks the sizes of profiles, sweeps and primitives.</summary>
internal static class Dimensions
{
    /// <summary>The greatest size in metres: more than twice around the Earth, and far from overflow when cubed.</summary>
    public const double Greatest = 1e8;

    public static double Positive(double size, StepEntity owner, ShapeContext context) =>
        size switch
        {
            > 0 when size * context.Metres <= Greatest => size,
            > 0 => throw new GeometryException(
                FormattableString.Invariant($"A size of {size} is past the limit of {Greatest / 1000} km."),
                owner
            ),
            _ => throw new GeometryException(
                FormattableString.Invariant($"A size that must be positive is {size}."),
                owner
            ),
        };
}
