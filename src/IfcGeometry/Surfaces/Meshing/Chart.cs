namespace IfcCodegen.Geometry.Surfaces.Meshing;

/// <summary>What lies along a side of a chart.</summary>
internal enum BorderKind
{
    /// <summary>Nothing: the side is clear of every loop, and no face may reach it.</summary>
    Open,

    /// <summary>The edge of a bounded surface.</summary>
    Edge,

    /// <summary>The cut through a periodic surface, which goes on from the opposite side.</summary>
    Cut,

    /// <summary>A single point in space.</summary>
    Pole,
}

/// <summary>A side of a chart: the line on which one parameter has the given value.</summary>
internal readonly record struct ChartBorder(
    SurfaceAxis Axis,
    double Value,
    BorderKind Kind,
    int PoleVertex = ChartPoint.Unassigned
);

/// <summary>
/// A face's loops, laid flat in a rectangle of the surface's parameters. A loop that meets a cut or a pole falls into
/// chains, which run from border to border.
/// </summary>
internal sealed class Chart
{
    private readonly Surface _surface;
    private readonly ChartBorder[] _borders = new ChartBorder[4];

    public Chart(
        Surface surface,
        IReadOnlyList<int[]> loops,
        List<Vector3d> vertices,
        bool reachesEdges,
        double coincidence
    )
    {
        _surface = surface;
        ChartBorder[] poles = [.. FindPoles(loops, vertices, coincidence)];
        foreach (int[] loop in loops)
        {
            AddSplitAtPoles(Project(loop, vertices), poles);
        }

        foreach (SurfaceAxis axis in SurfaceAxes.Both)
        {
            ParameterRange range = surface.Range(axis);
            if (range.IsPeriodic)
            {
                Cut(axis, range.Length);
                continue;
            }

            double[] values =
            [
                .. Rings.Concat(Chains).SelectMany(path => path).Select(point => axis.Of(point.At)).DefaultIfEmpty(),
            ];
            double margin = Math.Max(values.Max() - values.Min(), 1e-3);
            SetBorders(End(range.Min, values.Min() - margin), End(range.Max, values.Max() + margin));

            ChartBorder End(double limit, double clear) =>
                poles.FirstOrDefault(
                    pole => pole.Axis == axis && pole.Value == limit,
                    reachesEdges && double.IsFinite(limit)
                        ? new ChartBorder(axis, limit, BorderKind.Edge)
                        : new ChartBorder(axis, clear, BorderKind.Open)
                );
        }
    }

    /// <summary>The loops that stay clear of the borders.</summary>
    public List<List<ChartPoint>> Rings { get; private set; } = [];

    public List<List<ChartPoint>> Chains { get; private set; } = [];

    /// <summary>Anticlockwise from the side of least V.</summary>
    public IReadOnlyList<ChartBorder> Borders => _borders;

    public Vector2d Min => new(_borders[3].Value, _borders[0].Value);

    public Vector2d Max => new(_borders[1].Value, _borders[2].Value);

    /// <summary>The same point of the surface, on the near side of every cut.</summary>
    public Vector2d Wrapped(Vector2d at) => new(Wrapped(SurfaceAxis.U, at.X), Wrapped(SurfaceAxis.V, at.Y));

    private double Wrapped(SurfaceAxis axis, double value) =>
        !_surface.Range(axis).IsPeriodic ? value
        : value == axis.Of(Max) ? axis.Of(Min)
        : new ParameterRange(axis.Of(Min), axis.Of(Max), IsPeriodic: true).Limit(value);

    private void SetBorders(ChartBorder low, ChartBorder high)
    {
        _borders[low.Axis == SurfaceAxis.U ? 3 : 0] = low;
        _borders[low.Axis == SurfaceAxis.U ? 1 : 2] = high;
    }

    private IEnumerable<ChartBorder> FindPoles(IReadOnlyList<int[]> loops, List<Vector3d> vertices, double coincidence)
    {
        foreach (SurfaceAxis axis in SurfaceAxes.Both.Where(axis => !_surface.Range(axis).IsPeriodic))
        {
            foreach (double value in new[] { _surface.Range(axis).Min, _surface.Range(axis).Max })
            {
                if (_surface.PoleAt(axis, value, coincidence) is { } pole)
                {
                    int vertex = loops
                        .SelectMany(loop => loop)
                        .Where(at => (vertices[at] - pole).Length <= coincidence)
                        .OrderBy(at => (vertices[at] - pole).Length)
                        .FirstOrDefault(ChartPoint.Unassigned);
                    yield return new ChartBorder(axis, value, BorderKind.Pole, vertex);
                }
            }
        }
    }

