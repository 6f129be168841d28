namespace IfcCodegen.Checks.Standard.Project;

/// <summary>The rules on the project, its units and its identifiers.</summary>
internal static class ProjectRules
{
    public static IEnumerable<Rule> All =>
        [new ConversionBasedUnits(), new ProjectDeclarations(), new OneProject(), new GlobalIdForm()];
}
