using IfcCodegen.Core;

namespace IfcCodegen.Cli.Output;

/// <summary>Prints the units and the spatial tree of a model that has an IFC project.</summary>
internal static class ProjectText
{
    private const int MostChildrenShown = 20;
    private const int DeepestShown = 12;

    private static readonly IfcUnitEnum[] ShownUnits =
    [
        IfcUnitEnum.LENGTHUNIT,
        IfcUnitEnum.AREAUNIT,
        IfcUnitEnum.VOLUMEUNIT,
        IfcUnitEnum.PLANEANGLEUNIT,
    ];

    public static void Write(Terminal terminal, StepModel model)
    {
        if (model.GetProject() is null)
        {
            return;
        }

        Guarded(terminal, "Units", () =>
        {
            ProjectUnits units = model.GetUnits();
            terminal.Line(
                $"  Units      {string.Join(", ", ShownUnits.Select(units.Find).OfType<IfcUnit>().Select(ProjectUnits.NameOf).DefaultIfEmpty("none assigned"))}"
            );
        });
        terminal.Line();
        Guarded(terminal, "Places", () => WriteNode(terminal, model.GetSpatialTree()!, 1));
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
        SpatialNode[] shown =
        [
            .. node
                .Children.Where(child => child.Place is not IfcSpace)
                .Take(depth < DeepestShown ? MostChildrenShown : 0),
        ];
        Array.ForEach(shown, child => WriteNode(terminal, child, depth + 1));
        foreach (
            IGrouping<string, SpatialNode> rest in node.Children.Except(shown).GroupBy(child => child.Place.EntityName)
        )
        {
            terminal.Line($"{indent}  {rest.Count():N0} × {rest.Key}", Style.Faint);
        }
    }
}