    private List<ChartPoint> Project(int[] loop, List<Vector3d> vertices)
    {
        var points = new List<ChartPoint>(loop.Length);
        foreach (int vertex in loop)
        {
            Vector2d at = _surface.ParametersOf(vertices[vertex], points.Count > 0 ? points[^1].At : null);
            points.Add(
                double.IsFinite(at.X + at.Y)
                    ? new ChartPoint(at, vertex)
                    : throw new GeometryException("A point of its boundary has no place on its surface.")
            );
        }

        return points;
    }

    /// <summary>A loop arrives at a pole and leaves it along lines of constant parameter.</summary>
    private void AddSplitAtPoles(List<ChartPoint> loop, ChartBorder[] poles)
    {
        int first = loop.FindIndex(point => poles.Any(pole => pole.PoleVertex == point.Vertex));
        if (first < 0)
        {
            Rings.Add(loop);
            return;
        }

        var chain = new List<ChartPoint>();
        ChartPoint departure = loop[first];
        for (int i = 1; i <= loop.Count; i++)
        {
            ChartPoint point = loop[(first + i) % loop.Count];
            if (!poles.Any(pole => pole.PoleVertex == point.Vertex))
            {
                chain.Add(point);
                continue;
            }

            Chains.Add(
                chain.Count > 0
                    ? [OnPole(departure, chain[0]), .. chain, OnPole(point, chain[^1])]
                    : throw new GeometryException("An edge runs straight from one pole of its surface to another.")
            );
            (chain, departure) = ([], point);
        }

        ChartPoint OnPole(ChartPoint point, ChartPoint neighbour)
        {
            // Both ends of a surface may be one point in space.
            ChartBorder border = poles
                .Where(pole => pole.PoleVertex == point.Vertex)
                .MinBy(pole => Math.Abs(pole.Value - pole.Axis.Of(neighbour.At)));
            return point with { At = border.Axis.Pair(border.Value, border.Axis.Other().Of(neighbour.At)) };
        }
    }

    private void Cut(SurfaceAxis axis, double period)
    {
        List<List<ChartPoint>> paths = [.. Rings.Select(ring => ring.Append(ring[0]).ToList()), .. Chains];
        double start = CutPlacement.Choose(
            _surface.Range(axis),
            paths.Select(path => path.ConvertAll(point => axis.Of(point.At)))
        );
        var window = new ParameterRange(start, start + period, IsPeriodic: true);
        SetBorders(
            new ChartBorder(axis, window.Min, BorderKind.Cut),
            new ChartBorder(axis, window.Max, BorderKind.Cut)
        );

        int ringCount = Rings.Count;
        (Rings, Chains) = ([], []);
        for (int i = 0; i < paths.Count; i++)
        {
            List<List<ChartPoint>> pieces = Split(paths[i], axis, window);
            if (i < ringCount)
            {
                // A ring's last piece ends where its first begins.
                pieces[^1].RemoveAt(pieces[^1].Count - 1);
                if (pieces.Count == 1)
                {
                    Rings.Add(pieces[0]);
                    continue;
                }

                pieces[^1].AddRange(pieces[0]);
                pieces.RemoveAt(0);
            }

            Chains.AddRange(pieces);
        }
    }

    /// <summary>A crossing takes the vertex of the nearer end of its step: a new one would be missing from the neighbouring face.</summary>
    private List<List<ChartPoint>> Split(List<ChartPoint> path, SurfaceAxis axis, ParameterRange window)
    {
        List<List<ChartPoint>> pieces =
        [
            [],
        ];
        foreach (ChartPoint original in path)
        {
            ChartPoint to = original with
            {
                At = axis.Pair(window.Limit(axis.Of(original.At)), axis.Other().Of(original.At)),
            };
            if (pieces[^1] is [.., var from] && Math.Abs(axis.Of(to.At - from.At)) > window.Length / 2)
            {
                (double exit, double entry) =
                    axis.Of(to.At) < axis.Of(from.At) ? (window.Max, window.Min) : (window.Min, window.Max);
                double before = Math.Abs(exit - axis.Of(from.At));
                double part = before / (before + Math.Abs(axis.Of(to.At) - entry));
                double across = axis.Other().Of(from.At) + (part * AcrossStep(from, to));
                int vertex = part < 0.5 ? from.Vertex : to.Vertex;
                pieces[^1].Add(new ChartPoint(axis.Pair(exit, across), vertex));
                pieces.Add([new ChartPoint(axis.Pair(entry, across), vertex)]);
            }

            pieces[^1].Add(to);
        }

        return pieces;

        double AcrossStep(ChartPoint from, ChartPoint to) =>
            _surface.Range(axis.Other()).Step(axis.Other().Of(from.At), axis.Other().Of(to.At));
    }
}
