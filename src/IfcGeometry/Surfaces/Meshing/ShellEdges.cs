namespace IfcCodegen.Geometry.Surfaces.Meshing;

/// <summary>
/// The vertices and edges of a shell, each made once so that its faces share them. Those that coincide are merged, since
/// some exporters write them anew for each face.
/// </summary>
internal sealed class ShellEdges(List<Vector3d> vertices, Tolerance tolerance)
{
    /// <summary>The size of a cell of the vertex index, in coincidences.</summary>
    private const double CellSize = 64;

    private readonly Dictionary<Vector3d, List<int>> _corners = [];
    private readonly Dictionary<(int, int), List<int[]>> _edges = [];
    private readonly Dictionary<
        (int From, int To),
        (Func<double, Vector3d> Path, double From, double To)
    > _curvedSteps = [];
    private readonly Dictionary<(int From, int To), int[]> _dividedSteps = [];

    public int VertexAt(Vector3d point)
    {
        Vector3d reach = new Vector3d(1, 1, 1) * tolerance.Coincidence;
        (Vector3d low, Vector3d high) = (Cell(point - reach), Cell(point + reach));
        for (int corner = 0; corner < (low == high ? 1 : 8); corner++)
        {
            var cell = new Vector3d(
                (corner & 1) == 0 ? low.X : high.X,
                (corner & 2) == 0 ? low.Y : high.Y,
                (corner & 4) == 0 ? low.Z : high.Z
            );
            if (
                _corners.TryGetValue(cell, out List<int>? near)
                && near.FindIndex(vertex => (vertices[vertex] - point).Length <= tolerance.Coincidence)
                    is >= 0
                        and var found
            )
            {
                return near[found];
            }
        }

        _corners.TryAdd(Cell(point), []);
        _corners[Cell(point)].Add(vertices.Count);
        return Add(point);
    }

    public Vector3d PositionOf(int vertex) => vertices[vertex];

    /// <summary>The vertices of a curved edge, with both ends.</summary>
    /// <param name="from">The vertex that stands for the first sample.</param>
    /// <param name="to">The vertex that stands for the last.</param>
    /// <param name="path">The point for a parameter.</param>
    /// <param name="samples">Parameters from one end to the other.</param>
    public int[] EdgeAlong(int from, int to, Func<double, Vector3d> path, IReadOnlyList<double> samples)
    {
        List<(double At, Vector3d Point)> kept = [(samples[0], vertices[from])];
        foreach (double at in samples.Skip(1).SkipLast(1))
        {
            Vector3d point = path(at);
            if (
                (point - kept[^1].Point).Length > tolerance.Coincidence
                && (point - vertices[to]).Length > tolerance.Coincidence
            )
            {
                kept.Add((at, point));
            }
        }

        kept.Add((samples[^1], vertices[to]));
        Vector3d[] points = [.. kept.Select(sample => sample.Point)];
        _edges.TryAdd((Math.Min(from, to), Math.Max(from, to)), []);
        List<int[]> parallel = _edges[(Math.Min(from, to), Math.Max(from, to))];
        if (
            parallel
                .SelectMany(edge => new[] { edge, [.. Enumerable.Reverse(edge)] })
                .FirstOrDefault(edge => edge[0] == from && Coincide(edge, points)) is
            { } known
        )
        {
            return known;
        }

        int[] made = [from, .. points[1..^1].Select(Add), to];
        for (int i = 1; i < made.Length; i++)
        {
            _curvedSteps.TryAdd((made[i - 1], made[i]), (path, kept[i - 1].At, kept[i].At));
        }

        parallel.Add(made);
        return made;
    }

    /// <summary>Gives a step further vertices, on its curve if it has one.</summary>
    public void Divide(int from, int to, int pieces)
    {
        (from, to) = _curvedSteps.ContainsKey((to, from)) ? (to, from) : (from, to);
        Func<double, Vector3d> pointAt = _curvedSteps.TryGetValue((from, to), out var step)
            ? part => step.Path(step.From + ((step.To - step.From) * part))
            : part => Vector3d.Lerp(vertices[from], vertices[to], part);
        int[] inner = [.. Enumerable.Range(1, pieces - 1).Select(i => Add(pointAt((double)i / pieces)))];
        _dividedSteps[(from, to)] = inner;
        _dividedSteps[(to, from)] = [.. Enumerable.Reverse(inner)];
    }

    /// <summary>The loop with the vertices that <see cref="Divide"/> gave its steps.</summary>
    public int[] Divided(int[] loop) =>
        [
            .. loop.SelectMany(
                (vertex, i) =>
                    _dividedSteps.GetValueOrDefault((vertex, loop[(i + 1) % loop.Length]), []).Prepend(vertex)
            ),
        ];

    private bool Coincide(int[] edge, Vector3d[] points) =>
        edge.Length == points.Length
        && edge.Zip(points).All(pair => (vertices[pair.First] - pair.Second).Length <= tolerance.Coincidence);

    private int Add(Vector3d point)
    {
        vertices.Add(point.IsFinite ? point : throw new GeometryException("A point of its boundary is not finite."));
        return vertices.Count - 1;
    }

    private Vector3d Cell(Vector3d point)
    {
        Vector3d scaled = point / (tolerance.Coincidence * CellSize);
        return new Vector3d(Math.Round(scaled.X), Math.Round(scaled.Y), Math.Round(scaled.Z));
    }
}
