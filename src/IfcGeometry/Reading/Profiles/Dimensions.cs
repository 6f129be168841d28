using IfcCodegen.Geometry.Profiles;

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
            throw new GeometryException(Wording.Of($"A size that must be positive is {size}."), owner);
        }

        if (!IsWithinLimit(size, context))
        {
            throw PastLimit(Wording.Of($"A size of {size}"), owner);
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

    /// <summary>The size of the hole that a profile's walls leave, or zero if they leave none.</summary>
    public static double Bore(double size, StepEntity owner, ShapeContext context)
    {
        if (size < -context.Tolerance.Coincidence)
        {
            context.GuessOrRefuse(owner, "Its wall is thicker than half its width.", "It is taken as solid.");
        }

        return size > context.Tolerance.Coincidence ? size : 0;
    }

    /// <summary>Notes fillets that had to shrink.</summary>
    public static void CheckFit(Fillet[] fillets, StepEntity owner, ShapeContext context)
    {
        if (Array.Exists(fillets, fillet => fillet.IsShrunk))
        {
            context.GuessOrRefuse(
                owner,
                "Its fillets are too large for the edges between them.",
                "They are shrunk until they fit."
            );
        }
    }

    private static bool IsWithinLimit(double size, ShapeContext context) => size * context.Metres <= MaxMetres;

    private static GeometryException PastLimit(string subject, StepEntity owner) =>
        new(Wording.Of($"{subject} is past the limit of {MaxMetres / 1000} km."), owner);
}
