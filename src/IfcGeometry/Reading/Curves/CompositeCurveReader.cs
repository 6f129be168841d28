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
            pieces[i] = Read(segments[i], context);
            if ((pieceCount += pieces[i].PieceCount) > CompositeCurve.MostPieces)
            {
                throw new GeometryException($"It has more than {CompositeCurve.MostPieces} pieces.", curve);
            }

            spans[i] = SpanOf(segments[i]);
        }

        if (WidestGap(pieces) > context.Tolerance.Coincidence)
        {
            pieces = Mended(pieces, segments, context);
        }

        return pieces.Length > 0 ? new CompositeCurve(pieces, spans) : throw new GeometryException("It has no segments.", curve);
    }

    public static Curve Read(IfcSegment segment, ShapeContext context) => segment switch
    {
        IfcCompositeCurveSegment plain => CurveReader.Read(plain.ParentCurve, context) is { IsBounded: true } parent
            ? plain.SameSense.Value ? parent : parent.Reversed()
            : throw new GeometryException("Its curve has no ends.", segment),
        IfcCurveSegment placed => CurveSegmentReader.Read(placed, context),
        _ => throw new GeometryException("This kind of segment is not supported.", segment),
    };

    private static double? SpanOf(IfcSegment segment) => segment switch
    {
        IfcReparametrisedCompositeCurveSegment { ParamLength.Value: var span } => span > 0 ? span : throw new GeometryException("Its ParamLength is not positive.", segment),
        IfcCurveSegment placed => CurveSegmentReader.SpanOf(placed),
        _ => null,
    };

    private static double WidestGap(Curve[] pieces)
    {
        double widest = 0;
        for (int i = 1; i < pieces.Length; i++)
        {
            widest = Math.Max(widest, (pieces[i].PointAt(pieces[i].Start) - pieces[i - 1].PointAt(pieces[i - 1].End)).Length);
        }

        return widest;
    }

    /// <summary>Files trim arcs in degrees while they declare radians, and the reverse. The other unit is taken only if it closes the gaps.</summary>
    private static Curve[] Mended(Curve[] pieces, IList<IfcSegment> segments, ShapeContext context)
    {
        Curve[] inOtherUnit = [.. pieces];
        TurnBackwardPieces(pieces, context.Tolerance.Coincidence);
        double gap = WidestGap(pieces);
        if (gap <= context.Tolerance.Deflection)
        {
            return pieces;
        }

        for (int i = 0; i < pieces.Length; i++)
        {
            if (segments[i] is IfcCompositeCurveSegment { ParentCurve: IfcTrimmedCurve { BasisCurve: IfcConic } trimmed } segment)
            {
                Curve arc = TrimmedCurveReader.Read(trimmed, context.Radians == 1 ? Math.PI / 180 : 1, context);
                inOtherUnit[i] = segment.SameSense.Value ? arc : arc.Reversed();
            }
        }

        TurnBackwardPieces(inOtherUnit, context.Tolerance.Coincidence);
        return WidestGap(inOtherUnit) < gap / 50 ? inOtherUnit : pieces;
    }

    /// <summary>Exporters get SameSense wrong. A piece that meets its neighbour only with the wrong end plainly runs the other way.</summary>
    private static void TurnBackwardPieces(Curve[] pieces, double coincidence)
    {
        for (int i = 1; i < pieces.Length; i++)
        {
            (Curve before, Curve piece) = (pieces[i - 1], pieces[i]);
            (Vector3d joint, Vector3d start) = (before.PointAt(before.End), piece.PointAt(piece.Start));
            double gap = (start - joint).Length;
            if (gap <= coincidence)
            {
                continue;
            }

            (Vector3d end, Vector3d otherJoint) = (piece.PointAt(piece.End), before.PointAt(before.Start));
            bool Meet(Vector3d first, Vector3d second) => (first - second).Length < gap / 1000;
            if (Meet(joint, end))
            {
                pieces[i] = piece.Reversed();
            }
            else if (i == 1 && (Meet(otherJoint, start) || (pieces.Length > 2 && Meet(otherJoint, end))))
            {
                (pieces[0], pieces[1]) = (before.Reversed(), Meet(otherJoint, start) ? piece : piece.Reversed());
            }
        }
    }
}
