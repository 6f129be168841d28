using IfcCodegen.Geometry.Polygons;

namespace IfcCodegen.Geometry.Surfaces.Meshing;

/// <summary>
/// The part of a chart on one side of its loops. Loops divide a chart in two like the colours of a map, whichever way
/// they run, so both sides can be built without trusting a direction.
/// </summary>
internal sealed class ChartArea
{
    /// <summary>The share of the loops' length by which one direction must outweigh the other to be believed.</summary>
    private const double MinAgreementShare = 0.25;

    private readonly Chart _chart;

    private ChartArea(Chart chart, bool hasFirstCorner)
    {
        _chart = chart;
        HasFirstCorner = hasFirstCorner;
        var trace = new BorderTrace(chart, hasFirstCorner);
        IsEndless = trace.MeetsOpenBorder;
        MeetsCut = trace.MeetsCut;
        Agreement = trace.Agreement;

        List<NestedRing> rings =
        [
            .. trace.Rings.Select(ring => new NestedRing(ring, followsBorder: true)),
            .. chart.Rings.Select(ring => new NestedRing(ring, followsBorder: false)),
        ];

        // Largest first, so that the innermost ring around another is the last one placed.
        var placed = new List<NestedRing>();
        foreach (NestedRing ring in rings.OrderByDescending(ring => Math.Abs(ring.SignedArea)))
        {
            NestedRing? parent = ring.FollowsBorder ? null : placed.FindLast(other => other.Encloses(ring));
            if (parent?.Piece is { } piece)
            {
                piece.Add(Orient(ring, clockwise: true));
                Size -= Math.Abs(ring.SignedArea);
            }
            else
            {
                ring.Piece = [Orient(ring, clockwise: false)];
                Pieces.Add(ring.Piece);
                Size += Math.Abs(ring.SignedArea);
            }

            placed.Add(ring);
        }
    }

    /// <summary>Each piece is an anticlockwise outline, then its clockwise holes.</summary>
    public List<List<List<ChartPoint>>> Pieces { get; } = [];

    /// <summary>Whether the area holds the chart's corner of least U and V.</summary>
    public bool HasFirstCorner { get; }

    /// <summary>Whether the area runs off a side of the chart where nothing bounds it.</summary>
    public bool IsEndless { get; }

    public bool MeetsCut { get; }

    /// <summary>The length of the loops that have the area on their left, less the length of the others.</summary>
    public double Agreement { get; private set; }

    /// <summary>
    /// Whether the loops mostly run one way round the area. Two rims of a cylinder that run the same way contradict
    /// each other, and do not.
    /// </summary>
    public bool HasClearDirection => Math.Abs(Agreement) > _chart.LoopLength * MinAgreementShare;

    /// <summary>The area, in parameters.</summary>
    public double Size { get; }

    public IEnumerable<List<ChartPoint>> Rings => Pieces.SelectMany(piece => piece);

    public static ChartArea[] BothSides(Chart chart) =>
        [new(chart, hasFirstCorner: false), new(chart, hasFirstCorner: true)];

    public static Bounds3d BoxAround(IEnumerable<ChartPoint> points) =>
        points.Aggregate(Bounds3d.Empty, (bounds, point) => bounds.Including(point.At.At(0)));

    public bool Contains(Vector2d at) =>
        Rings.Count(ring => Loops.Encloses([.. ring.Select(point => point.At)], at)) % 2 == 1;

    /// <summary>Turns a ring to have the area on its left, and counts it towards <see cref="Agreement"/>.</summary>
    private List<ChartPoint> Orient(NestedRing ring, bool clockwise)
    {
        if (ring.FollowsBorder)
        {
            return ring.Points;
        }

        bool isClockwise = ring.SignedArea < 0;
        if (isClockwise == clockwise)
        {
            Agreement += Chart.LengthOf(ring.Points);
            return ring.Points;
        }

        List<ChartPoint> reversed = [.. Enumerable.Reverse(ring.Points)];
        Agreement -= Chart.LengthOf(reversed);
        return reversed;
    }

    private sealed class NestedRing
    {
        private const int Votes = 5;

        private readonly Vector2d[] _shape;
        private readonly Bounds3d _box;

        public NestedRing(List<ChartPoint> points, bool followsBorder)
        {
            Points = points;
            FollowsBorder = followsBorder;
            _shape = [.. points.Select(point => point.At)];
            _box = BoxAround(points);
            SignedArea = Region.SignedArea(_shape);
        }

        public List<ChartPoint> Points { get; }

        public bool FollowsBorder { get; }

        public double SignedArea { get; }

        /// <summary>The piece that this ring outlines, or null if it is a hole.</summary>
        public List<List<ChartPoint>>? Piece { get; set; }

        /// <summary>Rings may touch, so the middles of several steps of the inner one vote.</summary>
        public bool Encloses(NestedRing other)
        {
            if (!_box.Overlaps(other._box))
            {
                return false;
            }

            Vector2d[] inner = other._shape;
            int inside = 0;
            for (int vote = 0; vote < Votes; vote++)
            {
                int step = vote * inner.Length / Votes;
                Vector2d middle = (inner[step] + inner[(step + 1) % inner.Length]) / 2;
                if (Loops.Encloses(_shape, middle))
                {
                    inside++;
                }
            }

            return inside > Votes / 2;
        }
    }
}
