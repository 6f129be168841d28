using IfcCodegen.Checks.Measuring;
using IfcCodegen.Core;

namespace IfcCodegen.Checks.Standard.Profiles;

internal sealed class HolesApart : MeasuringRule<IfcArbitraryProfileDefWithVoids>
{
    public override string Code => "IfcArbitraryProfileDefWithVoids.IP3";

    public override string Requirement => "No two curves of a profile cross or touch.";

    public override string Explanation =>
        "A hole reaches the edge of a cross-section or slab, or another hole, so the solid may not close. Draw it "
        + "as a notch in the outline, or merge the holes.";

    protected override void Check(IfcArbitraryProfileDefWithVoids instance, Measurer measurer)
    {
        var loops = new BoundaryLoops([instance.OuterCurve, .. instance.InnerCurves], measurer.ReadingFor(instance));
        if (loops.FindContact() is { } contact)
        {
            measurer.Context.Report(instance, $"In {instance}, {contact}.");
        }
    }
}
