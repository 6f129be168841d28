namespace IfcCodegen.Geometry.Curves;

/// <summary>Makes bounded curves that are meant to lie end to end do so.</summary>
internal static class Chaining
{
    /// <summary>Ordering tries every pair of pieces.</summary>
    private const int MostOrdered = 1000;

    public static double WidestGap(Curve[] pieces)
    {
        double widest = 0;
        for (int i = 1; i < pieces.Length; i++)
        {
            widest = Math.Max(
                widest,
                (pieces[i].PointAt(pieces[i].Start) - pieces[i - 1].PointAt(pieces[i - 1].End)).Length
            );
        }

        return widest;
    }

    /// <summary>Exporters get SameSense wrong. A piece that meets its neighbour only with the wrong end plainly runs the other way.</summary>
    public static void TurnBackwardPieces(Curve[] pieces, double coincidence)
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

    /// <summary>The pieces from the first on, each followed by the one with the nearest end, turned if need be. Too many stay as they are.</summary>
    public static Curve[] InOrderOfTheirEnds(Curve[] pieces)
    {
        if (pieces.Length > MostOrdered)
        {
            return pieces;
        }

        List<Curve> ordered = [pieces[0]];
        List<(Curve Piece, Vector3d Start, Vector3d End)> waiting =
        [
            .. pieces.Skip(1).Select(piece => (piece, piece.PointAt(piece.Start), piece.PointAt(piece.End))),
        ];
        for (Vector3d joint = pieces[0].PointAt(pieces[0].End); waiting.Count > 0; )
        {
            int nearest = Enumerable
                .Range(0, waiting.Count)
                .MinBy(i => Math.Min((waiting[i].Start - joint).Length, (waiting[i].End - joint).Length));
            (Curve piece, Vector3d start, Vector3d end) = waiting[nearest];
            bool isForward = (start - joint).Length <= (end - joint).Length;
            ordered.Add(isForward ? piece : piece.Reversed());
            waiting.RemoveAt(nearest);
            joint = isForward ? end : start;
        }

        return [.. ordered];
    }
}
