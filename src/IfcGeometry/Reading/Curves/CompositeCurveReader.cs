using IfcCodegen.Core;
using IfcCodegen.Geometry.Curves;

namespace IfcCodegen.Geometry.Reading;

internal static class CompositeCurveReader
{
    public static CompositeCurve Read(IfcCompositeCurve curve, ShapeContext context)
    {
        IList<IfcSegment> segments = curve.Segments;
        var pieces = new Curve[segments.Count];
        double?[]? spans = null;
        long pieceCount = 0;
        for (int i = 0; i < pieces.Length; i++)
        {
            pieces[i] = Read(segments[i], context);
            if ((pieceCount += pieces[i].PieceCount) > CompositeCurve.MostPieces)
            {
                throw new GeometryException($"It has more than {CompositeCurve.MostPieces} pieces.", curve);
            }

            if (SpanOf(segments[i]) is { } span)
            {
                (spans ??= new double?[pieces.Length])[i] = span;
            }
        }

        TurnBackwardPieces(pieces, context.Tolerance.Coincidence);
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
