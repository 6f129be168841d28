using System.Runtime.CompilerServices;
using IfcCodegen.Geometry.Meshes;

namespace IfcCodegen.Geometry.Booleans;

/// <summary>Finds the lines along which two surfaces cross, and adds their vertices to the result's.</summary>
internal sealed class SurfaceCrossings(Operand first, Operand second, List<Vector3d> vertices, double coincidence)
{
    private const int None = -1;

    /// <summary>An edge that rises no more than this from a plane lies in it. In coincidences.</summary>
    private const double MaxRiseInPlane = 2;

    /// <summary>How far a crossing may lie beside its triangle, in coincidences.</summary>
    private const double MaxMiss = 100;

    /// <summary>How far an edge may be drawn out to meet a face, in coincidences.</summary>
    private const double MaxExtension = 100;

    /// <summary>The vertex of each crossing by its <see cref="KeyOf"/>. The triangles along an edge share it.</summary>
    private readonly Dictionary<long, int> _known = [];

    public List<Seam> Seams { get; } = [];

    [MethodImpl(Jit.OptimizeAtOnce)]
    public void Add(int firstTriangle, int secondTriangle)
    {
        Span<int> firstSides = stackalloc int[3];
        FindSides(first, firstTriangle, second, secondTriangle, firstSides);
        if (!Straddles(firstSides))
        {
            return;
        }

        Span<int> secondSides = stackalloc int[3];
        FindSides(second, secondTriangle, first, firstTriangle, secondSides);
        if (!Straddles(secondSides))
        {
            return;
        }

        // In general position, two triangles that meet do so in a segment with exactly one start and one end.
        int from = None;
        int to = None;
        FindCrossings(first, firstTriangle, firstSides, second, secondTriangle, leaving: ref from, entering: ref to);
        FindCrossings(second, secondTriangle, secondSides, first, firstTriangle, leaving: ref to, entering: ref from);
        if (from != None && to != None)
        {
            Seams.Add(new Seam(firstTriangle, secondTriangle, from, to));
        }
    }

    /// <summary>Writes which side of the other triangle's plane each corner of a triangle lies on.</summary>
    [MethodImpl(Jit.OptimizeAtOnce)]
    private static void FindSides(Operand own, int triangle, Operand other, int otherTriangle, Span<int> sides)
    {
        Triangle corners = own.Triangles[triangle];
        Triangle plane = other.Triangles[otherTriangle];
        Span<Vector3d> points = own.Grid;
        Span<Vector3d> grid = other.Grid;
        sides[0] = ExactPredicates.Side(grid[plane.A], grid[plane.B], grid[plane.C], points[corners.A], own.Shift);
        sides[1] = ExactPredicates.Side(grid[plane.A], grid[plane.B], grid[plane.C], points[corners.B], own.Shift);
        sides[2] = ExactPredicates.Side(grid[plane.A], grid[plane.B], grid[plane.C], points[corners.C], own.Shift);
    }

    // A triangle without area has no plane, and gives zeros. Its edges can still go through the other triangle.
    [MethodImpl(Jit.InlineOrOptimize)]
    private static bool Straddles(ReadOnlySpan<int> sides) =>
        sides[0] != sides[1] || sides[1] != sides[2] || sides[0] == 0;

    /// <summary>
    /// A number that no other pair of an edge and a triangle has. Its sign tells the two solids apart.
    /// </summary>
    private static long KeyOf(Operand own, int edge, int otherTriangle) =>
        own.Shift * (1 + edge + ((long)otherTriangle * own.Edges.Count));

