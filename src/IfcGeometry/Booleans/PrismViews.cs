using IfcCodegen.Geometry.Meshes;

namespace IfcCodegen.Geometry.Booleans;

/// <summary>The ways to see one solid as a prism. A box is a prism along each of its three axes.</summary>
internal static class PrismViews
{
    /// <summary>A profile counts as a parallelogram if it misses one by at most the coincidence over this.</summary>
    private const double Strictness = 100;

    /// <summary>
    /// The prism itself and, if its profile is a parallelogram, the sweeps along either side of that.
    /// </summary>
    public static IEnumerable<Prism> Of(Prism prism, double coincidence)
    {
        yield return prism;
        if (prism.Regions is not [{ Outline: [var a, var b, var c, var d], Holes.Count: 0 }])
        {
            yield break;
        }

        // The diagonals of a parallelogram have the same middle.
        if ((a + c - b - d).Length > prism.InProfile(coincidence) / Strictness)
        {
            yield break;
        }

        Transform3d frame = prism.Frame;
        Vector3d origin = frame.Apply(a.At(0));
        Vector3d firstSide = frame.ApplyToDirection((b - a).At(0));
        Vector3d secondSide = frame.ApplyToDirection((d - a).At(0));
        Vector3d sweep = frame.ApplyToDirection(prism.Sweep);
        yield return Parallelepiped(origin, firstSide, sweep, secondSide);
        yield return Parallelepiped(origin, secondSide, sweep, firstSide);
    }

    /// <summary>The parallelogram that two edges span, swept along a third.</summary>
    private static Prism Parallelepiped(Vector3d origin, Vector3d first, Vector3d second, Vector3d sweep)
    {
        Vector3d x = first.Normalized();
        Vector3d z = Vector3d.Cross(first, second).Normalized();
        Vector3d y = Vector3d.Cross(z, x);
        var firstSide = new Vector2d(first.Length, 0);
        var secondSide = new Vector2d(Vector3d.Dot(second, x), Vector3d.Dot(second, y));
        return new Prism(
            [new Region([default, firstSide, firstSide + secondSide, secondSide], [])],
            new Transform3d(x, y, z, origin),
            new Vector3d(Vector3d.Dot(sweep, x), Vector3d.Dot(sweep, y), Vector3d.Dot(sweep, z))
        );
    }
}
