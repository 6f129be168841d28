using IfcCodegen.Core;
using IfcCodegen.Geometry.Curves;

namespace IfcCodegen.Geometry.Reading;

/// <summary>Reads which piece of which curve an IfcCurveSegment is.</summary>
internal static class SegmentCutReader
{
    /// <summary>At this parameter a clothoid has wound through a full turn. Transitions end long before.</summary>
    private const double MaxPlausibleClothoidParameter = 2;

    /// <summary>Lengths are preferred if they make the gap to the next segment this many times narrower.</summary>
    private const double MinGainOfLengths = 50;

    private const double FullTurn = 2 * Math.PI * (1 + Curve.MaxExcessOfWholeTurn);

    private static readonly Line Straight = new(default, Vector3d.UnitX);

    /// <param name="segment">The segment.</param>
    /// <param name="gapToNext">
    /// How far a cut would end from the start of the next segment. Null if none follows.
    /// </param>
    /// <param name="context">Receives the guesses.</param>
    public static SegmentCut Read(IfcCurveSegment segment, Func<SegmentCut, double>? gapToNext, ShapeContext context)
    {
        using ShapeContext.Nesting nesting = context.Enter(segment);
        CurveMeasure length = CurveMeasure.Of(segment.SegmentLength);
        StatedNumber.Checked(length.Value, "SegmentLength", segment);
        if (length.Value == 0)
        {
            // The segment that closes an alignment is only its placement, and exporters give it any parent.
            return new SegmentCut(Straight, 0, 0, length);
        }

        CurveMeasure start = CurveMeasure.Of(segment.SegmentStart);
        StatedNumber.Checked(start.Value, "SegmentStart", segment);
        Curve parent = ReadParent(segment.ParentCurve, length.Value, context);
        var asWritten = SegmentCut.Of(parent, start, length, context);
        bool hasParameter = length.IsParameter || (start.IsParameter && start.Value != 0);
        if (!hasParameter || !context.MayGuess || segment.ParentCurve is not (IfcClothoid or IfcCircle))
        {
            return asWritten;
        }

        var asLengths = SegmentCut.Of(
            parent,
            start with
            {
                IsParameter = false,
            },
            length with
            {
                IsParameter = false,
            },
            context
        );
        if (TurningOf(asLengths) > FullTurn)
        {
            return asWritten;
        }

        if (IsImplausible(asWritten, start) || MeetsNextOnlyAsLengths(asWritten, asLengths, gapToNext, context))
        {
            context.NoteGuess(segment, "Its IfcParameterValue fits only as a length, and is taken as one.");
            return asLengths;
        }

        return asWritten;
    }

    private static Curve ReadParent(IfcCurve parent, double segmentLength, ShapeContext context)
    {
        if (parent is IfcClothoid { ClothoidConstant.Value: 0 })
        {
            context.GuessOrRefuse(parent, "Its constant is zero.", "It is taken as straight.");
            return Straight;
        }

        bool needsPosition = parent is IfcSpiral or IfcConic or IfcPolynomialCurve;
        if (needsPosition && parent.GetValue(nameof(IfcSpiral.Position)).IsUnset)
        {
            context.GuessOrRefuse(parent, "It has no Position.", "The placement of its segment alone places it.");
            return parent switch
            {
                IfcSpiral spiral => SpiralReader.Read(spiral, Transform3d.Identity, segmentLength),
                IfcConic conic => CurveReader.ReadConic(conic, Transform3d.Identity),
                _ => CurveReader.ReadPolynomial((IfcPolynomialCurve)parent, Transform3d.Identity),
            };
        }

        return parent is IfcSpiral placed
            ? SpiralReader.Read(placed, PlacementReader.Read(placed.Position, context), segmentLength)
            : CurveReader.Read(parent, context);
    }

    /// <summary>Whether the parameters make a coil, as 120 does on a clothoid.</summary>
    private static bool IsImplausible(SegmentCut asWritten, CurveMeasure start)
    {
        if (asWritten.Length.IsParameter || asWritten.Parent is not Spiral)
        {
            return TurningOf(asWritten) > FullTurn;
        }

        // Only the start is a parameter. From -40 for a length of 40 is the way out of a bend, to the inflection.
        return Math.Abs(start.Value) > MaxPlausibleClothoidParameter || start.Value == -asWritten.Length.Value;
    }

    private static double TurningOf(SegmentCut cut) =>
        cut.Parent switch
        {
            Spiral clothoid => clothoid.TurningBetween(cut.From, cut.To),
            Conic => Math.Abs(cut.To - cut.From),
            _ => 0,
        };

    private static bool MeetsNextOnlyAsLengths(
        SegmentCut asWritten,
        SegmentCut asLengths,
        Func<SegmentCut, double>? gapToNext,
        ShapeContext context
    )
    {
        if (gapToNext is null)
        {
            return false;
        }

        double gap = gapToNext(asWritten);
        return gap > context.Tolerance.Deflection && gapToNext(asLengths) < gap / MinGainOfLengths;
    }
}
