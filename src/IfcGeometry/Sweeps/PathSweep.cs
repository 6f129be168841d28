using IfcCodegen.Geometry.Curves;
using IfcCodegen.Geometry.Meshes;
using IfcCodegen.Geometry.Profiles;

namespace IfcCodegen.Geometry.Sweeps;

/// <summary>Sweeps one profile along a curve, square to it.</summary>
internal static class PathSweep
{
    /// <summary>For a profile that is the same whichever way it is turned.</summary>
    public static TriangleMesh Untwisted(Profile profile, Curve curve, Tolerance tolerance, WorkMeter work)
    {
        List<double> samples = curve.Sample(tolerance, work);
        var directrix = Directrix.Of(curve, samples, tolerance, work);
        int steps = (int)(2 * Math.Abs(UntwistedFrames.Gap(directrix)) / tolerance.Angle);
        if (steps > 1)
        {
            // The twist that closes a ring would pinch a long, straight leg if it came in one step.
            for (int step = 1; step < steps; step++)
            {
                samples.Add(curve.ParameterAtDistance(curve.Length * step / steps));
            }
            directrix = Directrix.Of(curve, samples.Order(), tolerance, work);
        }

        return Through(profile, directrix, UntwistedFrames.Along(directrix), tolerance, work);
    }

    /// <summary>With the profile's X axis towards a guide.</summary>
    public static TriangleMesh Guided(Profile profile, Curve curve, Guide guide, Tolerance tolerance, WorkMeter work)
    {
        var frames = new GuidedFrames(curve, guide, tolerance, work);
        double reach = profile.Points.Max(point => point.Length);
        List<double> samples = frames.Refine(curve.Sample(tolerance, work), reach);
        var directrix = Directrix.Of(curve, samples, tolerance, work);
        return Through(profile, directrix, frames.Along(directrix), tolerance, work);
    }

    private static TriangleMesh Through(
        Profile profile,
        Directrix directrix,
        Transform3d[] frames,
        Tolerance tolerance,
        WorkMeter work
    ) =>
        Loft.Through(
            frames.Select(frame => new Section(profile, frame)),
            frames.Length,
            directrix.IsClosed,
            tolerance,
            work
        );
}
