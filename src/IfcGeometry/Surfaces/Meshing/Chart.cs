namespace IfcCodegen.Geometry.Surfaces.Meshing;

/// <summary>
/// A face's loops, laid flat in a rectangle of the surface's parameters. A loop that meets a cut or a pole falls into
/// chains, which run from border to border.
/// </summary>
internal sealed class Chart
{
    public const int SideCount = 4;

    /// <summary>The least gap between the loops and an open border, in the surface's parameter.</summary>
    private const double MinMargin = 1e-3;

    private const int Bottom = 0;
    private const int Right = 1;
    private const int Top = 2;
    private const int Left = 3;

    private readonly Surface _surface;
    private readonly ChartBorder[] _borders = new ChartBorder[SideCount];

    public Chart(
        Surface surface,
        IReadOnlyList<int[]> loops,
        List<Vector3d> vertices,
        bool reachesEdges,
        double coincidence
    )
    {
        _surface = surface;
        ChartBorder[] poles = ChartPoles.Find(surface, loops, vertices, coincidence);
        foreach (int[] loop in loops)
        {
            List<ChartPoint> points = Project(loop, vertices);
            List<List<ChartPoint>> chains = ChartPoles.Split(points, poles);
            if (chains.Count == 0)
            {
                Rings.Add(points);
            }

            Chains.AddRange(chains);
        }

        foreach (SurfaceAxis axis in SurfaceAxes.Both)
        {
            if (surface.Range(axis).IsPeriodic)
            {
                Cut(axis);
            }
            else
            {
                Enclose(axis, poles, reachesEdges);
            }
        }
    }

    /// <summary>The loops that stay clear of the borders.</summary>
    public List<List<ChartPoint>> Rings { get; private set; } = [];

    public List<List<ChartPoint>> Chains { get; private set; } = [];

    /// <summary>Anticlockwise from the side of least V.</summary>
    public IReadOnlyList<ChartBorder> Borders => _borders;

    public Vector2d Min => new(_borders[Left].Value, _borders[Bottom].Value);

    public Vector2d Max => new(_borders[Right].Value, _borders[Top].Value);

    /// <summary>The length of all rings and chains, in parameters.</summary>
    public double LoopLength => Rings.Concat(Chains).Sum(LengthOf);

    /// <summary>The length in parameters from a path's first point to its last, without a closing step.</summary>
    public static double LengthOf(List<ChartPoint> path)
    {
        double length = 0;
        for (int i = 1; i < path.Count; i++)
        {
            length += (path[i].At - path[i - 1].At).Length;
        }

        return length;
    }

    /// <summary>The same point of the surface, on the near side of every cut.</summary>
    public Vector2d Wrapped(Vector2d at) => new(Wrapped(SurfaceAxis.U, at.X), Wrapped(SurfaceAxis.V, at.Y));

    private double Wrapped(SurfaceAxis axis, double value)
    {
        if (!_surface.Range(axis).IsPeriodic)
        {
            return value;
        }

        var window = new ParameterRange(axis.Of(Min), axis.Of(Max), IsPeriodic: true);
        return value == window.Max ? window.Min : window.Limit(value);
    }

    private void SetBorders(ChartBorder low, ChartBorder high)
    {
        _borders[low.Axis == SurfaceAxis.U ? Left : Bottom] = low;
        _borders[low.Axis == SurfaceAxis.U ? Right : Top] = high;
    }

    /// <summary>Sets both borders of a parameter that is not periodic.</summary>
    private void Enclose(SurfaceAxis axis, ChartBorder[] poles, bool reachesEdges)
    {
        IEnumerable<ChartPoint> points = Rings.Concat(Chains).SelectMany(path => path);
        double[] values = [.. points.Select(point => axis.Of(point.At)).DefaultIfEmpty()];
        double low = values.Min();
        double high = values.Max();
        double margin = Math.Max(high - low, MinMargin);
        ParameterRange range = _surface.Range(axis);
        SetBorders(BorderAt(range.Min, low - margin), BorderAt(range.Max, high + margin));

        ChartBorder BorderAt(double surfaceEnd, double clearOfLoops)
        {
            foreach (ChartBorder pole in poles)
            {
                if (pole.Axis == axis && pole.Value == surfaceEnd)
                {
                    return pole;
                }
            }

            return reachesEdges && double.IsFinite(surfaceEnd)
                ? new ChartBorder(axis, surfaceEnd, BorderKind.Edge)
                : new ChartBorder(axis, clearOfLoops, BorderKind.Open);
        }
    }