    /// <summary>
    /// Finds the vertices where a triangle's sides leave and enter the other solid through a triangle.
    /// </summary>
    [MethodImpl(Jit.OptimizeAtOnce)]
    private void FindCrossings(
        Operand own,
        int triangle,
        ReadOnlySpan<int> sides,
        Operand other,
        int otherTriangle,
        ref int leaving,
        ref int entering
    )
    {
        (int a, int b, int c, _) = other.Triangles[otherTriangle];
        Span<Vector3d> points = own.Grid;
        Span<Vector3d> grid = other.Grid;
        for (int corner = 0; corner < 3; corner++)
        {
            int towards = sides[(corner + 1) % 3];
            if (towards == sides[corner])
            {
                continue;
            }

            (int from, int to) = own.Triangles[triangle].Side(corner);
            if (!ExactPredicates.Pierces(points[from], points[to], towards, grid[a], grid[b], grid[c], own.Shift))
            {
                continue;
            }

            int edge = own.Edges.EdgeOf((3 * triangle) + corner);
            int step = from < to ? -towards : towards;
            int vertex = VertexOf(own, edge, step, other, otherTriangle);
            if (towards > 0)
            {
                leaving = vertex;
            }
            else
            {
                entering = vertex;
            }
        }
    }

    [MethodImpl(Jit.OptimizeAtOnce)]
    private int VertexOf(Operand own, int edge, int step, Operand other, int otherTriangle)
    {
        long key = KeyOf(own, edge, otherTriangle);
        if (_known.TryGetValue(key, out int known))
        {
            return known;
        }

        int low = own.Edges[edge].Low;
        int high = own.Edges[edge].High;
        Triangle plane = other.Triangles[otherTriangle];
        Span<Vector3d> grid = other.Grid;
        double part = ExactPredicates.Part(own.Grid[low], own.Grid[high], grid[plane.A], grid[plane.B], grid[plane.C]);
        int vertex = vertices.Count;
        vertices.Add(Position(own, low, high, part, other, plane));
        own.Crossings.Add(new Crossing(edge, part, step, vertex));
        _known.Add(key, vertex);
        return vertex;
    }

    /// <summary>
    /// The crossing of the edge and the plane as they were given, unless the edge lies in that plane.
    /// </summary>
    [MethodImpl(Jit.OptimizeAtOnce)]
    private Vector3d Position(Operand own, int low, int high, double nudgedPart, Operand other, Triangle plane)
    {
        Vector3d start = own.Vertices[low];
        Vector3d end = own.Vertices[high];
        Vector3d nudged = Vector3d.Lerp(start, end, nudgedPart);
        Vector3d normal = MeshMeasures.Normal(other.Vertices, plane).Normalized();
        double rise = Vector3d.Dot(end - start, normal);
        double part = Vector3d.Dot(other.Vertices[plane.A] - start, normal) / rise;
        bool liesInPlane = Math.Abs(rise) <= MaxRiseInPlane * coincidence;
        bool isBeyondAnyNudge = Math.Abs((part - nudgedPart) * rise) > 2 * FlushFaces.MaxNudge * coincidence;
        if (liesInPlane || isBeyondAnyNudge)
        {
            return nudged;
        }

        // An edge of the second solid that falls just short is drawn out to the first's face, which so stays flat.
        double overshoot = 0;
        if (own == second)
        {
            overshoot = coincidence / Math.Max(Math.Abs(rise), (end - start).Length / MaxExtension);
        }

        // Undoing a nudge slides a flat crossing a long way, which must not take it off the triangle.
        Vector3d position = Vector3d.Lerp(start, end, Math.Clamp(part, -overshoot, 1 + overshoot));
        return IsNear(other.Vertices, plane, normal, position) ? position : nudged;
    }

    [MethodImpl(Jit.OptimizeAtOnce)]
    private bool IsNear(ReadOnlySpan<Vector3d> corners, Triangle triangle, Vector3d normal, Vector3d point)
    {
        for (int corner = 0; corner < 3; corner++)
        {
            (int from, int to) = triangle.Side(corner);
            Vector3d side = corners[to] - corners[from];

            // The distance inside, times the side's length. Testing the sign first saves a square root.
            double inside = Vector3d.Dot(Vector3d.Cross(side, point - corners[from]), normal);
            if (inside < 0 && inside < -MaxMiss * coincidence * side.Length)
            {
                return false;
            }
        }

        return true;
    }
}
