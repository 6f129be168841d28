namespace IfcCodegen.Geometry.Curves;

/// <summary>Makes bounded curves that are meant to lie end to end do so.</summary>
internal static class Chaining
{
    /// <summary>The most pieces that are put in order, which tries every pair of them.</summary>
    private const int MaxOrderedPieces = 1000;

    /// <summary>A piece is turned only if that makes the gap this many times narrower.</summary>
    private const double MinGainOfTurning = 1000;

    public static double WidestGap(Curve[] pieces)
    {
        double widest = 0;
        for (int i = 1; i < pieces.Length; i++)
        {
            Vector3d gap = pieces[i].StartPoint - pieces[i - 1].EndPoint;
            widest = Math.Max(widest, gap.Length);
        }

        return widest;
    }

    /// <summary>
    /// Reverses each piece that meets its neighbour only with the wrong end, as a wrong SameSense makes it.
    /// </summary>
    public static void TurnBackwardPieces(Curve[] pieces, double coincidence)
    {
        for (int i = 1; i < pieces.Length; i++)
        {
            Curve before = pieces[i - 1];
            Curve piece = pieces[i];
            double gap = (piece.StartPoint - before.EndPoint).Length;
            if (gap <= coincidence)
            {
                continue;
            }

            bool Meet(Vector3d first, Vector3d second) => (first - second).Length < gap / MinGainOfTurning;

            // Only the first piece has no earlier neighbour that fixes its sense.
            bool canTurnBefore = i == 1;

            // Two pieces of which both are backward would be the same curve reversed, so a third must say so.
            bool canTurnBoth = canTurnBefore && pieces.Length > 2;
            if (Meet(before.EndPoint, piece.EndPoint))
            {
                pieces[i] = piece.Reversed();
            }
            else if (canTurnBefore && Meet(before.StartPoint, piece.StartPoint))
            {
                pieces[0] = before.Reversed();
            }
            else if (canTurnBoth && Meet(before.StartPoint, piece.EndPoint))
            {
                pieces[0] = before.Reversed();
                pieces[1] = piece.Reversed();
            }
        }
    }

    /// <summary>
    /// The pieces from the first on, each followed by the one with the nearest end, turned if need be. Too many stay as
    /// they are.
    /// </summary>
    public static Curve[] InOrderOfTheirEnds(Curve[] pieces, WorkMeter work)
    {
        if (pieces.Length > MaxOrderedPieces)
        {
            return pieces;
        }

        work.Charge(pieces.Length * pieces.Length);
        List<Curve> ordered = [pieces[0]];
        List<(Curve Piece, Vector3d Start, Vector3d End)> waiting =
        [
            .. pieces.Skip(1).Select(piece => (piece, piece.StartPoint, piece.EndPoint)),
        ];
        Vector3d joint = pieces[0].EndPoint;
        while (waiting.Count > 0)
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
