using IfcCodegen.Geometry.Meshes;
using IfcCodegen.Geometry.Polygons;

namespace IfcCodegen.Geometry.Booleans;

/// <summary>Subtracts in two dimensions the prisms that go right through a prism along its own direction.</summary>
internal sealed class PrismCutter
{
    private readonly Prism _host;
    private readonly double _coincidence;

    /// <summary>To the coordinates in which the host's regions are as given, and it spans Z from 0 to 1.</summary>
    private readonly Transform3d _toUnit;

    /// <summary>The coincidence in X and Y of those coordinates.</summary>
    private readonly double _across;

    /// <summary>The coincidence in Z of those coordinates.</summary>
    private readonly double _along;

    /// <summary>The sections of the cutters that go right through.</summary>
    private readonly List<Region> _holes = [];

    /// <summary>The cutters that do not.</summary>
    private readonly List<Prism> _remaining = [];

    private PrismCutter(Prism host, in Transform3d fromUnit, double coincidence)
    {
        _host = host;
        _coincidence = coincidence;
        _toUnit = fromUnit.Inverse();
        _across = host.InProfile(coincidence);
        _along = coincidence * Vector3d.Cross(fromUnit.AxisX, fromUnit.AxisY).Length / Math.Abs(fromUnit.Determinant);
    }

    /// <summary>
    /// Returns whether any cutter could be subtracted so. Either way, the mesh is the host less all but the remaining
    /// cutters.
    /// </summary>
    public static bool TrySubtract(
        Prism host,
        IReadOnlyList<Prism> cutters,
        double coincidence,
        WorkMeter work,
        out TriangleMesh mesh,
        out List<Prism> remaining
    )
    {
        PrismCutter? best = BestView(host, cutters, coincidence);
        if (best is null)
        {
            mesh = host.ToMesh(work);
            remaining = [.. cutters];
            return false;
        }

        List<Region> rest = Regions.Difference(best._host.Regions, best._holes, best._across, work);
        mesh = (best._host with { Regions = rest }).ToMesh(work);
        remaining = best._remaining;
        return true;
    }

    /// <summary>The view of the host that most cutters go right through, or null if none goes through any.</summary>
    private static PrismCutter? BestView(Prism host, IReadOnlyList<Prism> cutters, double coincidence)
    {
        PrismCutter? best = null;
        int fewestRemaining = cutters.Count;
        foreach (Prism view in PrismViews.Of(host, coincidence))
        {
            Transform3d fromUnit = view.Frame with { AxisZ = view.Frame.ApplyToDirection(view.Sweep) };
            if (!fromUnit.HasInverse)
            {
                continue;
            }

            var candidate = new PrismCutter(view, fromUnit, coincidence);
            foreach (Prism cutter in cutters)
            {
                candidate.Add(cutter);
            }

            if (candidate._remaining.Count < fewestRemaining)
            {
                best = candidate;
                fewestRemaining = candidate._remaining.Count;
            }

            if (fewestRemaining == 0)
            {
                break;
            }
        }

        return best;
    }

    /// <summary>A loop of a cutter where it passes the middle of the host, running the same way round.</summary>
    private static Vector2d[] Section(Vector2d[] loop, in Transform3d map, Vector3d sweep)
    {
        const double Middle = 0.5;
        var section = new Vector2d[loop.Length];
        for (int i = 0; i < loop.Length; i++)
        {
            Vector3d start = map.Apply(loop[i].At(0));
            section[i] = start.XY + (sweep.XY * ((Middle - start.Z) / sweep.Z));
        }

        bool mirrors = Vector2d.Cross(map.AxisX.XY, map.AxisY.XY) < 0;
        if (mirrors)
        {
            Array.Reverse(section);
        }

        return section;
    }

    private void Add(Prism cutter)
    {
        foreach (Prism view in PrismViews.Of(cutter, _coincidence))
        {
            Transform3d map = _toUnit * view.Frame;
            Vector3d sweep = map.ApplyToDirection(view.Sweep);
            if (GoesRightThrough(view, map, sweep))
            {
                AddSections(view, map, sweep);
                return;
            }
        }

        _remaining.Add(cutter);
    }

    /// <summary>Whether the cutter runs along Z, and reaches from 0 to 1 everywhere.</summary>
    private bool GoesRightThrough(Prism cutter, in Transform3d map, Vector3d sweep)
    {
        bool isParallel = sweep.XY.Length < _across * Math.Abs(sweep.Z);
        if (!isParallel)
        {
            return false;
        }

        foreach (Region region in cutter.Regions)
        {
            foreach (Vector2d point in region.Outline)
            {
                double start = map.Apply(point.At(0)).Z;
                double end = start + sweep.Z;
                if (Math.Min(start, end) > _along || Math.Max(start, end) < 1 - _along)
                {
                    return false;
                }
            }
        }

        return true;
    }

    private void AddSections(Prism cutter, in Transform3d map, Vector3d sweep)
    {
        foreach (Region region in cutter.Regions)
        {
            Vector2d[][] islands = region.Holes.Count == 0 ? [] : new Vector2d[region.Holes.Count][];
            for (int i = 0; i < islands.Length; i++)
            {
                islands[i] = Section(region.Holes[i], map, sweep);
            }

            _holes.Add(new Region(Section(region.Outline, map, sweep), islands));
        }
    }
}
