using IfcCodegen.Geometry.Meshes;

namespace IfcCodegen.Geometry.Booleans;

/// <summary>Counts how often the other solid wraps each vertex.</summary>
internal static class Windings
{
    private const int Unknown = int.MinValue;

    /// <summary>Against a closed solid the counts agree with the crossings along every edge.</summary>
    public static void Count(Operand own, Operand other, double slack, Span<int> windings)
    {
        using Scratch<int> steps = StepsAlongEdges(own);
        using var level = new DisjointSets(windings.Length);
        for (int edge = 0; edge < own.Edges.Count; edge++)
        {
            if (steps[edge] == 0)
            {
                level.Join(own.Edges[edge].Low, own.Edges[edge].High);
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
            int root = level.Find(vertex);
            if (known[root] == Unknown)
            {
                known[root] = CastRay(own, root, other, slack, near, ++rays);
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

    private static int CastRay(Operand own, int vertex, Operand other, double slack, List<int> near, int raysSoFar)
    {
        Vector3d position = own.Vertices[vertex];
        if (!other.Bounds.Overlaps(new Bounds3d(position, position), slack))
        {
            return 0;
        }

        if (!other.Edges.IsClosed)
        {
            return EstimateInOpen(own, vertex, other);
        }

        other.FindTriangles(
            new Bounds3d(position, position with { Z = double.PositiveInfinity }),
            slack,
            near,
            raysSoFar
        );
        Vector3d start = own.Grid[vertex],
            end = start with { Z = 1L << ExactPredicates.GridBits };
        Span<Vector3d> grid = other.Grid;
        int winding = 0;
        foreach (int index in near)
        {
            (int a, int b, int c, _) = other.Triangles[index];
            int towards = ExactPredicates.Side(grid[a], grid[b], grid[c], end, own.Shift);
            if (
                towards != ExactPredicates.Side(grid[a], grid[b], grid[c], start, own.Shift)
                && ExactPredicates.Pierces(start, end, towards, grid[a], grid[b], grid[c], own.Shift)
            )
            {
                winding += towards;
            }
        }

        return winding;
    }

    // A ray might slip through a gap. The solid angle barely notices one.
    private static int EstimateInOpen(Operand own, int vertex, Operand other) =>
        (int)
            Math.Round(
                Shells.Winding(
                    other.Grid,
                    other.Triangles,
                    own.Grid[vertex] + (new Vector3d(0.1, 0.01, 0.001) * own.Shift)
                )
            );
}
