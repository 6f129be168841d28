using IfcCodegen.Geometry.Polygons;

namespace IfcCodegen.Geometry.Surfaces.Meshing;

/// <summary>
/// The part of a chart on one side of its loops. Loops divide a chart in two like the colours of a map, whichever way
/// they run, so both sides can be built without trusting a direction.
/// </summary>
internal sealed class ChartArea
{
    private readonly Chart _chart;

    private ChartArea(Chart chart, bool hasFirstCorner)
    {
        _chart = chart;
        HasFirstCorner = hasFirstCorner;
        List<List<ChartPoint>> traced = Trace();
        List<List<ChartPoint>> rings = [.. traced, .. chart.Rings];
        Vector2d[][] shapes = [.. rings.Select(ring => ring.Select(point => point.At).ToArray())];
        double[] areas = [.. shapes.Select(shape => Region.SignedArea(shape))];
        Bounds3d[] boxes = [.. rings.Select(BoxAround)];

        // Largest first, so that the innermost ring around another is the last one found.
        var placed = new List<(int Ring, List<List<ChartPoint>>? Piece)>();
        foreach (int ring in Enumerable.Range(0, rings.Count).OrderByDescending(ring => Math.Abs(areas[ring])))
        {
            List<List<ChartPoint>>? around =
                ring < traced.Count
                    ? null
                    : placed
                        .FindLast(other =>
                            boxes[other.Ring].Overlaps(boxes[ring]) && Encloses(shapes[other.Ring], shapes[ring])
                        )
                        .Piece;
            bool reverse = areas[ring] < 0 == around is null && ring >= traced.Count;
            List<ChartPoint> oriented = reverse ? [.. Enumerable.Reverse(rings[ring])] : rings[ring];
            if (ring >= traced.Count)
            {
                Agreement += reverse ? -Extent(oriented) : Extent(oriented);
            }

            Size += around is null ? Math.Abs(areas[ring]) : -Math.Abs(areas[ring]);
            if (around is null)
            {
                Pieces.Add([oriented]);
            }

            around?.Add(oriented);
            placed.Add((ring, around is null ? Pieces[^1] : null));
        }
    }

    /// <summary>Each piece is an anticlockwise outline, then its clockwise holes.</summary>
    public List<List<List<ChartPoint>>> Pieces { get; } = [];

    public bool HasFirstCorner { get; }

    /// <summary>Whether the area runs off a side of the chart where nothing bounds it.</summary>
    public bool IsEndless { get; private set; }

    public bool MeetsCut { get; private set; }

    /// <summary>The length of the loops that have the area on their left, less the length of the others.</summary>
    public double Agreement { get; private set; }

    public double Size { get; }

    public IEnumerable<List<ChartPoint>> Rings => Pieces.SelectMany(piece => piece);

    public static ChartArea[] BothSides(Chart chart) =>
        [new(chart, hasFirstCorner: false), new(chart, hasFirstCorner: true)];

    public static Bounds3d BoxAround(IEnumerable<ChartPoint> points) =>
        points.Aggregate(Bounds3d.Empty, (bounds, point) => bounds.Including(point.At.At(0)));

    public bool Contains(Vector2d at) =>
        Rings.Count(ring => Loops.Encloses([.. ring.Select(point => point.At)], at)) % 2 == 1;

    /// <summary>Loops may touch, so several places vote.</summary>
    private static bool Encloses(Vector2d[] outer, Vector2d[] inner)
    {
        const int Votes = 5;
        return Enumerable
                .Range(0, Votes)
                .Select(vote => vote * inner.Length / Votes)
                .Count(i => Loops.Encloses(outer, (inner[i] + inner[(i + 1) % inner.Length]) / 2))
            > Votes / 2;
    }

    public static double Extent(List<ChartPoint> path) =>
        path.Zip(path.Skip(1), (from, to) => (to.At - from.At).Length).Sum();

    /// <summary>Joins the chains by every other stretch of the border.</summary>
    private List<List<ChartPoint>> Trace()
    {
        (double Place, int Chain, bool IsStart)[] ends =
        [
            .. _chart
                .Chains.SelectMany(
                    (chain, i) =>
                        new[]
                        {
                            (Place: PlaceOnBorder(chain[0].At), i, true),
                            (Place: PlaceOnBorder(chain[^1].At), i, false),
                        }
                )
                .OrderBy(end => end.Place),
        ];
        if (ends.Length == 0)
        {
            return HasFirstCorner
                ?
                [
                    [.. CornersBetween(3.5, 7.5)],
                ]
                : [];
        }

        var rings = new List<List<ChartPoint>>();
        bool[] left = new bool[ends.Length];
        for (int first = HasFirstCorner ? 1 : 0; first < ends.Length; first += 2)
        {
            var ring = new List<ChartPoint>();
            for (int from = first; !left[from]; )
            {
                left[from] = true;
                int to = (from + 1) % ends.Length;
                ring.AddRange(CornersBetween(ends[from].Place, ends[to].Place + (to == 0 ? 4 : 0)));
                (_, int chain, bool forward) = ends[to];
                ring.AddRange(forward ? _chart.Chains[chain] : Enumerable.Reverse(_chart.Chains[chain]));
                ring[^1] = ring[^1] with { LeadsAlongBorder = true };
                Agreement += forward ? Extent(_chart.Chains[chain]) : -Extent(_chart.Chains[chain]);
                from = Array.FindIndex(ends, end => end.Chain == chain && end.IsStart != forward);
                if (from % 2 != first % 2)
                {
                    throw new GeometryException("Its loops cross each other on its surface.");
                }
            }

            if (ring.Count > 0)
            {
                rings.Add(ring);
            }
        }

        return rings;
    }

    /// <summary>From 0 to 4 anticlockwise round the chart, with the corners at whole numbers.</summary>
    private double PlaceOnBorder(Vector2d at)
    {
        (Vector2d min, Vector2d max) = (_chart.Min, _chart.Max);
        (double across, double up) = ((at.X - min.X) / (max.X - min.X), (at.Y - min.Y) / (max.Y - min.Y));
        return at.Y == min.Y ? across
            : at.X == max.X ? 1 + up
            : at.Y == max.Y ? 3 - across
            : 4 - up;
    }

    private List<ChartPoint> CornersBetween(double from, double to)
    {
        (Vector2d min, Vector2d max) = (_chart.Min, _chart.Max);
        Vector2d[] corners = [min, new(max.X, min.Y), max, new(min.X, max.Y)];
        var passed = new List<ChartPoint>();
        for (int side = (int)from; side < to; side++)
        {
            IsEndless |= _chart.Borders[side % 4].Kind == BorderKind.Open;
            MeetsCut |= _chart.Borders[side % 4].Kind == BorderKind.Cut;
            if (side > from)
            {
                passed.Add(new ChartPoint(corners[side % 4], ChartPoint.Unassigned, LeadsAlongBorder: true));
            }
        }

        return passed;
    }
}
