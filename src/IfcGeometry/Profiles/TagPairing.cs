namespace IfcCodegen.Geometry.Profiles;

/// <summary>Pairs the vertices of contours by their tags.</summary>
internal static class TagPairing
{
    /// <summary>
    /// The contours with equally many edges, so that vertices with one tag in neighbouring contours have one index. A
    /// vertex whose tag the neighbour lacks, or has fewer of, branches from the vertex before it, which gets an edge
    /// without length for it. Null unless every vertex has a tag.
    /// </summary>
    public static Contour[]? Match(Contour[] contours, WorkMeter work)
    {
        if (TagsOf(contours) is not { } asWritten)
        {
            return null;
        }

        Contour[] aligned = contours[0].IsLoop ? StartedAlike(contours, asWritten) : DirectedAlike(contours, asWritten);
        string[][] tags = TagsOf(aligned) ?? asWritten;
        List<Breakline> breaklines = [.. tags[0].Select((_, vertex) => new Breakline(vertex, null))];
        for (int i = 1; i < aligned.Length; i++)
        {
            breaklines = Continue(breaklines, Pairs(tags[i - 1], tags[i]));
            PairingBudget.Check(breaklines.Count, aligned.Length);
            work.Charge(breaklines.Count);
        }

        // Each breakline is followed back from the last contour to the first.
        var matched = new Contour[aligned.Length];
        for (int i = aligned.Length - 1; i >= 0; i--)
        {
            matched[i] = Through(aligned[i], breaklines);
            breaklines = breaklines.ConvertAll(breakline => breakline.Previous ?? breakline);
        }

        return matched;
    }

    private static string[][]? TagsOf(Contour[] contours)
    {
        string[][] tags = [.. contours.Select(contour => contour.GetTags()).OfType<string[]>()];
        return tags.Length == contours.Length ? tags : null;
    }

    /// <summary>
    /// The loops from a vertex whose tag each of them has once, or as they are if there is no such tag.
    /// </summary>
    private static Contour[] StartedAlike(Contour[] loops, string[][] tags)
    {
        HashSet<string> shared = UniqueTags(tags[0]);
        foreach (string[] own in tags)
        {
            shared.IntersectWith(UniqueTags(own));
        }

        string? anchor = Array.Find(tags[0], shared.Contains);
        return anchor is null
            ? loops
            : [.. loops.Zip(tags, (loop, own) => loop.StartingAt(Array.IndexOf(own, anchor)))];
    }

    private static HashSet<string> UniqueTags(string[] tagsOfLoop)
    {
        IEnumerable<IGrouping<string, string>> groups = tagsOfLoop.SkipLast(1).GroupBy(tag => tag);
        return [.. groups.Where(group => group.Count() == 1).Select(group => group.Key)];
    }

    /// <summary>The lines, with each reversed whose ends have the tags of the first line's other ends.</summary>
    private static Contour[] DirectedAlike(Contour[] lines, string[][] tags)
    {
        string start = tags[0][0];
        string end = tags[0][^1];
        bool IsBackward(string[] own) => start != end && own[0] == end && own[^1] == start;

        return [.. lines.Zip(tags, (line, own) => IsBackward(own) ? line.Reversed() : line)];
    }

    /// <summary>The contour with an edge from each breakline to the next.</summary>
    private static Contour Through(Contour contour, List<Breakline> breaklines)
    {
        var edges = new ContourEdge[breaklines.Count - 1];
        for (int i = 0; i < edges.Length; i++)
        {
            int vertex = breaklines[i].Vertex;
            if (breaklines[i + 1].Vertex > vertex)
            {
                edges[i] = contour.Edges[vertex];
                continue;
            }

            Vector2d point = vertex < contour.Edges.Length ? contour.Edges[vertex].Start : contour.Edges[^1].End;
            edges[i] = ContourEdge.Straight(point, point);
        }

        return contour with
        {
            Edges = edges,
        };
    }

    /// <summary>
    /// Leads the breaklines that arrive at each vertex on to its partners. The last of the fewer is shared.
    /// </summary>
    private static List<Breakline> Continue(List<Breakline> breaklines, IEnumerable<(int From, int To)> pairs)
    {
        ILookup<int, int> partnersOf = pairs.ToLookup(pair => pair.From, pair => pair.To);
        List<Breakline> continued = [];
        foreach (IGrouping<int, Breakline> group in breaklines.GroupBy(breakline => breakline.Vertex))
        {
            Breakline[] arriving = [.. group];
            int[] partners = [.. partnersOf[group.Key]];
            for (int i = 0; i < Math.Max(arriving.Length, partners.Length); i++)
            {
                int partner = partners[Math.Min(i, partners.Length - 1)];
                continued.Add(new Breakline(partner, arriving[Math.Min(i, arriving.Length - 1)]));
            }
        }

        return continued;
    }

    private static IEnumerable<(int From, int To)> Pairs(string[] from, string[] to)
    {
        Dictionary<string, int> lastInFrom = LastPlaces(from);
        Dictionary<string, int> lastInTo = LastPlaces(to);
        int i = 0;
        int j = 0;
        yield return (i, j);
        while (i + 1 < from.Length && j + 1 < to.Length)
        {
            // A side waits while its next tag is still to come on the other side.
            bool agree = from[i + 1] == to[j + 1];
            bool fromWaits = !agree && lastInTo.GetValueOrDefault(from[i + 1]) > j + 1;
            bool toWaits = !agree && lastInFrom.GetValueOrDefault(to[j + 1]) > i + 1;
            bool bothWait = fromWaits && toWaits;
            if (!fromWaits || bothWait)
            {
                i++;
            }

            if (!toWaits || bothWait)
            {
                j++;
            }

            yield return (i, j);
        }

        // What is left of one side branches from the other's last vertex.
        for (int rest = i + 1; rest < from.Length; rest++)
        {
            yield return (rest, j);
        }

        for (int rest = j + 1; rest < to.Length; rest++)
        {
            yield return (i, rest);
        }
    }

    private static Dictionary<string, int> LastPlaces(string[] tags)
    {
        Dictionary<string, int> places = [];
        for (int i = 0; i < tags.Length; i++)
        {
            places[tags[i]] = i;
        }

        return places;
    }

    /// <summary>A line along the sweep: its vertex in one contour, and how it ran through those before.</summary>
    private sealed record Breakline(int Vertex, Breakline? Previous);
}
