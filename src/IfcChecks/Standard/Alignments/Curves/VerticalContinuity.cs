using IfcCodegen.Checks.Standard.Alignments.Layouts;
using IfcCodegen.Geometry;

namespace IfcCodegen.Checks.Standard.Alignments.Curves;

internal sealed class VerticalContinuity : ContinuityRule
{
    /// <summary>A unit tangent that advances less than this along the route is upright.</summary>
    private const double MinRun = 1e-12;

    public override string Code => "ALS017";

    public override string Requirement =>
        "In profile, each segment of an alignment meets the next in position and gradient, as far as its "
        + "Transition says.";

    public override string Explanation =>
        "Seen from the side, the route has a step or a kink where it claims to be smooth. Check the design there, "
        + "or export with more digits.";

    protected override string RepresentationType => "Curve3D";

    protected override LayoutKind DrawnLayout => LayoutKind.Vertical;

    protected override string? DescribeKink(Joint joint, double precision)
    {
        double before = SlopeOf(joint.Before);
        double after = SlopeOf(joint.After);
        return Math.Abs(after - before) > precision
            ? Wording.Of($"changes its gradient from {before:G6} to {after:G6}")
            : null;
    }

    private static double SlopeOf(Vector3d tangent) =>
        Math.Abs(tangent.X) < MinRun ? double.CopySign(double.PositiveInfinity, tangent.Y) : tangent.Y / tangent.X;
}
