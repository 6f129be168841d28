namespace IfcCodegen.Geometry.Surfaces.Meshing;

/// <summary>Joins the vertices of edges into loops.</summary>
internal static class EdgeChains
{
    /// <summary>Merges neighbours that are the same vertex. The last and the first are neighbours too.</summary>
    public static int[] Ring(IEnumerable<int> vertices)
    {
        int[] all = [.. vertices];
        int[] ring = [.. all.Where((vertex, i) => vertex != all[(i + 1) % all.Length])];
        return ring.Length > 0 ? ring : [.. all.Take(1)];
    }

    /// <summary>Whether each edge ends where the next starts, and the last where the first does.</summary>
    public static bool IsClosedInOrder(int[][] edges)
    {
        for (int i = 0; i < edges.Length; i++)
        {
            if (edges[i][^1] != edges[(i + 1) % edges.Length][0])
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>
    /// Takes the edges in order and as directed wherever they connect, and otherwise turns or reorders them. Edges that
    /// close before all are used make a loop of their own, and a gap is bridged straight.
    /// </summary>
    public static List<int[]> Loops(IEnumerable<int[]> edges)
    {
        var waiting = new LinkedList<int[]>(edges);
        var loops = new List<int[]>();
        var chain = new List<int>();
        while (waiting.First is { } first)
        {
            LinkedListNode<int[]>? next = chain.Count == 0 ? first : FirstTouching(first, chain[^1]);
            if (next is null && chain[0] == chain[^1])
            {
                loops.Add(Ring(chain));
                chain.Clear();
            }

            next ??= first;
            waiting.Remove(next);
            bool backward = chain.Count > 0 ? ArrivesAt(next.Value, chain[^1]) : StartsBackward(next.Value, waiting);
            chain.AddRange(backward ? Enumerable.Reverse(next.Value) : next.Value);
        }

        return chain.Count > 0 ? [.. loops, Ring(chain)] : loops;
    }

    private static bool ArrivesAt(int[] edge, int vertex) => edge[0] != vertex && edge[^1] == vertex;

    /// <summary>
    /// Whether a loop's first edge is turned round: the second leaves from its start and misses its end, and the last
    /// does not arrive at its start.
    /// </summary>
    private static bool StartsBackward(int[] edge, LinkedList<int[]> rest)
    {
        if (rest is not { First.Value: { } second, Last.Value: { } last })
        {
            return false;
        }

        bool secondLeavesStart = second[0] == edge[0] && !Touches(second, edge[^1]);
        return secondLeavesStart && last[^1] != edge[0];
    }

    private static bool Touches(int[] edge, int vertex) => edge[0] == vertex || edge[^1] == vertex;

    private static LinkedListNode<int[]>? FirstTouching(LinkedListNode<int[]>? node, int vertex)
    {
        while (node is not null && !Touches(node.Value, vertex))
        {
            node = node.Next;
        }

        return node;
    }
}
