using IfcCodegen.Buildings;
using IfcCodegen.Checks.Ids.Values;
using IfcCodegen.Metadata;

namespace IfcCodegen.Checks.Ids.Facets;

/// <summary>A classification of the instance or its type. A code matches also as any code above it.</summary>
internal sealed class ClassificationFacet(Constraint system, Constraint? code) : Facet
{
    public override string Phrase =>
        code is null
            ? $"have a classification in a system {system}"
            : $"have a classification {code} in a system {system}";

    public override IEnumerable<Link> Links => [new("IfcRelAssociatesClassification"), Link.Typing];

    public override IEnumerable<Constraint?> Constraints => [system, code];

    public override bool MayMatch(EntityType entity, TargetModel target) =>
        TargetModel.IsAny(
            entity,
            "IfcObjectDefinition",
            "IfcPropertyDefinition",
            "IfcMaterialDefinition",
            "IfcMaterial"
        );

    public override Observation Observe(StepEntity instance, Usage usage, TargetModel target)
    {
        IReadOnlyList<ClassificationItem> items = instance.GetClassifications();
        if (items.Count == 0)
        {
            return Observation.Absent("it has no classification");
        }

        return Observation.Of(items.Any(Matches), () => $"it has {Quoting.List(items.Select(Describe), "and")}");
    }

    private static string Describe(ClassificationItem item)
    {
        string foundCode = item.Code is null ? "no code" : Quoting.Quote(item.Code);
        string foundSystem = item.System is null ? "no named system" : Quoting.Quote(item.System);
        return $"{foundCode} in {foundSystem}";
    }

    private bool Matches(ClassificationItem item)
    {
        if (!system.Matches(item.System))
        {
            return false;
        }

        return code is null || code.Matches(item.Code) || item.ParentCodes.Any(code.Matches);
    }
}
