namespace IfcCodegen.Geometry.Surfaces.Meshing;

/// <summary>
/// The vertices and edges of a shell, each made once so that its faces share them. Those that coincide are merged,
/// since
/// some exporters write them anew for each face.
/// </summary>
internal sealed class ShellEdges(List<Vector3d> vertices, Tolerance tolerance)
{
    /// <summary>The size of a cell of the vertex index, in coincidences.</summary>
    private const double CellSize = 64;

    private readonly Dictionary<Vector3d, List<int>> _verticesByCell = [];
    private readonly Dictionary<(int Low, int High), List<int[]>> _edgesByEnds = [];
    private readonly Dictionary<(int From, int To), CurvedStep> _curvedSteps = [];
    private readonly Dictionary<(int From, int To), int[]> _dividedSteps = [];

    /// <summary>A vertex within a coincidence of the point, which is made if there is none.</summary>
    public int VertexAt(Vector3d point)
    {
        if (FindVertex(point) is { } known)
        {
            return known;
        }

        Vector3d cell = Cell(point);
        _verticesByCell.TryAdd(cell, []);
        _verticesByCell[cell].Add(vertices.Count);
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
            bool clearOfPrevious = (point - kept[^1].Point).Length > tolerance.Coincidence;
            bool clearOfEnd = (point - vertices[to]).Length > tolerance.Coincidence;
            if (clearOfPrevious && clearOfEnd)
            {
                kept.Add((at, point));
            }
        }

        kept.Add((samples[^1], vertices[to]));
        Vector3d[] points = [.. kept.Select(sample => sample.Point)];
        (int Low, int High) ends = (Math.Min(from, to), Math.Max(from, to));
        _edgesByEnds.TryAdd(ends, []);
        List<int[]> parallel = _edgesByEnds[ends];
        if (FindEdge(parallel, from, points) is { } known)
        {
            return known;
        }

        int[] made = [from, .. points[1..^1].Select(Add), to];
        for (int i = 1; i < made.Length; i++)
        {
            _curvedSteps.TryAdd((made[i - 1], made[i]), new CurvedStep(path, kept[i - 1].At, kept[i].At));
        }

        parallel.Add(made);
        return made;
    }

    /// <summary>Gives a step further vertices, on its curve if it has one.</summary>
    public void Divide(int from, int to, int pieces)
    {
        if (_curvedSteps.ContainsKey((to, from)))
        {
            (from, to) = (to, from);
        }

        bool isCurved = _curvedSteps.TryGetValue((from, to), out CurvedStep step);
        int[] inner = new int[pieces - 1];
        for (int i = 1; i < pieces; i++)
        {
            double fraction = (double)i / pieces;
            Vector3d point = isCurved ? step.PointAt(fraction) : Vector3d.Lerp(vertices[from], vertices[to], fraction);
            inner[i - 1] = Add(point);
        }

        _dividedSteps[(from, to)] = inner;
        _dividedSteps[(to, from)] = [.. Enumerable.Reverse(inner)];
    }

    /// <summary>The loop with the vertices that <see cref="Divide"/> gave its steps.</summary>
    public int[] Divided(int[] loop)
    {
        var divided = new List<int>(loop.Length);
        for (int i = 0; i < loop.Length; i++)
        {
            divided.Add(loop[i]);
            if (_dividedSteps.TryGetValue((loop[i], loop[(i + 1) % loop.Length]), out int[]? inner))
            {
                divided.AddRange(inner);
            }
        }

        return [.. divided];
    }

    /// <summary>Searches the cells that hold the corners of a box of one coincidence around the point.</summary>
    private int? FindVertex(Vector3d point)
    {
        const int BoxCorners = 8;
        Vector3d reach = new Vector3d(1, 1, 1) * tolerance.Coincidence;
        Vector3d low = Cell(point - reach);
        Vector3d high = Cell(point + reach);
        int corners = low == high ? 1 : BoxCorners;
        for (int corner = 0; corner < corners; corner++)
        {
            double x = (corner & 1) == 0 ? low.X : high.X;
            double y = (corner & 2) == 0 ? low.Y : high.Y;
            double z = (corner & 4) == 0 ? low.Z : high.Z;
            if (!_verticesByCell.TryGetValue(new Vector3d(x, y, z), out List<int>? near))
            {
                continue;
            }

            foreach (int vertex in near)
            {
                if ((vertices[vertex] - point).Length <= tolerance.Coincidence)
                {
                    return vertex;
                }
            }
        }

        return null;
    }

    /// <summary>The edge that runs through the points, turned round if need be.</summary>
    private int[]? FindEdge(List<int[]> edges, int from, Vector3d[] points)
    {
        foreach (int[] edge in edges)
        {
            if (edge[0] == from && Coincide(edge, points))
            {
                return edge;
            }

            int[] reversed = [.. Enumerable.Reverse(edge)];
            if (reversed[0] == from && Coincide(reversed, points))
            {
                return reversed;
            }
        }

        return null;
    }

    private bool Coincide(int[] edge, Vector3d[] points) =>
        edge.Length == points.Length
        && edge.Zip(points).All(pair => (vertices[pair.First] - pair.Second).Length <= tolerance.Coincidence);

    private int Add(Vector3d point)
    {
        if (!point.IsFinite)
        {
            throw new GeometryException("A point of its boundary is not finite.");
        }

        vertices.Add(point);
        return vertices.Count - 1;
    }

    private Vector3d Cell(Vector3d point)
    {
        Vector3d scaled = point / (tolerance.Coincidence * CellSize);
        return new Vector3d(Math.Round(scaled.X), Math.Round(scaled.Y), Math.Round(scaled.Z));
    }

    /// <summary>The part of a curve between two neighbouring vertices of an edge.</summary>
    private readonly record struct CurvedStep(Func<double, Vector3d> Path, double From, double To)
    {
        public Vector3d PointAt(double fraction) => Path(From + ((To - From) * fraction));
    }
}
