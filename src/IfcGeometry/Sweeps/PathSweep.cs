using IfcCodegen.Geometry.Curves;
using IfcCodegen.Geometry.Meshes;
using IfcCodegen.Geometry.Profiles;

namespace IfcCodegen.Geometry.Sweeps;

/// <summary>Sweeps one profile along a curve, square to it.</summary>
internal static class PathSweep
{
    /// <summary>For a profile that is the same whichever way it is turned.</summary>
    public static TriangleMesh Untwisted(Profile profile, Curve curve, Tolerance tolerance, CancellationToken cancellation)
    {
        var directrix = Directrix.Of(curve, curve.Sample(tolerance), tolerance);
        return Through(profile, directrix, UntwistedFrames.Along(directrix), tolerance, cancellation);
    }

    /// <summary>With the profile's X axis towards a guide.</summary>
    public static TriangleMesh Guided(Profile profile, Curve curve, Guide guide, Tolerance tolerance, CancellationToken cancellation)
    {
        var frames = new GuidedFrames(curve, guide, tolerance, cancellation);
        var directrix = Directrix.Of(curve, frames.Refine(curve.Sample(tolerance), profile.Points.Max(point => point.Length)), tolerance);
        return Through(profile, directrix, frames.Along(directrix), tolerance, cancellation);
    }

    private static TriangleMesh Through(Profile profile, Directrix directrix, Transform3d[] frames, Tolerance tolerance, CancellationToken cancellation) =>
        Loft.Through(frames.Select(frame => new Section(profile, frame)), frames.Length, directrix.IsClosed, tolerance, cancellation);
}
