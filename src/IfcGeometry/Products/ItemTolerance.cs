using IfcCodegen.Core;
using IfcCodegen.Geometry.Reading;

namespace IfcCodegen.Geometry.Products;

/// <summary>How the tolerance of one use of an item differs from the model's.</summary>
/// <param name="Scale">The most that mapped items enlarge it by in any direction.</param>
/// <param name="Precision">As in <see cref="Tolerance.Precision"/>, before that scaling.</param>
internal readonly record struct ItemTolerance(double Scale, double Precision)
{
    /// <summary>Exporters write 0.01 whatever their unit, and a centimetre would swallow real features.</summary>
    private const double MaxPrecisionInMetres = 0.001;

    /// <summary>A scale this little above a power of two counts as that power, as rounded axes give.</summary>
    private const double ScaleSlack = 0.01;

    /// <summary>Rounding can part two points by one step along each of three axes.</summary>
    private static readonly double DiagonalOfOneStep = Math.Sqrt(3);

    /// <summary>The tolerance for cutting an item where it is placed.</summary>
    public static ItemTolerance Of(PlacedItem placed)
    {
        (Vector3d x, Vector3d y, Vector3d z, _) = placed.Transform;
        double squaredScale = Math.Max(x.LengthSquared, Math.Max(y.LengthSquared, z.LengthSquared));
        bool isUnscaled = Math.Abs(squaredScale - 1) <= Epsilon.Threshold;
        return new ItemTolerance(isUnscaled ? 1 : Math.Sqrt(squaredScale), placed.Precision);
    }

    /// <summary>
    /// The tolerance for reading an item. Its scale is rounded up to a power of two, so that uses of like size share
    /// one mesh.
    /// </summary>
    public static ItemTolerance ForReading(PlacedItem placed)
    {
        ItemTolerance exact = Of(placed);
        int exponent = (int)Math.Ceiling(Math.Log2(exact.Scale / (1 + ScaleSlack)));
        return exact with { Scale = Math.ScaleB(1, exponent) };
    }

    /// <summary>What the context of a representation says of its rounding, or zero if that changes nothing.</summary>
    public static double PrecisionOf(IfcRepresentation representation, ShapeContext context)
    {
        double stated;
        try
        {
            stated = StatedPrecision(representation.ContextOfItems);
        }
        catch (StepAttributeException exception)
        {
            context.NoteRepair(exception.Instance, "The context's Precision cannot be read, so the default is used.");
            return 0;
        }

        bool isCoarse = stated > context.Tolerance.Coincidence * (1 + Epsilon.Threshold);
        return isCoarse ? Math.Min(stated * DiagonalOfOneStep, MaxPrecisionInMetres / context.Metres) : 0;
    }

    /// <summary>A context with this tolerance. Its remarks and its work go to the given one.</summary>
    public ShapeContext ApplyTo(ShapeContext context)
    {
        Tolerance tolerance = context.Tolerance with { Precision = Precision };
        if (Scale == 1)
        {
            return Precision == 0 ? context : context with { Tolerance = tolerance };
        }

        // The model's cache holds curves as they were read with the model's tolerance.
        return context with
        {
            Tolerance = tolerance.BeforeScaling(Scale),
            Curves = new CurveCache(),
        };
    }

    private static double StatedPrecision(IfcRepresentationContext context)
    {
        // The schema allows no sub-context of a sub-context, so one step up is enough, and cannot run in a cycle.
        IfcRepresentationContext main = context is IfcGeometricRepresentationSubContext sub
            ? sub.ParentContext
            : context;
        if (main is not IfcGeometricRepresentationContext geometric || main is IfcGeometricRepresentationSubContext)
        {
            return 0;
        }

        return geometric.Precision?.Value ?? 0;
    }
}
