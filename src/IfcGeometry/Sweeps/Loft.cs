using IfcCodegen.Geometry.Meshes;
using IfcCodegen.Geometry.Profiles;

namespace IfcCodegen.Geometry.Sweeps;

/// <summary>
/// Joins sections of one layout, point to point. Regions give a solid that is closed by index and outward, and
/// polylines give a surface. A point that stays where it was, as on the axis of a revolution, keeps its vertex.
/// </summary>
internal sealed class Loft
{
    /// <summary>The most vertices for one sweep.</summary>
    public const int MaxVertices = 4_000_000;

    /// <summary>The work of placing a vertex and joining it to the row before.</summary>
    private const int StepsPerVertex = 10;

    /// <summary>Computed points are one only well within the tolerance, so that a short step keeps its faces.</summary>
    private const double SamePointInCoincidences = 1.0 / 16;

    private readonly TriangleMesh _mesh = new();
    private readonly double _coincidence;

    private Loft(Tolerance tolerance) => _coincidence = tolerance.Coincidence * SamePointInCoincidences;

    /// <param name="sections">At least two, in order.</param>
    /// <param name="count">How many there are, so that too many are refused before any is made.</param>
    /// <param name="closed">Whether the last is joined to the first, instead of both being capped.</param>
    /// <param name="tolerance">Says which points are one.</param>
    /// <param name="work">Charged for all the sections once the first shows their size.</param>
    public static TriangleMesh Through(
        IEnumerable<Section> sections,
        int count,
        bool closed,
        Tolerance tolerance,
        WorkMeter work
    )
    {
        var loft = new Loft(tolerance);
        Row? first = null;
        Row? last = null;
        int row = 0;
        foreach (Section section in sections)
        {
            // A small charge for each row lets the meter see a cancellation or the time-out.
            work.Charge(last?.Vertices.Length ?? 0);
            int[] vertices = loft.AddVertices(section, last?.Vertices);
            if (first is null)
            {
                Reserve((long)vertices.Length * count, work);
            }

            if (last is { } previous)
            {
                loft.Join(section.Profile, previous.Vertices, vertices, row);
                row++;
            }

            last = new Row(section.Profile, vertices);
            first ??= last;
        }

        if (first is not { } start || last is not { } end || row == 0)
        {
            throw new GeometryException("The sweep has no length.");
        }

        if (closed)
        {
            loft.Join(start.Profile, end.Vertices, start.Vertices, row);
        }
        else
        {
            loft.Cap(start.Profile, start.Vertices, facesBack: true, work);
            loft.Cap(end.Profile, end.Vertices, facesBack: false, work);
        }

        if (start.Profile.Polylines.Count == 0 && MeshMeasures.Volume(loft._mesh) < 0)
        {
            loft._mesh.Flip();
        }

        return loft._mesh;
    }

    private static void Reserve(long vertices, WorkMeter work)
    {
        if (vertices > MaxVertices)
        {
            throw new GeometryException($"The sweep would need more than {MaxVertices} vertices.");
        }

        work.Charge(vertices * StepsPerVertex);
    }

    /// <summary>
    /// The index from which a path only repeats its first point, or its length if it does not end so.
    /// </summary>
    private static int StartOfClosingRun(Vector2d[] path)
    {
        int start = path.Length;
        while (start > 1 && path[start - 1] == path[0])
        {
            start--;
        }

        return start;
    }

    private int[] AddVertices(Section section, int[]? previous)
    {
        var vertices = new List<int>(previous?.Length ?? 0);
        foreach (Vector2d[] path in section.Profile.Paths)
        {
            int start = vertices.Count;
            int closing = StartOfClosingRun(path);
            for (int i = 0; i < path.Length; i++)
            {
                Vector3d position = section.Frame.Apply(path[i].At(0));
                if (!position.IsFinite)
                {
                    throw new GeometryException("The sweep has a point that is not finite.");
                }

                bool repeatsLast = i > 0 && path[i] == path[i - 1];
                bool closesPath = i >= closing;
                if (repeatsLast)
                {
                    vertices.Add(vertices[^1]);
                }
                else if (closesPath)
                {
                    vertices.Add(vertices[start]);
                }
                else if (previous is not null && IsAt(previous[start + i], position))
                {
                    vertices.Add(previous[start + i]);
                }
                else
                {
                    vertices.Add(_mesh.AddVertex(position));
                }
            }
        }

        return [.. vertices];
    }

    private bool IsAt(int vertex, Vector3d position) => (_mesh.Vertices[vertex] - position).Length <= _coincidence;

    private void Join(Profile layout, int[] from, int[] to, int row)
    {
        int start = 0;
        foreach (Vector2d[] loop in layout.Regions.SelectMany(region => region.Loops))
        {
            JoinPath(loop.Length, loop.Length);
        }

        foreach (Vector2d[] polyline in layout.Polylines)
        {
            JoinPath(polyline.Length, polyline.Length - 1);
        }

        void JoinPath(int points, int edges)
        {
            for (int edge = 0; edge < edges; edge++)
            {
                int i = start + edge;
                int j = start + ((edge + 1) % points);

                // A warped quad gains or loses volume by its diagonal, so the diagonals alternate from row to row.
                if (row % 2 == 0)
                {
                    _mesh.AddQuad(from[i], from[j], to[j], to[i]);
                }
                else
                {
                    _mesh.AddQuad(from[j], to[j], to[i], from[i]);
                }
            }

            start += points;
        }
    }

    private void Cap(Profile profile, int[] vertices, bool facesBack, WorkMeter work)
    {
        int start = 0;
        foreach (Region region in profile.Regions)
        {
            int count = region.Loops.Sum(loop => loop.Length);
            foreach (Triangle triangle in Caps.Triangulate(region, vertices.AsSpan(start, count), work))
            {
                Triangle facing = facesBack ? triangle.Flipped : triangle;
                _mesh.AddTriangle(facing.A, facing.B, facing.C);
            }

            start += count;
        }
    }

    /// <summary>A section's profile, and the vertex of each of its points.</summary>
    private readonly record struct Row(Profile Profile, int[] Vertices);
}
