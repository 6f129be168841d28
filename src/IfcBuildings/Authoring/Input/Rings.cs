namespace IfcCodegen.Buildings;

/// <summary>
/// Tests on closed polygons in the XY plane. All work on differences, so map-sized coordinates lose nothing.
/// </summary>
internal static class Rings
{
    /// <summary>Why a ring is not simple, or null if it is. What is nearer than the tolerance touches.</summary>
    public static string? FaultOf(Triple[] ring, double tolerance)
    {
        for (int corner = 0; corner < ring.Length; corner++)
        {
            if (Edge.Of(ring, corner).Span.Length < tolerance)
            {
                return FormattableString.Invariant(
                    $"The outline repeats its corner at ({ring[corner].X}, {ring[corner].Y})."
                );
            }
        }

        for (int first = 0; first < ring.Length; first++)
        {
            Edge one = Edge.Of(ring, first);
            for (int second = first + 1; second < ring.Length; second++)
            {
                Edge other = Edge.Of(ring, second);
                if (Clash(one, other, second - first, ring.Length, tolerance))
                {
                    return $"The outline crosses or touches itself: the edge {one} meets the edge {other}.";
                }
            }
        }

        return null;
    }

    public static bool Meet(Triple[] ring, Triple[] other)
    {
        for (int first = 0; first < ring.Length; first++)
        {
            for (int second = 0; second < other.Length; second++)
            {
                if (Edge.Of(ring, first).Meets(Edge.Of(other, second), Require.MinSize))
                {
                    return true;
                }
            }
        }

        return false;
    }

    /// <summary>By the even-odd rule, for a point that is not on the ring.</summary>
    public static bool Encloses(Triple[] ring, Triple point)
    {
        bool isInside = false;
        for (int corner = 0; corner < ring.Length; corner++)
        {
            Edge edge = Edge.Of(ring, corner);
            bool startsAbove = edge.Start.Y > point.Y;
            bool endsAbove = edge.End.Y > point.Y;
            bool pointIsLeft = edge.SideOf(point) > 0;
            if (startsAbove != endsAbove && pointIsLeft == endsAbove)
            {
                isInside = !isInside;
            }
        }

        return isInside;
    }

    public static bool IsAnticlockwise(Triple[] ring)
    {
        double doubleArea = 0;
        for (int corner = 0; corner < ring.Length; corner++)
        {
            doubleArea += Edge.Of(ring, corner).SideOf(ring[0]);
        }

        return doubleArea > 0;
    }

    /// <summary>Neighbours share a corner, and so clash only where one folds back on the other.</summary>
    private static bool Clash(Edge one, Edge other, int stepsApart, int edgeCount, double tolerance)
    {
        if (stepsApart == 1)
        {
            return one.FoldsInto(other, tolerance);
        }

        return stepsApart == edgeCount - 1 ? other.FoldsInto(one, tolerance) : one.Meets(other, tolerance);
    }

    private readonly record struct Edge(Triple Start, Triple End)
    {
        public Triple Span => End - Start;

        public static Edge Of(Triple[] ring, int corner) => new(ring[corner], ring[(corner + 1) % ring.Length]);

        /// <summary>
        /// Positive for a point on the left: twice the area of the triangle that it makes with the edge.
        /// </summary>
        public double SideOf(Triple point) => Span.Cross(point - Start).Z;

        public bool FoldsInto(Edge next, double tolerance) =>
            DistanceTo(next.End) < tolerance || next.DistanceTo(Start) < tolerance;

        public bool Meets(Edge other, double tolerance)
        {
            if (IsBefore(other, tolerance) || other.IsBefore(this, tolerance))
            {
                return false;
            }

            bool crosses = Separates(other) && other.Separates(this);
            return crosses || DistanceToEndsOf(other) < tolerance || other.DistanceToEndsOf(this) < tolerance;
        }

        public override string ToString() =>
            FormattableString.Invariant($"from ({Start.X}, {Start.Y}) to ({End.X}, {End.Y})");

        private bool IsBefore(Edge other, double tolerance) =>
            Math.Max(Start.X, End.X) + tolerance < Math.Min(other.Start.X, other.End.X)
            || Math.Max(Start.Y, End.Y) + tolerance < Math.Min(other.Start.Y, other.End.Y);

        private bool Separates(Edge other) => SideOf(other.Start) * SideOf(other.End) < 0;

        private double DistanceToEndsOf(Edge other) => Math.Min(DistanceTo(other.Start), DistanceTo(other.End));

        private double DistanceTo(Triple point)
        {
            Triple offset = point - Start;
            double share = Math.Clamp(offset.Dot(Span) / Span.Dot(Span), 0, 1);
            return (offset - (Span * share)).Length;
        }
    }
}
