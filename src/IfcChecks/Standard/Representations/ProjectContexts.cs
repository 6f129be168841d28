using IfcCodegen.Core;

namespace IfcCodegen.Checks.Standard.Representations;

internal sealed class ProjectContexts : Rule
{
    public override string Code => "GEM051";

    public override FindingKind Kind => FindingKind.Practice;

    public override string Requirement =>
        "A project has a representation context, and each is geometric and of the type 'Model', 'Plan' or "
        + "'NotDefined'.";

    public override string Explanation =>
        "The context gives all shapes their coordinate system and precision, and says whether they are the 3D "
        + "model or a plan. Without a usable one a program may show nothing. Have the exporter write it.";

    public override void Check(RuleContext context)
    {
        IReadOnlyList<IfcContext> projects = context.Model.All<IfcContext>();
        int projectsWithoutContext = 0;
        context.CheckEach(projects, project =>
        {
            IList<IfcRepresentationContext> contexts = ContextsOf(project);
            if (contexts.Count == 0)
            {
                projectsWithoutContext++;
            }

            context.CheckEach(contexts, listed => CheckContext(project, listed, context));
        });

        // A library may use the contexts of its project.
        if (projects.Count > 0 && projectsWithoutContext == projects.Count)
        {
            context.Report(projects[0], $"{projects[0]} has no representation context.");
        }
    }

    private static IList<IfcRepresentationContext> ContextsOf(IfcContext project) =>
        project.RepresentationContexts ?? [];

    private static void CheckContext(IfcContext project, IfcRepresentationContext listed, RuleContext context)
    {
        if (listed is not IfcGeometricRepresentationContext)
        {
            context.Report(project, $"{project} has the context {listed}, which is not a geometric one.");
            return;
        }

        string? type = listed.ContextType?.Value;
        if (type is not ("Model" or "Plan" or "NotDefined"))
        {
            context.Report(
                project,
                $"{listed} of {project} has {ProductShapes.Describe("ContextType", type)}, "
                    + "but needs 'Model', 'Plan' or 'NotDefined'."
            );
        }
    }
}
