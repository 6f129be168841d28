using IfcCodegen.Core;

namespace IfcCodegen.Checks.Standard.Alignments.Layouts;

internal sealed class AlignmentPlacement : Rule<IfcAlignment>
{
    public override string Code => "ALB030";

    public override IfcReleases Releases => IfcReleases.Ifc4x3;

    public override string Requirement => "An alignment has a local placement, if any.";

    public override string Explanation =>
        "Other objects are placed along the alignment, so it must itself be placed by plain coordinates, and not "
        + "on a grid or along a curve. Have the exporter change its placement.";

    protected override void Check(IfcAlignment instance, RuleContext context)
    {
        IfcObjectPlacement? placement = instance.ObjectPlacement;
        if (placement is not (null or IfcLocalPlacement))
        {
            context.Report(instance, $"{instance} is placed by {placement}, and not by an IfcLocalPlacement.");
        }
    }
}
