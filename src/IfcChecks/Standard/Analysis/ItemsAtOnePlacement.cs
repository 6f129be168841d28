using IfcCodegen.Checks.Standard.LateBound;

namespace IfcCodegen.Checks.Standard.Analysis;

internal sealed class ItemsAtOnePlacement : AnalysisModelRule
{
    public override string Code => "IfcStructuralItem.IP1";

    public override string Requirement => "The structural items of an analysis model have one placement.";

    protected override void Check(StepEntity model, List<StepEntity> items, RuleContext context)
    {
        // IfcStructuralAnalysisModel.IP2 reports them where the model names the placement.
        if (items.Count == 0 || model.LinkOf("SharedPlacement") is not null)
        {
            return;
        }

        StepEntity? first = items[0].LinkOf("ObjectPlacement");
        if (items.Find(item => item.LinkOf("ObjectPlacement") != first) is { } other)
        {
            context.Report(model, $"{items[0]} and {other} of {model} have different placements.");
        }
    }
}
