using IfcCodegen.Checks.Ids.Values;
using IfcCodegen.Metadata;

namespace IfcCodegen.Checks.Ids.Facets;

/// <summary>The exact entity of an instance, in capitals and without its subtypes, and its predefined type.</summary>
internal sealed class EntityFacet(Constraint name, Constraint? predefinedType) : Facet
{
    public Constraint Name => name;

    /// <summary>As in <c>an entity 'IFCWALL' of the predefined type 'SHEAR'</c>.</summary>
    public string Noun =>
        predefinedType is null ? $"an entity {name}" : $"an entity {name} of the predefined type {predefinedType}";

    public override string Phrase => $"be {Noun}";

    public override IEnumerable<Link> Links => [Link.Typing];

    public override IEnumerable<Constraint?> Constraints => [name, predefinedType];

    public override bool MayMatch(EntityType entity, TargetModel target) =>
        name.Matches(entity.Name.ToUpperInvariant())
        || Ifc2x3Occurrences.PossibleNames(entity.Name, target).Any(name.Matches);

    public override Observation Observe(StepEntity instance, Usage usage, TargetModel target) =>
        Observation.Of(Matches(instance, target), () => $"it is {Describe(instance, target)}");

    public bool Matches(StepEntity instance, TargetModel target)
    {
        bool hasName =
            name.Matches(instance.EntityName.ToUpperInvariant())
            || name.Matches(Ifc2x3Occurrences.NameOf(instance, target));
        return hasName && (predefinedType is null || PredefinedTypes.Of(instance).Any(predefinedType.Matches));
    }

    /// <summary>What an instance is, as far as this facet asks.</summary>
    public string Describe(StepEntity instance, TargetModel target)
    {
        string entity = Ifc2x3Occurrences.NameOf(instance, target) ?? instance.EntityName.ToUpperInvariant();
        if (predefinedType is null)
        {
            return $"an {entity}";
        }

        return PredefinedTypes.Of(instance) is [string found, ..]
            ? $"an {entity} of the predefined type {Quoting.Quote(found)}"
            : $"an {entity} without a predefined type";
    }
}
