using IfcCodegen.Checks.Measuring;
using IfcCodegen.Core;

namespace IfcCodegen.Checks.Standard.Profiles;

internal sealed class EnclosedHoles : MeasuringRule<IfcArbitraryProfileDefWithVoids>
{
    public override string Code => "IfcArbitraryProfileDefWithVoids.IP2";

    public override string Requirement => "The outer curve of a profile encloses its inner curves.";

    public override string Explanation =>
        "A hole lies outside the cross-section or slab that it belongs to, so areas and volumes may be wrong. "
        + "Move or remove the hole.";

    protected override void Check(IfcArbitraryProfileDefWithVoids instance, Measurer measurer)
    {
        var loops = new BoundaryLoops([instance.OuterCurve, .. instance.InnerCurves], measurer.ReadingFor(instance));
        for (int hole = 1; hole < loops.Curves.Count; hole++)
        {
            if (loops.Encloses(0, hole))
            {
                continue;
            }

            // IP3 reports a hole that meets the outline.
            if (loops.FindContact((first, second) => first == 0 && second == hole) is null)
            {
                measurer.Context.Report(
                    instance,
                    $"The hole {loops.Curves[hole]} of {instance} lies outside its outline."
                );
                return;
            }
        }
    }
}
