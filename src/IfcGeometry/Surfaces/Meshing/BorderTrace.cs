namespace IfcCodegen.Geometry.Surfaces.Meshing;

/// <summary>
/// Closes a chart's chains into rings. The ends of the chains divide the border into stretches, which lie in turn on
/// one side of the loops and on the other, so the rings of one side use every other stretch.
/// </summary>
internal sealed class BorderTrace
{
    private readonly Chart _chart;

    /// <param name="chart">The chart.</param>
    /// <param name="hasFirstCorner">Whether to trace the side that holds the corner of least U and V.</param>
    public BorderTrace(Chart chart, bool hasFirstCorner)
    {
        _chart = chart;
        ChainEnd[] ends = EndsAlongBorder();
        if (ends.Length > 0)
        {
            JoinChains(ends, firstStretch: hasFirstCorner ? 1 : 0);
        }
        else if (hasFirstCorner)
        {
            // Once round from the middle of the last side passes all four corners, the first one first.
            const double MiddleOfLastSide = Chart.SideCount - 0.5;
            Rings.Add(PassCorners(MiddleOfLastSide, MiddleOfLastSide + Chart.SideCount));
        }
    }

    /// <summary>The rings, which run anticlockwise.</summary>
    public List<List<ChartPoint>> Rings { get; } = [];

    public bool MeetsOpenBorder { get; private set; }

    public bool MeetsCut { get; private set; }

    /// <summary>The length of the chains that the rings follow forwards, less the length of the others.</summary>
    public double Agreement { get; private set; }

    private ChainEnd[] EndsAlongBorder()
    {
        var ends = new List<ChainEnd>();
        for (int i = 0; i < _chart.Chains.Count; i++)
        {
            List<ChartPoint> chain = _chart.Chains[i];
            ends.Add(new ChainEnd(PlaceOnBorder(chain[0].At), i, IsStart: true));
            ends.Add(new ChainEnd(PlaceOnBorder(chain[^1].At), i, IsStart: false));
        }

        return [.. ends.OrderBy(end => end.Place)];
    }

    /// <summary>Stretch <c>i</c> of the border runs from end <c>i</c> to the next.</summary>
    private void JoinChains(ChainEnd[] ends, int firstStretch)
    {
        bool[] traced = new bool[ends.Length];
        for (int first = firstStretch; first < ends.Length; first += 2)
        {
            var ring = new List<ChartPoint>();
            int stretch = first;
            while (!traced[stretch])
            {
                traced[stretch] = true;
                int next = (stretch + 1) % ends.Length;
                ChainEnd arrival = ends[next];
                double arrivalPlace = next == 0 ? arrival.Place + Chart.SideCount : arrival.Place;
                ring.AddRange(PassCorners(ends[stretch].Place, arrivalPlace));
                FollowChain(arrival, ring);

                stretch = Array.FindIndex(ends, end => end.Chain == arrival.Chain && end.IsStart != arrival.IsStart);
                bool changedSides = stretch % 2 != first % 2;
                if (changedSides)
                {
                    throw new GeometryException("Its loops cross each other on its surface.");
                }
            }

            if (ring.Count > 0)
            {
                Rings.Add(ring);
            }
        }
    }

    private void FollowChain(ChainEnd from, List<ChartPoint> ring)
    {
        List<ChartPoint> chain = _chart.Chains[from.Chain];
        ring.AddRange(from.IsStart ? chain : Enumerable.Reverse(chain));
        ring[^1] = ring[^1] with { LeadsAlongBorder = true };
        double length = Chart.LengthOf(chain);
        Agreement += from.IsStart ? length : -length;
    }

    /// <summary>From 0 to 4 anticlockwise round the chart, with the corners at whole numbers.</summary>
    private double PlaceOnBorder(Vector2d at)
    {
        Vector2d min = _chart.Min;
        Vector2d max = _chart.Max;
        double across = (at.X - min.X) / (max.X - min.X);
        double up = (at.Y - min.Y) / (max.Y - min.Y);
        if (at.Y == min.Y)
        {
            return across;
        }

        if (at.X == max.X)
        {
            return 1 + up;
        }

        return at.Y == max.Y ? 3 - across : 4 - up;
    }

    /// <summary>
    /// Walks the border between two places, notes the kinds of its sides, and returns the corners passed.
    /// </summary>
    private List<ChartPoint> PassCorners(double from, double to)
    {
        Vector2d min = _chart.Min;
        Vector2d max = _chart.Max;
        Vector2d[] corners = [min, new(max.X, min.Y), max, new(min.X, max.Y)];
        var passed = new List<ChartPoint>();
        for (int place = (int)from; place < to; place++)
        {
            int side = place % Chart.SideCount;
            MeetsOpenBorder |= _chart.Borders[side].Kind == BorderKind.Open;
            MeetsCut |= _chart.Borders[side].Kind == BorderKind.Cut;
            if (place > from)
            {
                passed.Add(new ChartPoint(corners[side], ChartPoint.Unassigned, LeadsAlongBorder: true));
            }
        }

        return passed;
    }

    private readonly record struct ChainEnd(double Place, int Chain, bool IsStart);
}
