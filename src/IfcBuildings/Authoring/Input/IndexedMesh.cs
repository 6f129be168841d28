using Triangle = (int A, int B, int C);

namespace IfcCodegen.Buildings;

/// <summary>
/// A caller's triangles, checked. Equal points are one, and those that no triangle uses are left out.
/// </summary>
internal sealed class IndexedMesh
{
    private readonly Dictionary<Triple, int> _indices = [];

    /// <param name="points">The points in metres.</param>
    /// <param name="triangles">Indices of points, from 0.</param>
    /// <param name="tolerance">The distance in metres below which the model takes two points for one.</param>
    public IndexedMesh(
        IReadOnlyList<(double X, double Y, double Z)> points,
        IReadOnlyList<Triangle> triangles,
        double tolerance
    )
    {
        ArgumentNullException.ThrowIfNull(points);
        ArgumentNullException.ThrowIfNull(triangles);
        if (triangles.Count == 0)
        {
            throw new ArgumentException("The mesh has no triangles.", nameof(triangles));
        }

        foreach ((int a, int b, int c) in triangles)
        {
            int first = Weld(points, a, nameof(triangles));
            int second = Weld(points, b, nameof(triangles));
            int third = Weld(points, c, nameof(triangles));
            if (IsDegenerate(Points[first], Points[second], Points[third], tolerance))
            {
                throw Require.Refusal(
                    $"Triangle {Triangles.Count} has no area: its points {a}, {b} and {c} coincide or lie in line.",
                    nameof(triangles)
                );
            }

            Triangles.Add((first, second, third));
        }

        IsClosed = PairsEveryEdge();
        if (IsClosed && VolumeOf(Triangles) <= 0)
        {
            throw new ArgumentException(
                "The mesh is inside out or flat. Triangles must run anticlockwise, as seen from outside.",
                nameof(triangles)
            );
        }
    }

    public List<Triple> Points { get; } = [];

    public List<Triangle> Triangles { get; } = [];

    /// <summary>Whether each edge is used once in each direction.</summary>
    public bool IsClosed { get; }

    /// <summary>The signed volume of a closed shell, which is negative for a cavity.</summary>
    public double VolumeOf(List<Triangle> shell)
    {
        Triple apex = Points[shell[0].A];
        double volume = 0;
        foreach ((int a, int b, int c) in shell)
        {
            Triple normal = (Points[b] - apex).Cross(Points[c] - apex);
            volume += (Points[a] - apex).Dot(normal) / 6;
        }

        return volume;
    }

    /// <summary>The connected parts, by union-find on the points.</summary>
    public List<List<Triangle>> Shells()
    {
        int[] parents = [.. Enumerable.Range(0, Points.Count)];
        foreach ((int a, int b, int c) in Triangles)
        {
            int root = RootOf(parents, a);
            parents[RootOf(parents, b)] = root;
            parents[RootOf(parents, c)] = root;
        }

        return [.. Triangles.GroupBy(triangle => RootOf(parents, triangle.A)).Select(shell => shell.ToList())];
    }

    private static int RootOf(int[] parents, int point)
    {
        while (parents[point] != point)
        {
            parents[point] = parents[parents[point]];
            point = parents[point];
        }

        return point;
    }

    private static bool IsDegenerate(Triple a, Triple b, Triple c, double tolerance)
    {
        double shortestSide = Math.Min((b - a).Length, Math.Min((c - b).Length, (a - c).Length));
        double doubleArea = (b - a).Cross(c - a).Length;
        return shortestSide < tolerance || doubleArea < tolerance * tolerance;
    }

    private int Weld(IReadOnlyList<(double X, double Y, double Z)> points, int index, string parameter)
    {
        if (index < 0 || index >= points.Count)
        {
            throw Require.Refusal(
                $"Triangle {Triangles.Count} has the index {index}, outside the mesh's {points.Count} points.",
                parameter
            );
        }

        Triple point = Require.Point(points[index], nameof(points));
        bool isNew = _indices.TryAdd(point, Points.Count);
        if (isNew)
        {
            Points.Add(point);
        }

        return _indices[point];
    }

    private bool PairsEveryEdge()
    {
        HashSet<(int From, int To)> edges = [];
        foreach ((int a, int b, int c) in Triangles)
        {
            edges.Add((a, b));
            edges.Add((b, c));
            edges.Add((c, a));
        }

        bool repeatsNoEdge = edges.Count == 3 * Triangles.Count;
        return repeatsNoEdge && edges.All(edge => edges.Contains((edge.To, edge.From)));
    }
}
