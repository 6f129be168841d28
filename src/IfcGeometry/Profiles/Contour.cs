namespace IfcCodegen.Geometry.Profiles;

/// <summary>What a path bounds in its profile.</summary>
internal enum ContourRole
{
    Outline,

    /// <summary>A hole in the last outline before it.</summary>
    Hole,

    /// <summary>An open curve, which sweeps a surface.</summary>
    Line,
}

/// <summary>
/// A path of a profile with the edges that the file gives it, before they become chords. Edges without length are kept,
/// as that is how a file says which edge of one section vanishes in the next.
/// </summary>
/// <param name="Role">What it bounds.</param>
/// <param name="Edges">At least one, end to end. The last of a loop leads back to the first.</param>
/// <param name="IsParameterized">Whether its edges are the sides and fillets of a profile given by dimensions.</param>
internal sealed record Contour(ContourRole Role, ContourEdge[] Edges, bool IsParameterized = false)
{
    public bool IsLoop => Role != ContourRole.Line;

    /// <summary>A side and an arc for each corner, whether or not it is rounded.</summary>
    public static Contour OfFillets(ContourRole role, Fillet[] fillets)
    {
        // The loop starts half way round a corner, so that it has the same layout when it is run the other way.
        const double HalfWay = 0.5;
        List<ContourEdge> edges = [ContourEdge.Round(fillets[0], HalfWay, 1)];
        for (int i = 1; i <= fillets.Length; i++)
        {
            ContourEdge arc =
                i < fillets.Length ? ContourEdge.Round(fillets[i], 0, 1) : ContourEdge.Round(fillets[0], 0, HalfWay);
            edges.Add(ContourEdge.Straight(edges[^1].End, arc.Start));
            edges.Add(arc);
        }

        return new Contour(role, [.. edges], IsParameterized: true);
    }

    /// <summary>
    /// The tag of each vertex, or null unless all have one. Those of a loop end with the first again.
    /// </summary>
    public string[]? GetTags()
    {
        string? last = IsLoop ? Edges[0].StartTag : Edges[^1].EndTag;
        string[] tags = [.. Edges.Select(edge => edge.StartTag).Append(last).OfType<string>()];
        return tags.Length == Edges.Length + 1 ? tags : null;
    }

    /// <summary>Positive for a loop that runs anticlockwise.</summary>
    public double SignedArea() => Region.SignedArea(Trace(Array.ConvertAll(Edges, edge => edge.Chords)));

    /// <summary>
    /// The points of a path that takes so many chords along each edge. A loop does not end with its first.
    /// </summary>
    public Vector2d[] Trace(int[] chords)
    {
        List<Vector2d> points = [];
        for (int i = 0; i < Edges.Length; i++)
        {
            for (int chord = 0; chord < chords[i]; chord++)
            {
                points.Add(Edges[i].PointAt((double)chord / chords[i]));
            }
        }

        if (!IsLoop)
        {
            points.Add(Edges[^1].End);
        }

        return [.. points];
    }

    /// <summary>Run the other way. A loop keeps its first vertex.</summary>
    public Contour Reversed() => this with { Edges = [.. Enumerable.Reverse(Edges).Select(edge => edge.Reversed())] };

    /// <summary>The loop with another of its vertices as the first.</summary>
    public Contour StartingAt(int vertex) => this with { Edges = [.. Edges[vertex..], .. Edges[..vertex]] };

    public Contour Transformed(Transform3d map) =>
        this with
        {
            Edges = Array.ConvertAll(Edges, edge => edge.Transformed(map)),
        };
}
