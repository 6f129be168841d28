using System.Runtime.InteropServices;
using IfcCodegen.Geometry.Meshes;

namespace IfcCodegen.Geometry.Booleans;

/// <summary>Where two triangles cross. Seen from outside the first, the inside of the second solid lies to the left.</summary>
internal readonly record struct Seam(int FirstTriangle, int SecondTriangle, int From, int To);

/// <summary>Finds the lines along which two surfaces cross, and adds their vertices to the result's.</summary>
internal sealed class SurfaceCrossings(Operand first, Operand second, List<Vector3d> vertices, double coincidence)
{
    private readonly Dictionary<long, int> _known = [];

    public List<Seam> Seams { get; } = [];

    public void Add(int firstTriangle, int secondTriangle)
    {
        Span<int> firstSides = stackalloc int[3],
            secondSides = stackalloc int[3];
        if (
            !Straddles(first, firstTriangle, second, secondTriangle, firstSides)
            || !Straddles(second, secondTriangle, first, firstTriangle, secondSides)
        )
        {
            return;
        }

        // In general position, two triangles that meet do so in a segment with exactly one start and one end.
        int from = -1,
            to = -1;
        FindCrossings(first, firstTriangle, firstSides, second, secondTriangle, ref from, ref to);
        FindCrossings(second, secondTriangle, secondSides, first, firstTriangle, ref to, ref from);
        if (from >= 0 && to >= 0)
        {
            Seams.Add(new Seam(firstTriangle, secondTriangle, from, to));
        }
    }

    private static bool Straddles(Operand own, int triangle, Operand other, int otherTriangle, Span<int> sides)
    {
        Triangle corners = own.Triangles[triangle],
            plane = other.Triangles[otherTriangle];
        Span<Vector3d> points = own.Grid,
            grid = other.Grid;
        sides[0] = ExactPredicates.Side(grid[plane.A], grid[plane.B], grid[plane.C], points[corners.A], own.Shift);
        sides[1] = ExactPredicates.Side(grid[plane.A], grid[plane.B], grid[plane.C], points[corners.B], own.Shift);
        sides[2] = ExactPredicates.Side(grid[plane.A], grid[plane.B], grid[plane.C], points[corners.C], own.Shift);

        // A triangle without area has no sides, yet its edges can go through the other triangle.
        return sides[0] != sides[1] || sides[1] != sides[2] || sides[0] == 0;
    }

    private void FindCrossings(
        Operand own,
        int triangle,
        Span<int> sides,
        Operand other,
        int otherTriangle,
        ref int leaving,
        ref int entering
    )
    {
        Triangle plane = other.Triangles[otherTriangle];
        Span<Vector3d> points = own.Grid,
            grid = other.Grid;
        for (int corner = 0; corner < 3; corner++)
        {
            (int from, int to) = EdgeTable.Ends(own.Triangles[triangle], corner);
            int towards = sides[(corner + 1) % 3];
            if (
                towards == sides[corner]
                || !ExactPredicates.Pierces(
                    points[from],
                    points[to],
                    towards,
                    grid[plane.A],
                    grid[plane.B],
                    grid[plane.C],
                    own.Shift
                )
            )
            {
                continue;
            }

            int edge = own.Edges.EdgeOf((3 * triangle) + corner);
            long key = own.Shift * (1 + edge + ((long)otherTriangle * own.Edges.Count));
            ref int vertex = ref CollectionsMarshal.GetValueRefOrAddDefault(_known, key, out bool exists);
            if (!exists)
            {
                (int low, int high) = (Math.Min(from, to), Math.Max(from, to));
                double part = ExactPredicates.Part(
                    points[low],
                    points[high],
                    grid[plane.A],
                    grid[plane.B],
                    grid[plane.C]
                );
                vertex = vertices.Count;
                vertices.Add(Position(own, low, high, part, other, plane));
                own.Crossings.Add(new Crossing(edge, part, from == low ? -towards : towards, vertex));
            }

            (towards > 0 ? ref leaving : ref entering) = vertex;
        }
    }

    /// <summary>The crossing of the edge and the plane as they were given, unless the edge lies in that plane.</summary>
    private Vector3d Position(Operand own, int low, int high, double nudgedPart, Operand other, Triangle plane)
    {
        Vector3d start = own.Vertices[low],
            end = own.Vertices[high],
            normal = MeshMeasures.Normal(other.Vertices, plane).Normalized();
        double rise = Vector3d.Dot(end - start, normal),
            part = Vector3d.Dot(other.Vertices[plane.A] - start, normal) / rise;
        if (
            Math.Abs(rise) <= 2 * coincidence
            || Math.Abs((part - nudgedPart) * rise) > 2 * FlushFaces.Reach * coincidence
        )
        {
            return Vector3d.Lerp(start, end, nudgedPart);
        }

        // An edge of the second solid that falls just short is drawn out to the first's face, which so stays flat.
        double overshoot = own == second ? coincidence / Math.Max(Math.Abs(rise), (end - start).Length / 100) : 0;
        Vector3d position = Vector3d.Lerp(start, end, Math.Clamp(part, -overshoot, 1 + overshoot));

        // Undoing a nudge slides a flat crossing a long way, which must not take it off the triangle.
        Vector3d nudged = Vector3d.Lerp(start, end, nudgedPart);
        return IsNear(other.Vertices, plane, normal, position) ? position : nudged;
    }

    private bool IsNear(ReadOnlySpan<Vector3d> corners, Triangle triangle, Vector3d normal, Vector3d point)
    {
        for (int corner = 0; corner < 3; corner++)
        {
            (int from, int to) = EdgeTable.Ends(triangle, corner);
            Vector3d side = corners[to] - corners[from];
            double inside = Vector3d.Dot(Vector3d.Cross(side, point - corners[from]), normal);
            if (inside < 0 && inside < -100 * coincidence * side.Length)
            {
                return false;
            }
        }

        return true;
    }
}
