using IfcCodegen.Checks.Standard.LateBound;
using IfcCodegen.Core;

namespace IfcCodegen.Checks.Standard.Files;

internal sealed class NoUnusedResources : Rule
{
    public override string Code => "IFC106";

    public override FindingKind Kind => FindingKind.Practice;

    public override string Requirement => "Every record without a GlobalId is used by one that has a GlobalId.";

    public override string Explanation =>
        "Nothing in the model uses this data. It makes the file larger, and may be a shape or a property that was "
        + "meant to be attached. Attach it or purge it.";

    public override void Check(RuleContext context)
    {
        if (context.RequireOwnSchema() is not { } model)
        {
            return;
        }

        if (model.IsCutShort || model.Schema.FindType(nameof(IfcRoot)) is not { } root)
        {
            context.ReportUnevaluated(null, "Unused records cannot be told apart, as those that use them are missing.");
            return;
        }

        IReadOnlyList<StepEntity> candidates = model.AllUnreachableFrom(root);
        if (candidates.FirstOrDefault(record => !record.EntityType.IsKnown) is { } unknown)
        {
            context.ReportUnevaluated(unknown, $"Records of unknown entities, such as {unknown}, may be unused.");
        }

        var unused = new UnusedRecords(candidates);
        unused.KeepAttached(new Attachments(model), context.CancellationToken);
        foreach ((StepEntity head, int followers) in unused.TakeHeads())
        {
            context.CancellationToken.ThrowIfCancellationRequested();
            string others = followers == 0 ? "" : FormattableString.Invariant($", and leads to {followers} more such");
            context.Report(head, $"{head} is an unused record{others}.");
        }
    }
}
