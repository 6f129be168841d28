using IfcCodegen.Buildings;
using IfcCodegen.Checks.Ids.Values;
using IfcCodegen.Metadata;

namespace IfcCodegen.Checks.Ids.Facets;

/// <summary>
/// A material of the instance, or else of its type, by the name or category of the material, of the layer, profile or
/// constituent that it forms, or of their set.
/// </summary>
internal sealed class MaterialFacet(Constraint? value) : Facet
{
    public override string Phrase => value is null ? "have a material" : $"have a material {value}";

    public override IEnumerable<Link> Links => [new("IfcRelAssociatesMaterial"), Link.Typing];

    public override IEnumerable<Constraint?> Constraints => [value];

    public override bool MayMatch(EntityType entity, TargetModel target) =>
        TargetModel.IsAny(entity, "IfcObjectDefinition");

    public override Observation Observe(StepEntity instance, Usage usage, TargetModel target)
    {
        if (instance.GetMaterialDefinition<StepEntity>() is not { } definition)
        {
            return Observation.Absent("it has no material");
        }

        bool matches = value is null || NamesOf(instance, definition).Any(value.Matches);
        return Observation.Of(matches, () => Describe(NamesOf(instance, definition)));
    }

    private static List<string> NamesOf(StepEntity instance, StepEntity definition)
    {
        // A set without members has no part to carry its name.
        List<string?> names = [ModelValues.Text(definition, "Name")];
        foreach (MaterialPart part in instance.GetMaterials())
        {
            names.AddRange([part.Name, part.Category, part.PartName, part.PartCategory, part.SetName]);
        }

        return [.. names.OfType<string>().Where(name => name.Length > 0).Distinct()];
    }

    private static string Describe(List<string> names) =>
        names.Count == 0
            ? "its material has no name"
            : $"its material goes by {Quoting.List(names.Select(Quoting.Quote), "and")}";
}
