using IfcCodegen.Core;

namespace IfcCodegen.Cli.Output;

/// <summary>Prints the units and the spatial tree of a model that has an IFC project or library.</summary>
internal static class ProjectText
{
    private const int MaxChildrenShown = 20;
    private const int MaxDepthShown = 12;
    private const int MaxProblemsShown = 10;

    private static readonly IfcUnitEnum[] ShownUnits =
    [
        IfcUnitEnum.LENGTHUNIT,
        IfcUnitEnum.AREAUNIT,
        IfcUnitEnum.VOLUMEUNIT,
        IfcUnitEnum.PLANEANGLEUNIT,
    ];

    public static void Write(Terminal terminal, StepModel model)
    {
        bool hasProject = model.GetProject() is not null;
        if (hasProject || model.View(CoreSchema.Instance).All<IfcProjectLibrary>().Count > 0)
        {
            Guarded(terminal, "Units", () => WriteUnits(terminal, model.GetUnits()));
        }

        if (hasProject)
        {
            terminal.Line();
            Guarded(terminal, "Places", () => WriteNode(terminal, model.GetSpatialTree()!, depth: 1));
        }

        IReadOnlyList<QueryProblem> problems = model.GetQueryProblems();
        foreach (QueryProblem problem in problems.Take(MaxProblemsShown))
        {
            terminal.Line($"  Left out   {problem.Message}", Style.Doubtful);
        }

        if (problems.Count > MaxProblemsShown)
        {
            terminal.Line($"  Left out   {problems.Count - MaxProblemsShown:N0} more.", Style.Doubtful);
        }
    }

    private static void WriteUnits(Terminal terminal, ProjectUnits units)
    {
        IfcUnit[] assigned = [.. ShownUnits.Select(units.Find).OfType<IfcUnit>()];
        string names = assigned.Length > 0 ? string.Join(", ", assigned.Select(ProjectUnits.NameOf)) : "none assigned";
        terminal.Line($"  Units      {names}");
    }

    private static void Guarded(Terminal terminal, string what, Action write)
    {
        try
        {
            write();
        }
        catch (StepAttributeException exception)
        {
            terminal.Line($"  {what, -10} cannot be read. {exception.Message}", Style.Doubtful);
        }
    }

    private static void WriteNode(Terminal terminal, SpatialNode node, int depth)
    {
        string indent = new(' ', depth * 2);
        int elements = node.Elements.Count;
        terminal.Line(
            ($"{indent}{node.Place}", Style.Plain),
            (node.Place.Name is { Value.Length: > 0 } name ? $" {name}" : "", Style.Strong),
            (elements > 0 ? $", {Wording.Count(elements, "element")}" : "", Style.Faint)
        );

        // Spaces are many, so they are counted and not listed.
        int maxListed = depth < MaxDepthShown ? MaxChildrenShown : 0;
        SpatialNode[] listed = [.. node.Children.Where(child => child.Place is not IfcSpace).Take(maxListed)];
        foreach (SpatialNode child in listed)
        {
            WriteNode(terminal, child, depth + 1);
        }

        IEnumerable<SpatialNode> unlisted = node.Children.Except(listed);
        foreach (IGrouping<string, SpatialNode> ofOneEntity in unlisted.GroupBy(child => child.Place.EntityName))
        {
            terminal.Line($"{indent}  {ofOneEntity.Count():N0} × {ofOneEntity.Key}", Style.Faint);
        }
    }
}
