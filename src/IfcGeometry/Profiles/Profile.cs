namespace IfcCodegen.Geometry.Profiles;

/// <summary>A cross section in the XY plane.</summary>
/// <param name="Regions">The areas, which sweep solids.</param>
/// <param name="Polylines">The curves, which sweep surfaces. One that is closed repeats its first point.</param>
internal sealed record Profile(IReadOnlyList<Region> Regions, IReadOnlyList<Vector2d[]> Polylines)
{
    /// <summary>The loops of the regions, then the polylines. Sweeps number the points in this order.</summary>
    public IEnumerable<Vector2d[]> Paths => Regions.SelectMany(region => region.Loops).Concat(Polylines);

    public IEnumerable<Vector2d> Points => Paths.SelectMany(path => path);

    /// <summary>How many of the <see cref="Paths"/> are loops.</summary>
    public int LoopCount => Regions.Sum(region => region.Holes.Count + 1);

    public static Profile Of(Region region) => new([region], []);

    public static Profile OfPolyline(Vector2d[] polyline) => new([], [polyline]);

    /// <summary>
    /// The loop run the other way from the same first point, which is where a taper pairs it with another.
    /// </summary>
    public static Vector2d[] Reversed(Vector2d[] loop)
    {
        Vector2d[] reversed = [.. loop];
        reversed.AsSpan(1).Reverse();
        return reversed;
    }

    /// <summary>The edges of the regions, as curves.</summary>
    public Profile Boundaries()
    {
        List<Vector2d[]> lines = [];
        foreach (Vector2d[] loop in Regions.SelectMany(region => region.Loops))
        {
            lines.Add([.. loop, loop[0]]);
        }

        lines.AddRange(Polylines);
        return new([], lines);
    }

    /// <summary>The image under a map of the XY plane. Outlines stay anticlockwise under one that mirrors.</summary>
    public Profile Transformed(Transform3d map)
    {
        bool mirrors = Vector2d.Cross(map.AxisX.XY, map.AxisY.XY) < 0;
        Vector2d[] MovePath(Vector2d[] path) => Array.ConvertAll(path, point => map.Apply(point.At(0)).XY);
        Vector2d[] MoveLoop(Vector2d[] loop) => mirrors ? Reversed(MovePath(loop)) : MovePath(loop);

        return new(
            [.. Regions.Select(region => new Region(MoveLoop(region.Outline), [.. region.Holes.Select(MoveLoop)]))],
            [.. Polylines.Select(MovePath)]
        );
    }

    /// <summary>Whether the two have as many regions, holes in each region, and polylines.</summary>
    public bool HasTopologyOf(Profile other) =>
        Polylines.Count == other.Polylines.Count
        && Regions
            .Select(region => region.Holes.Count)
            .SequenceEqual(other.Regions.Select(region => region.Holes.Count));

    /// <summary>Whether the two have the same topology, and as many points in each path.</summary>
    public bool HasLayoutOf(Profile other) =>
        HasTopologyOf(other)
        && Paths.Select(path => path.Length).SequenceEqual(other.Paths.Select(path => path.Length));

    /// <summary>The profile with other paths, given in the order of <see cref="Paths"/>.</summary>
    public Profile WithPaths(IEnumerable<Vector2d[]> paths)
    {
        Vector2d[][] all = [.. paths];
        var regions = new Region[Regions.Count];
        int outline = 0;
        for (int i = 0; i < regions.Length; i++)
        {
            int nextOutline = outline + 1 + Regions[i].Holes.Count;
            regions[i] = new Region(all[outline], all[(outline + 1)..nextOutline]);
            outline = nextOutline;
        }

        return new(regions, all[outline..]);
    }
}
