namespace IfcCodegen.Geometry.Booleans;

/// <summary>Where a shell of the second solid runs into a gap of an open first mesh, there is no inside for it to line.</summary>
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
            meetsGap[shells.Find(second.Edges[edge].Low)] |=
                windings[second.Edges[edge].High] - windings[second.Edges[edge].Low] != steps[edge];
        }

        HashSet<int> onRims =
        [
            .. first
                .Crossings.Where(crossing => first.Edges[crossing.Edge].Balance != 0)
                .Select(crossing => crossing.Vertex),
        ];
        foreach (Seam seam in seams)
        {
            meetsGap[shells.Find(second.Triangles[seam.SecondTriangle].A)] |=
                onRims.Contains(seam.From) || onRims.Contains(seam.To);
        }

        for (int vertex = 0; vertex < windings.Length; vertex++)
        {
            meetsGap[vertex] = meetsGap[shells.Find(vertex)];
            windings[vertex] = meetsGap[vertex] ? 0 : windings[vertex];
        }
    }
}
