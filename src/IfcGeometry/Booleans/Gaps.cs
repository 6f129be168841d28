namespace IfcCodegen.Geometry.Booleans;

/// <summary>
/// Where a shell of the second solid runs into a gap of an open first mesh, there is no inside for it to line.
/// </summary>
internal static class Gaps
{
    /// <summary>Makes each such shell count as lying wholly outside, so that it only trims the first mesh.</summary>
    /// <param name="first">The open mesh.</param>
    /// <param name="second">The closed one.</param>
    /// <param name="seams">Where the two cross.</param>
    /// <param name="windings">Those of the second's vertices, which become zero in those shells.</param>
    /// <param name="meetsGap">Is set for each vertex of those shells.</param>
    public static void LeaveUnlined(
        Operand first,
        Operand second,
        List<Seam> seams,
        Span<int> windings,
        Span<bool> meetsGap
    )
    {
        using var shells = new DisjointSets(windings.Length);
        using Scratch<int> steps = Windings.StepsAlongEdges(second);
        for (int edge = 0; edge < second.Edges.Count; edge++)
        {
            shells.Join(second.Edges[edge].Low, second.Edges[edge].High);
        }

        // An edge that went in through a gap has ends whose windings its crossings do not explain.
        for (int edge = 0; edge < second.Edges.Count; edge++)
        {
            int low = second.Edges[edge].Low;
            int high = second.Edges[edge].High;
            if (windings[high] - windings[low] != steps[edge])
            {
                meetsGap[shells.Find(low)] = true;
            }
        }

        HashSet<int> onRims = CrossingsOnRims(first);
        foreach (Seam seam in seams)
        {
            if (onRims.Contains(seam.From) || onRims.Contains(seam.To))
            {
                meetsGap[shells.Find(second.Triangles[seam.SecondTriangle].A)] = true;
            }
        }

        for (int vertex = 0; vertex < windings.Length; vertex++)
        {
            if (meetsGap[shells.Find(vertex)])
            {
                meetsGap[vertex] = true;
                windings[vertex] = 0;
            }
        }
    }

    /// <summary>The vertices at which the rims of an open mesh go through the other solid's surface.</summary>
    private static HashSet<int> CrossingsOnRims(Operand open)
    {
        HashSet<int> vertices = [];
        foreach (Crossing crossing in open.Crossings)
        {
            if (open.Edges[crossing.Edge].Balance != 0)
            {
                vertices.Add(crossing.Vertex);
            }
        }

        return vertices;
    }
}