    private List<ChartPoint> Project(int[] loop, List<Vector3d> vertices)
    {
        var points = new List<ChartPoint>(loop.Length);
        foreach (int vertex in loop)
        {
            Vector2d at = _surface.ParametersOf(vertices[vertex], points.Count > 0 ? points[^1].At : null);
            if (!double.IsFinite(at.X + at.Y))
            {
                throw new GeometryException("A point of its boundary has no place on its surface.");
            }

            points.Add(new ChartPoint(at, vertex));
        }

        return points;
    }

    /// <summary>Cuts a periodic parameter open, and splits the loops that cross the cut into chains.</summary>
    private void Cut(SurfaceAxis axis)
    {
        ParameterRange range = _surface.Range(axis);
        List<List<ChartPoint>> paths = [.. Rings.Select(ring => ring.Append(ring[0]).ToList()), .. Chains];
        IEnumerable<List<double>> values = paths.Select(path => path.ConvertAll(point => axis.Of(point.At)));
        double start = CutPlacement.Choose(range, values);
        var window = new ParameterRange(start, start + range.Length, IsPeriodic: true);
        SetBorders(
            new ChartBorder(axis, window.Min, BorderKind.Cut),
            new ChartBorder(axis, window.Max, BorderKind.Cut)
        );

        int ringCount = Rings.Count;
        Rings = [];
        Chains = [];
        for (int i = 0; i < paths.Count; i++)
        {
            List<List<ChartPoint>> pieces = SplitAtCut(paths[i], axis, window);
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

    /// <summary>
    /// Moves a path into the window, and starts a new piece wherever it leaves by one side and enters by the other.
    /// </summary>
    private List<List<ChartPoint>> SplitAtCut(List<ChartPoint> path, SurfaceAxis axis, ParameterRange window)
    {
        var piece = new List<ChartPoint>();
        List<List<ChartPoint>> pieces = [piece];
        foreach (ChartPoint original in path)
        {
            Vector2d inWindow = axis.Pair(window.Limit(axis.Of(original.At)), axis.Other().Of(original.At));
            ChartPoint point = original with { At = inWindow };
            bool crossesCut = piece.Count > 0 && Math.Abs(axis.Of(inWindow - piece[^1].At)) > window.Length / 2;
            if (crossesCut)
            {
                (ChartPoint exit, ChartPoint entry) = Crossing(piece[^1], point, axis, window);
                piece.Add(exit);
                piece = [entry];
                pieces.Add(piece);
            }

            piece.Add(point);
        }

        return pieces;
    }

    /// <summary>
    /// Where a step crosses the cut. Both places take the vertex of the step's nearer end, because a new vertex would
    /// be missing from the neighbouring face.
    /// </summary>
    private (ChartPoint Exit, ChartPoint Entry) Crossing(
        ChartPoint from,
        ChartPoint to,
        SurfaceAxis axis,
        ParameterRange window
    )
    {
        bool leavesAtMax = axis.Of(to.At) < axis.Of(from.At);
        double exit = leavesAtMax ? window.Max : window.Min;
        double entry = leavesAtMax ? window.Min : window.Max;
        double beforeCut = Math.Abs(exit - axis.Of(from.At));
        double afterCut = Math.Abs(axis.Of(to.At) - entry);
        double fraction = beforeCut / (beforeCut + afterCut);

        SurfaceAxis other = axis.Other();
        double acrossStep = _surface.Range(other).Step(other.Of(from.At), other.Of(to.At));
        double across = other.Of(from.At) + (fraction * acrossStep);
        int vertex = fraction < 0.5 ? from.Vertex : to.Vertex;
        return (new ChartPoint(axis.Pair(exit, across), vertex), new ChartPoint(axis.Pair(entry, across), vertex));
    }
}
