namespace IfcCodegen.Checks.Standard.Analysis;

internal sealed class ModelsWithPlacement : AnalysisModelRule
{
    public override string Code => "IfcStructuralAnalysisModel.IP1";

    public override string Requirement => "An analysis model with structural items has a SharedPlacement.";

    protected override void Check(StepEntity model, List<StepEntity> items, RuleContext context)
    {
        if (items.Count > 0 && model.GetValue("SharedPlacement").IsUnset)
        {
            context.Report(model, $"{model} has structural items, such as {items[0]}, but no SharedPlacement.");
        }
    }
}
