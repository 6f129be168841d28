using IfcCodegen.Checks.Standard.Alignments.Layouts;
using IfcCodegen.Geometry;

namespace IfcCodegen.Checks.Standard.Alignments.Curves;

internal sealed class HorizontalContinuity : ContinuityRule
{
    public override string Code => "ALS016";

    public override string Requirement =>
        "In plan, each segment of an alignment meets the next in position and direction, as far as its Transition "
        + "says.";

    public override string Explanation =>
        "Seen from above, the route has a gap or a kink where it claims to be smooth. Check the design there, or "
        + "export with more digits.";

    protected override string RepresentationType => "Curve2D";

    protected override LayoutKind DrawnLayout => LayoutKind.Horizontal;

    protected override string? DescribeKink(Joint joint, double precision)
    {
        // The angle that moves the end of the segment sideways by the precision.
        double maxAngle = Math.Atan2(precision, joint.LengthBefore);
        double angle = Vector3d.Angle(joint.Before, joint.After);
        return angle > maxAngle ? Wording.Of($"turns by {double.RadiansToDegrees(angle):G4} degrees") : null;
    }
}
