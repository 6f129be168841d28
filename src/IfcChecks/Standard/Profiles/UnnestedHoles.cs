using IfcCodegen.Checks.Measuring;
using IfcCodegen.Core;

namespace IfcCodegen.Checks.Standard.Profiles;

internal sealed class UnnestedHoles : MeasuringRule<IfcArbitraryProfileDefWithVoids>
{
    public override string Code => "IfcArbitraryProfileDefWithVoids.IP4";

    public override string Requirement => "No inner curve of a profile encloses another.";

    public override string Explanation =>
        "A hole lies within another hole, so programs differ on what is solid. Model an island as a solid of its "
        + "own.";

    protected override void Check(IfcArbitraryProfileDefWithVoids instance, Measurer measurer)
    {
        if (instance.InnerCurves.Count < 2)
        {
            return;
        }

        // IP3 reports holes that meet.
        var loops = new BoundaryLoops([.. instance.InnerCurves], measurer.ReadingFor(instance));
        if (loops.FindNesting(mayEnclose: _ => false) is { } nesting && loops.FindContact() is null)
        {
            measurer.Context.Report(instance, $"Among the holes of {instance}, {nesting}.");
        }
    }
}
