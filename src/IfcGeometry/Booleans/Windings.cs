using System.Runtime.CompilerServices;
using IfcCodegen.Geometry.Meshes;

namespace IfcCodegen.Geometry.Booleans;

/// <summary>Counts how often the other solid wraps each vertex.</summary>
internal static class Windings
{
    private const int Unknown = int.MinValue;

    /// <summary>Stands in for the symbolic shift of <see cref="ExactPredicates"/>, in steps of the grid.</summary>
    private static readonly Vector3d TieBreak = new(0.1, 0.01, 0.001);

    /// <summary>Against a closed solid the counts agree with the crossings along every edge.</summary>
    [MethodImpl(Jit.OptimizeAtOnce)]
    public static void Count(Operand own, Operand other, double slack, Span<int> windings, WorkMeter work)
    {
        // The ends of an edge without a step have the same winding, so one ray serves each group that such edges join.
        using Scratch<int> steps = StepsAlongEdges(own);
        using var groups = new DisjointSets(windings.Length);
        for (int edge = 0; edge < own.Edges.Count; edge++)
        {
            if (steps[edge] == 0)
            {
                groups.Join(own.Edges[edge].Low, own.Edges[edge].High);
            }
        }

        windings.Fill(Unknown);
        var near = new List<int>();
        int rays = 0;
        for (int edge = 0; edge < own.Edges.Count; edge++)
        {
            Settle(own.Edges[edge].Low, windings);
            Settle(own.Edges[edge].High, windings);
        }

        void Settle(int vertex, Span<int> known)
        {
            int root = groups.Find(vertex);
            if (known[root] == Unknown)
            {
                rays++;
                known[root] = CastRay(own, root, other, slack, near, rays, work);
            }

            known[vertex] = known[root];
        }
    }

    /// <summary>By how much the winding rises along each edge, from its low vertex to its high one.</summary>
    public static Scratch<int> StepsAlongEdges(Operand solid)
    {
        var steps = new Scratch<int>(solid.Edges.Count);
        foreach (Crossing crossing in solid.Crossings)
        {
            steps[crossing.Edge] += crossing.Step;
        }

        return steps;
    }

    /// <summary>Sums the crossings of a ray straight up: 1 where it leaves the solid, and -1 where it enters.</summary>
    [MethodImpl(Jit.OptimizeAtOnce)]
    private static int CastRay(
        Operand own,
        int vertex,
        Operand other,
        double slack,
        List<int> near,
        int raysSoFar,
        WorkMeter work
    )
    {
        Vector3d position = own.Vertices[vertex];
        if (!other.Bounds.Overlaps(Bounds3d.Around(position), slack))
        {
            return 0;
        }

        if (!other.Edges.IsClosed)
        {
            return EstimateInOpen(own, vertex, other, work);
        }

        var ray = new Bounds3d(position, position with { Z = double.PositiveInfinity });
        other.FindTriangles(ray, slack, near, raysSoFar, work);
        Vector3d start = own.Grid[vertex];
        Vector3d end = start with { Z = 1L << ExactPredicates.GridBits };
        Span<Vector3d> grid = other.Grid;
        int winding = 0;
        foreach (int index in near)
        {
            (int a, int b, int c, _) = other.Triangles[index];
            int towards = ExactPredicates.Side(grid[a], grid[b], grid[c], end, own.Shift);
            bool crossesPlane = towards != ExactPredicates.Side(grid[a], grid[b], grid[c], start, own.Shift);
            if (crossesPlane && ExactPredicates.Pierces(start, end, towards, grid[a], grid[b], grid[c], own.Shift))
            {
                winding += towards;
            }
        }

        return winding;
    }

    // A ray might slip through a gap. The solid angle barely notices one.
    private static int EstimateInOpen(Operand own, int vertex, Operand other, WorkMeter work)
    {
        Vector3d point = own.Grid[vertex] + (TieBreak * own.Shift);
        return (int)Math.Round(Shells.Winding(other.Grid, other.Triangles, point, work));
    }
}
