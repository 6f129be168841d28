using IfcCodegen.Checks.Standard.LateBound;
using IfcCodegen.Core;

namespace IfcCodegen.Checks.Standard.Spatial;

internal sealed class PartsAreNotContained : Rule<IfcElement>
{
    public override string Code => "SPS003";

    public override string Requirement => "An element that is a part of something is not also contained in a place.";

    public override string Explanation =>
        "The part lies where its assembly does. Listed in a storey as well, it may be shown and counted twice. "
        + "Keep only the assembly in the storey.";

    protected override void Check(IfcElement instance, RuleContext context)
    {
        IReadOnlyList<IfcRelDecomposes> above = Decompositions.Above(instance, context.Release);
        if (above.Count > 0 && instance.ContainedInStructure.Count > 0)
        {
            StepEntity whole = Decompositions.WholeOf(above[0]);
            context.Report(
                instance,
                $"{instance} is a part of {whole}, and is also contained by {instance.ContainedInStructure[0]}."
            );
        }
    }
}
