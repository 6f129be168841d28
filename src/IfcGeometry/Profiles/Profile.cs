namespace IfcCodegen.Geometry.Profiles;

/// <summary>A cross section in the XY plane.</summary>
/// <param name="Regions">The areas, which sweep solids.</param>
/// <param name="Polylines">The curves, which sweep surfaces. One that is closed repeats its first point.</param>
internal sealed record Profile(IReadOnlyList<Region> Regions, IReadOnlyList<Vector2d[]> Polylines)
{
    /// <summary>The loops of the regions, then the polylines. Sweeps number the points in this order.</summary>
    public IEnumerable<Vector2d[]> Paths => Regions.SelectMany(region => region.Loops).Concat(Polylines);

    public IEnumerable<Vector2d> Points => Paths.SelectMany(path => path);

    public static Profile Of(Region region) => new([region], []);

    public static Profile OfPolyline(Vector2d[] polyline) => new([], [polyline]);

    /// <summary>The loop run the other way from the same first point, which is where a taper pairs it with another.</summary>
    public static Vector2d[] Reversed(Vector2d[] loop)
    {
        Vector2d[] reversed = [.. loop];
        reversed.AsSpan(1).Reverse();
        return reversed;
    }

    /// <summary>The edges of the regions, as curves.</summary>
    public Profile Boundaries() =>
        new(
            [],
            [
                .. Regions.SelectMany(region => region.Loops).Select(Vector2d[] (loop) => [.. loop, loop[0]]),
                .. Polylines,
            ]
        );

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

    /// <summary>Whether the two have as many paths of each kind, with as many points in each.</summary>
    public bool HasLayoutOf(Profile other) =>
        Regions.Select(region => region.Holes.Count).SequenceEqual(other.Regions.Select(region => region.Holes.Count))
        && Paths.Select(path => path.Length).SequenceEqual(other.Paths.Select(path => path.Length));

    /// <summary>The profile with other paths, given in the order of <see cref="Paths"/>.</summary>
    public Profile WithPaths(IEnumerable<Vector2d[]> paths)
    {
        var queue = new Queue<Vector2d[]>(paths);
        Region[] regions =
        [
            .. Regions.Select(region => new Region(queue.Dequeue(), [.. region.Holes.Select(_ => queue.Dequeue())])),
        ];
        return new(regions, [.. queue]);
    }
}
