using IfcCodegen.Geometry.Meshes;
using IfcCodegen.Geometry.Polygons;

namespace IfcCodegen.Geometry.Booleans;

/// <summary>Subtracts in two dimensions the prisms that go right through a prism along its own direction. A box is a prism along each of its axes.</summary>
internal static class PrismCutter
{
    /// <summary>Returns whether any cutter could be subtracted so. Either way, the mesh is the host less all but the remaining cutters.</summary>
    public static bool TrySubtract(
        Prism host,
        IReadOnlyList<Prism> cutters,
        double coincidence,
        out TriangleMesh mesh,
        out List<Prism> remaining
    )
    {
        (Prism best, List<Region> bestHoles) = (host, []);
        remaining = [.. cutters];
        foreach (Prism view in Views(host, coincidence))
        {
            // In these coordinates the host's regions are as given, and it spans Z from 0 to 1.
            Transform3d unit = view.Frame with { AxisZ = view.Frame.ApplyToDirection(view.Sweep) };
            if (!double.IsFinite(1 / unit.Determinant))
            {
                continue;
            }

            Transform3d toUnit = unit.Inverse();
            double across = InPlane(view, coincidence),
                along = coincidence * Vector3d.Cross(unit.AxisX, unit.AxisY).Length / Math.Abs(unit.Determinant);
            List<Region> holes = [];
            List<Prism> left = [];
            foreach (Prism cutter in cutters)
            {
                if (!Views(cutter, coincidence).Any(side => TryProject(side, toUnit, across, along, holes)))
                {
                    left.Add(cutter);
                }
            }

            if (left.Count < remaining.Count)
            {
                (best, bestHoles, remaining) = (view, holes, left);
            }

            if (remaining.Count == 0)
            {
                break;
            }
        }

        bool isCut = remaining.Count < cutters.Count;
        mesh = (
            isCut
                ? best with
                {
                    Regions = Regions.Difference(best.Regions, bestHoles, InPlane(best, coincidence)),
                }
                : host
        ).ToMesh();
        return isCut;
    }

    private static double InPlane(Prism prism, double distance) =>
        distance / Math.Max(prism.Frame.AxisX.Length, prism.Frame.AxisY.Length);

    /// <summary>The prism itself and, if its profile is a parallelogram, the same solid swept along either side of that.</summary>
    private static IEnumerable<Prism> Views(Prism prism, double coincidence)
    {
        yield return prism;
        if (
            prism.Regions is not [{ Outline: [var a, var b, var c, var d], Holes.Count: 0 }]
            || (a + c - b - d).Length > InPlane(prism, coincidence) / 100
        )
        {
            yield break;
        }

        Transform3d frame = prism.Frame;
        Vector3d origin = frame.Apply(a.At(0)),
            first = frame.ApplyToDirection((b - a).At(0)),
            second = frame.ApplyToDirection((d - a).At(0));
        yield return Parallelepiped(origin, first, frame.ApplyToDirection(prism.Sweep), second);
        yield return Parallelepiped(origin, second, frame.ApplyToDirection(prism.Sweep), first);
    }

    private static Prism Parallelepiped(Vector3d origin, Vector3d first, Vector3d second, Vector3d sweep)
    {
        Vector3d x = first.Normalized(),
            z = Vector3d.Cross(first, second).Normalized(),
            y = Vector3d.Cross(z, x);
        Vector2d side = new(first.Length, 0),
            other = new(Vector3d.Dot(second, x), Vector3d.Dot(second, y));
        return new Prism(
            [new Region([default, side, side + other, other], [])],
            new Transform3d(x, y, z, origin),
            new Vector3d(Vector3d.Dot(sweep, x), Vector3d.Dot(sweep, y), Vector3d.Dot(sweep, z))
        );
    }

    /// <summary>Adds the cutter's section if it runs along Z and reaches from 0 to 1 everywhere.</summary>
    private static bool TryProject(Prism cutter, in Transform3d toUnit, double across, double along, List<Region> holes)
    {
        Transform3d map = toUnit * cutter.Frame;
        Vector3d sweep = map.ApplyToDirection(cutter.Sweep);
        if (!(sweep.XY.Length < across * Math.Abs(sweep.Z)))
        {
            return false;
        }

        foreach (Region region in cutter.Regions)
        {
            foreach (Vector2d point in region.Outline)
            {
                double start = map.Apply(point.At(0)).Z;
                if (Math.Min(start, start + sweep.Z) > along || Math.Max(start, start + sweep.Z) < 1 - along)
                {
                    return false;
                }
            }
        }

        bool mirrors = Vector2d.Cross(map.AxisX.XY, map.AxisY.XY) < 0;
        foreach (Region region in cutter.Regions)
        {
            holes.Add(
                new Region(Section(region.Outline), region.Holes.Count == 0 ? [] : [.. region.Holes.Select(Section)])
            );
        }

        return true;

        Vector2d[] Section(Vector2d[] loop)
        {
            var section = new Vector2d[loop.Length];
            for (int i = 0; i < loop.Length; i++)
            {
                Vector3d start = map.Apply(loop[i].At(0));
                section[mirrors ? loop.Length - 1 - i : i] = start.XY + (sweep.XY * ((0.5 - start.Z) / sweep.Z));
            }

            return section;
        }
    }
}
