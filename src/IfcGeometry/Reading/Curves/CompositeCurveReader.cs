using IfcCodegen.Core;
using IfcCodegen.Geometry.Curves;

namespace IfcCodegen.Geometry.Reading;

internal static class CompositeCurveReader
{
    public static CompositeCurve Read(IfcCompositeCurve curve, ShapeContext context)
    {
        IList<IfcSegment> segments = curve.Segments;
        var pieces = new Curve[segments.Count];
        double?[] spans = new double?[pieces.Length];
        long pieceCount = 0;
        for (int i = 0; i < pieces.Length; i++)
        {
            pieces[i] =
                Read(segments[i], context) is var piece && pieces.Length > 1
                    ? AmongOthers(piece, segments[i], context)
                    : piece;
            if ((pieceCount += pieces[i].PieceCount) > CompositeCurve.MostPieces)
            {
                throw new GeometryException($"It has more than {CompositeCurve.MostPieces} pieces.", curve);
            }

            spans[i] = SpanOf(segments[i]);
        }

        if (Chaining.WidestGap(pieces) > context.Tolerance.Coincidence)
        {
            pieces = Mended(pieces, segments, context);
        }

        return pieces.Length > 0
            ? new CompositeCurve(pieces, spans)
            : throw new GeometryException("It has no segments.", curve);
    }

    public static Curve Read(IfcSegment segment, ShapeContext context) =>
        segment switch
        {
            IfcCompositeCurveSegment plain => CurveReader.Read(plain.ParentCurve, context) is { IsBounded: true } parent
                ? plain.SameSense.Value
                    ? parent
                    : parent.Reversed()
                : throw new GeometryException("Its curve has no ends.", segment),
            IfcCurveSegment placed => CurveSegmentReader.Read(placed, context),
            _ => throw new GeometryException("This kind of segment is not supported.", segment),
        };

    private static double? SpanOf(IfcSegment segment) =>
        segment switch
        {
            IfcReparametrisedCompositeCurveSegment { ParamLength.Value: var span } => span > 0
                ? span
                : throw new GeometryException("Its ParamLength is not positive.", segment),
            IfcCurveSegment placed => CurveSegmentReader.SpanOf(placed),
            _ => null,
        };

    /// <summary>Among other segments, an arc whose two trims are the same is a very short one that was rounded, and no whole turn.</summary>
    private static Curve AmongOthers(Curve piece, IfcSegment segment, ShapeContext context) =>
        piece.End - piece.Start > Math.PI && ArcOf(segment) is { } arc && TrimmedCurveReader.HasEqualTrims(arc, context)
            ? new TrimmedCurve(piece, piece.Start, piece.Start)
            : piece;

    private static IfcTrimmedCurve? ArcOf(IfcSegment segment) =>
        segment is IfcCompositeCurveSegment { ParentCurve: IfcTrimmedCurve { BasisCurve: IfcConic } arc } ? arc : null;

    /// <summary>
    /// Files trim arcs in degrees while they declare radians, or the reverse, and list segments out of order. Another
    /// reading is taken only if it closes the gaps.
    /// </summary>
    private static Curve[] Mended(Curve[] pieces, IList<IfcSegment> segments, ShapeContext context)
    {
        Curve[] inOtherUnit = [.. pieces];
        Chaining.TurnBackwardPieces(pieces, context.Tolerance.Coincidence);
        double gap = Chaining.WidestGap(pieces);
        if (gap <= context.Tolerance.Deflection)
        {
            return pieces;
        }

        for (int i = 0; i < pieces.Length; i++)
        {
            if (ArcOf(segments[i]) is { } trimmed)
            {
                Curve arc = TrimmedCurveReader.Read(trimmed, context.Radians == 1 ? Math.PI / 180 : 1, context);
                inOtherUnit[i] = ((IfcCompositeCurveSegment)segments[i]).SameSense.Value ? arc : arc.Reversed();
            }
        }

        Chaining.TurnBackwardPieces(inOtherUnit, context.Tolerance.Coincidence);
        bool Closes(Curve[] other) => Chaining.WidestGap(other) < gap / 50;

        // A span belongs to its place in the list, so segments that have one keep their order.
        return Closes(inOtherUnit) ? inOtherUnit
            : segments.All(segment => SpanOf(segment) is null)
            && Chaining.InOrderOfTheirEnds(pieces) is var ordered
            && Closes(ordered)
                ? ordered
            : pieces;
    }
}
