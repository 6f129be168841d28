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

    public static CompositeCurve Read(IfcCompositeCurve curve, ShapeContext context)
    {
        IList<IfcSegment> segments = curve.Segments;
        if (segments.Count == 0)
        {
            throw new GeometryException("It has no segments.", curve);
        }

        var pieces = new Curve[segments.Count];
        double?[] spans = new double?[pieces.Length];
        long pieceCount = 0;
        for (int i = 0; i < pieces.Length; i++)
        {
            IfcSegment segment = segments[i];
            Curve piece = Read(segment, context);
            pieces[i] = pieces.Length > 1 ? AmongOthers(piece, segment, context) : piece;
            pieceCount += pieces[i].PieceCount;
            if (pieceCount > CompositeCurve.MaxPieces)
            {
                throw new GeometryException($"It has more than {CompositeCurve.MaxPieces} pieces.", curve);
            }

            spans[i] = SpanOf(segment);
        }

        if (Chaining.WidestGap(pieces) > context.Tolerance.Coincidence)
        {
            pieces = Mended(pieces, segments, context);
        }

        return new CompositeCurve(pieces, spans);
    }

    public static Curve Read(IfcSegment segment, ShapeContext context) =>
        segment switch
        {
            IfcCompositeCurveSegment plain => ReadPlain(plain, context),
            IfcCurveSegment placed => CurveSegmentReader.Read(placed, context),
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

    /// <summary>
    /// How much of the composite curve's parameter a segment takes up, or null for as much as it has itself.
    /// </summary>
    private static double? SpanOf(IfcSegment segment)
    {
        if (segment is IfcCurveSegment placed)
        {
            return CurveSegmentReader.SpanOf(placed);
        }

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
        if (isOverHalfATurn && ArcOf(segment) is { } arc && TrimmedCurveReader.HasEqualTrims(arc, context))
        {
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
    private static Curve[] Mended(Curve[] asWritten, IList<IfcSegment> segments, ShapeContext context)
    {
        Curve[] turned = [.. asWritten];
        Chaining.TurnBackwardPieces(turned, context.Tolerance.Coincidence);
        double gap = Chaining.WidestGap(turned);
        if (gap <= context.Tolerance.Deflection)
        {
            return turned;
        }

        bool Closes(Curve[] other) => Chaining.WidestGap(other) < gap / MinGainOfOtherReading;

        Curve[] inOtherUnit = WithArcsInOtherUnit(asWritten, segments, context);
        if (Closes(inOtherUnit))
        {
            return inOtherUnit;
        }

        // A span belongs to its place in the list, so segments that have one keep their order.
        if (segments.Any(segment => SpanOf(segment) is not null))
        {
            return turned;
        }

        Curve[] ordered = Chaining.InOrderOfTheirEnds(turned);
        return Closes(ordered) ? ordered : turned;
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
