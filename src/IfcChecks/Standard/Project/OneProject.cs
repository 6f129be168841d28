using IfcCodegen.Core;

namespace IfcCodegen.Checks.Standard.Project;

internal sealed class OneProject : Rule
{
    public override string Code => "PJS101";

    public override FindingKind Kind => FindingKind.Practice;

    public override string Requirement => "The file holds exactly one project.";

    public override string Explanation =>
        "The project gives a file its units and is the top of its structure, so programs need exactly one. Add "
        + "it, or merge the projects into one.";

    public override void Check(RuleContext context)
    {
        IReadOnlyList<IfcProject> projects = context.Model.All<IfcProject>();
        if (projects.Count == 0)
        {
            context.Report(null, "The file holds no IfcProject.");
        }

        foreach (IfcProject further in projects.Skip(1))
        {
            context.Report(further, $"{further} is a further project beside {projects[0]}.");
        }
    }
}
