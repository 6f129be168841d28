using IfcCodegen.Checks.Standard.LateBound;

namespace IfcCodegen.Checks.Standard.Analysis;

internal sealed class ItemsAtSharedPlacement : AnalysisModelRule
{
    public override string Code => "IfcStructuralAnalysisModel.IP2";

    public override string Requirement => "Each structural item of an analysis model is placed by its SharedPlacement.";

    protected override void Check(StepEntity model, List<StepEntity> items, RuleContext context)
    {
        if (model.LinkOf("SharedPlacement") is not { } shared)
        {
            return;
        }

        foreach (StepEntity item in items.Where(item => item.LinkOf("ObjectPlacement") != shared))
        {
            context.Report(item, $"{item} is not placed by {shared}, the SharedPlacement of {model}.");
        }
    }
}
