using IfcCodegen.Core;
using IfcCodegen.Geometry;

namespace IfcCodegen.Checks.Standard.Alignments.Layouts;

internal sealed class VerticalRadius : Rule<IfcAlignmentVertical>
{
    /// <summary>In the project's length unit.</summary>
    private const double MaxDifference = 0.001;

    public override string Code => "ALB012";

    public override IfcReleases Releases => IfcReleases.Ifc4x3;

    public override string Requirement =>
        "Of the vertical segments only arcs have a RadiusOfCurvature, and that of a parabola is its length "
        + "divided by its change of gradient.";

    public override string Explanation =>
        "A vertical segment states a radius that contradicts its other values, so programs may build different "
        + "profiles. Have the exporter correct the radius or leave it out.";

    protected override void Check(IfcAlignmentVertical instance, RuleContext context)
    {
        foreach (IfcAlignmentSegment segment in instance.Nested().OfType<IfcAlignmentSegment>())
        {
            if (segment.Parameters() is not IfcAlignmentVerticalSegment { RadiusOfCurvature: { } radius } parameters)
            {
                continue;
            }

            string? fault = FaultOf(parameters, radius.Value);
            if (fault is not null)
            {
                context.Report(
                    instance,
                    Wording.Of($"{parameters} of {instance} has the RadiusOfCurvature {radius.Value}, but {fault}.")
                );
            }
        }
    }

    private static string? FaultOf(IfcAlignmentVerticalSegment parameters, double radius)
    {
        IfcAlignmentVerticalSegmentTypeEnum kind = parameters.PredefinedType;
        if (kind == IfcAlignmentVerticalSegmentTypeEnum.CIRCULARARC)
        {
            return null;
        }

        if (kind != IfcAlignmentVerticalSegmentTypeEnum.PARABOLICARC)
        {
            return $"a {kind} has none";
        }

        // Equal gradients make the parabola straight, and give no radius to compare with.
        double change = parameters.EndGradient.Value - parameters.StartGradient.Value;
        if (change == 0)
        {
            return null;
        }

        double expected = parameters.HorizontalLength.Value / change;
        return Math.Abs(radius - expected) > MaxDifference
            ? Wording.Of($"its length and gradients give {expected:0.####}")
            : null;
    }
}
