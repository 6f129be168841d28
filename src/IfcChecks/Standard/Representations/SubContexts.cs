using IfcCodegen.Core;

namespace IfcCodegen.Checks.Standard.Representations;

internal sealed class SubContexts : Rule
{
    public override string Code => "GEM052";

    public override FindingKind Kind => FindingKind.Practice;

    public override IfcReleases Releases => IfcReleases.Ifc4 | IfcReleases.Ifc4x3;

    public override string Requirement =>
        "A geometric context has sub-contexts, and each of those has a representation identifier as its "
        + "ContextIdentifier.";

    public override string Explanation =>
        "Sub-contexts sort shapes by purpose, such as bodies and axes, so that a program can load only those it "
        + "needs. Have the exporter write them, with standard names.";

    public override void Check(RuleContext context)
    {
        // Asking each context for HasSubContexts would take an index of all the model's references.
        HashSet<IfcGeometricRepresentationContext> parents = [];
        context.CheckEach(context.Model.All<IfcGeometricRepresentationSubContext>(), subContext =>
        {
            CheckIdentifier(subContext, context);
            if (!subContext.GetValue(nameof(subContext.ParentContext)).IsUnset)
            {
                parents.Add(subContext.ParentContext);
            }
        });

        foreach (IfcGeometricRepresentationContext main in context.Model.All<IfcGeometricRepresentationContext>())
        {
            if (main is not IfcGeometricRepresentationSubContext && !parents.Contains(main))
            {
                context.Report(main, $"{main} has no sub-context.");
            }
        }
    }

    private static void CheckIdentifier(IfcGeometricRepresentationSubContext subContext, RuleContext context)
    {
        string? identifier = subContext.ContextIdentifier?.Value;
        if (string.IsNullOrEmpty(identifier))
        {
            context.Report(subContext, $"{subContext} has no ContextIdentifier.");
            return;
        }

        IReadOnlyList<string>? known = RepresentationLabels.Identifiers(context.Release);
        if (known is not null && !known.Contains(identifier))
        {
            string hint = RepresentationLabels.SpellingHint(identifier, known);
            context.Report(subContext, $"{subContext} has the unknown ContextIdentifier '{identifier}'.{hint}");
        }
    }
}
