using IfcCodegen.Core;
using IfcCodegen.Geometry.Curves;

namespace IfcCodegen.Geometry.Reading;

/// <summary>Reads composite curves and their segments, and joins segments that a file has left apart.</summary>
internal static class CompositeCurveReader
{
    /// <summary>
    /// Another reading of the segments is taken only if it makes the widest gap this many times narrower.
    /// </summary>
    private const double MinGainOfOtherReading = 50;

    /// <summary>The work of reading a segment and fitting it to its neighbours. Nested curves repeat it.</summary>
    private const int StepsPerSegment = 200;

    public static CompositeCurve Read(IfcCompositeCurve curve, ShapeContext context)
    {
        IList<IfcSegment> segments = curve.Segments;
        if (segments.Count == 0)
        {
            throw new GeometryException("It has no segments.", curve);
        }

        context.Work.Charge((long)segments.Count * StepsPerSegment);
        var pieces = new Curve[segments.Count];
        double?[] spans = new double?[pieces.Length];
        long pieceCount = 0;
        for (int i = 0; i < pieces.Length; i++)
        {
            IfcSegment segment = segments[i];
            IfcSegment? next = segment is IfcCurveSegment && i + 1 < pieces.Length ? segments[i + 1] : null;
            (Curve piece, spans[i]) = Read(segment, next, context);
            pieces[i] = pieces.Length > 1 ? AmongOthers(piece, segment, context) : piece;
            pieceCount += pieces[i].PieceCount;
            if (pieceCount > CompositeCurve.MaxPieces)
            {
                throw new GeometryException($"It has more than {CompositeCurve.MaxPieces} pieces.", curve);
            }
        }

        double gap = Chaining.WidestGap(pieces);
        if (gap > context.Tolerance.Coincidence && context.MayGuess)
        {
            // A span belongs to its place in the list, so segments that have one keep their order.
            bool mayReorder = Array.TrueForAll(spans, span => span is null);
            pieces = Mended(curve, pieces, mayReorder, context);
            gap = Chaining.WidestGap(pieces);
        }

        if (gap > context.Tolerance.Deflection)
        {
            context.GuessOrRefuse(
                curve,
                $"Its segments leave gaps of up to {context.InMetres(gap)}.",
                "Straight lines bridge them."
            );
        }
        return new CompositeCurve(pieces, spans);
    }

    public static Curve Read(IfcSegment segment, ShapeContext context) => Read(segment, null, context).Piece;

    /// <summary>
    /// A segment, and how much of the composite curve's parameter it takes up if not as much as it has itself.
    /// </summary>
    public static (Curve Piece, double? Span) Read(IfcSegment segment, IfcSegment? next, ShapeContext context) =>
        segment switch
        {
            IfcCompositeCurveSegment plain => (ReadPlain(plain, context), SpanOf(plain)),
            IfcCurveSegment placed => CurveSegmentReader.Read(placed, next, context),
            _ => throw new GeometryException("This kind of segment is not supported.", segment),
        };

    private static Curve ReadPlain(IfcCompositeCurveSegment segment, ShapeContext context)
    {
        Curve parent = CurveReader.Read(segment.ParentCurve, context);
        if (!parent.IsBounded)
        {
            throw new GeometryException("Its curve has no ends.", segment);
        }

        return segment.SameSense.Value ? parent : parent.Reversed();
    }

    private static double? SpanOf(IfcCompositeCurveSegment segment)
    {
        if (segment is not IfcReparametrisedCompositeCurveSegment reparametrised)
        {
            return null;
        }

        double span = reparametrised.ParamLength.Value;
        if (span is not > 0)
        {
            throw new GeometryException("Its ParamLength is not positive.", segment);
        }

        return span;
    }

    /// <summary>
    /// Among other segments, an arc whose two trims are the same is a very short one that was rounded, and no whole
    /// turn.
    /// </summary>
    private static Curve AmongOthers(Curve piece, IfcSegment segment, ShapeContext context)
    {
        bool isOverHalfATurn = piece.End - piece.Start > Math.PI;
        if (!context.MayGuess || !isOverHalfATurn || ArcOf(segment) is not { } arc)
        {
            return piece;
        }

        if (TrimmedCurveReader.HasEqualTrims(arc, context))
        {
            context.NoteGuess(
                arc,
                "Its trims are equal. Among other segments it is taken as no arc, not as a whole turn."
            );
            return new TrimmedCurve(piece, piece.Start, piece.Start);
        }

        return piece;
    }

    private static IfcTrimmedCurve? ArcOf(IfcSegment segment) =>
        segment is IfcCompositeCurveSegment { ParentCurve: IfcTrimmedCurve { BasisCurve: IfcConic } arc } ? arc : null;

    /// <summary>
    /// Files trim arcs in degrees while they declare radians, or the reverse, and list segments out of order. Another
    /// reading is taken only if it closes the gaps.
    /// </summary>
    private static Curve[] Mended(IfcCompositeCurve curve, Curve[] asWritten, bool mayReorder, ShapeContext context)
    {
        Curve[] turned = [.. asWritten];
        Chaining.TurnBackwardPieces(turned, context.Tolerance.Coincidence);
        double gap = Chaining.WidestGap(turned);
        bool Closes(Curve[] other) => Chaining.WidestGap(other) < gap / MinGainOfOtherReading;

        if (gap > context.Tolerance.Deflection)
        {
            Curve[] inOtherUnit = WithArcsInOtherUnit(asWritten, curve.Segments, context);
            if (Closes(inOtherUnit))
            {
                context.NoteGuess(
                    curve,
                    "Its arcs join their neighbours only with degrees and radians swapped, and are read so."
                );
                return inOtherUnit;
            }

            Curve[] ordered = mayReorder ? Chaining.InOrderOfTheirEnds(turned, context.Work) : turned;
            if (Closes(ordered))
            {
                context.NoteGuess(curve, "Its segments join only in another order, and are taken in that order.");
                return ordered;
            }
        }

        if (!turned.SequenceEqual(asWritten))
        {
            context.NoteGuess(curve, "A segment meets its neighbour only with the wrong end, and is reversed.");
        }

        return turned;
    }

    private static Curve[] WithArcsInOtherUnit(Curve[] asWritten, IList<IfcSegment> segments, ShapeContext context)
    {
        double otherUnit = context.Radians == 1 ? Math.PI / 180 : 1;
        Curve[] pieces = [.. asWritten];
        for (int i = 0; i < pieces.Length; i++)
        {
            if (segments[i] is IfcCompositeCurveSegment segment && ArcOf(segment) is { } trimmed)
            {
                Curve arc = TrimmedCurveReader.Read(trimmed, otherUnit, context);
                pieces[i] = segment.SameSense.Value ? arc : arc.Reversed();
            }
        }

        Chaining.TurnBackwardPieces(pieces, context.Tolerance.Coincidence);
        return pieces;
    }
}
