using IfcCodegen.Checks.Standard.LateBound;
using IfcCodegen.Core;

namespace IfcCodegen.Checks.Standard.BuiltElements;

internal sealed class StairParts : Rule<IfcStair>
{
    public override string Code => "BLT003";

    public override FindingKind Kind => FindingKind.Practice;

    public override string Requirement => "The parts of a stair are flights, slabs and railings.";

    public override string Explanation =>
        "Programs expect a stair to be made of flights, landings and railings, and may miss or miscount any other "
        + "part. Give the part one of these classes, or take it out of the stair.";

    protected override void Check(IfcStair instance, RuleContext context)
    {
        foreach (StepEntity part in Decompositions.Below(instance, context.Release).SelectMany(Decompositions.PartsOf))
        {
            if (context.RequireKnown(part) && part is not (IfcStairFlight or IfcSlab or IfcRailing))
            {
                context.Report(instance, $"{instance} has the part {part}, which is no flight, slab or railing.");
            }
        }
    }
}
