using IfcCodegen.CompilerServices;
using IfcCodegen.Metadata;

namespace IfcCodegen.Validation;

/// <summary>
/// Checks whether an instance may have an entity, or the combination of entities that a complex one lists.
/// </summary>
internal static class EntityCombination
{
    public static Fault? FindFault(EntityType type)
    {
        // The lineage of a complex instance ends with the combination itself, which no schema declares.
        EntityType[] entities = type.IsComplex ? type.Shape.Lineage[..^1] : type.Shape.Lineage;
        if (type.IsComplex && FindFaultInParts(type, entities) is { } fault)
        {
            return fault;
        }

        foreach (EntityType entity in entities)
        {
            if (entity.IsAbstract && !Array.Exists(entities, other => other != entity && other.Is(entity)))
            {
                return new Fault(entity, $"{entity} is abstract, so an instance must be of one of its subtypes", null)
                {
                    Explanation = DeclarationExplanations.AbstractEntity,
                };
            }

            SubtypeConstraint[] constraints = entity.Declaration.Constraints?.Invoke() ?? [];
            if (Array.Find(constraints, constraint => !constraint.Allows(type)) is { } broken)
            {
                string text = $"{entity} does not allow this combination of its subtypes";
                return new Fault(entity, text, broken.ToText(type.Schema));
            }
        }

        return null;
    }

    private static Fault? FindFaultInParts(EntityType type, EntityType[] entities)
    {
        if (type.Supertypes.GroupBy(part => part).FirstOrDefault(same => same.Count() > 1) is { } repeated)
        {
            return new Fault(repeated.Key, $"it lists {repeated.Key} twice", null);
        }

        if (entities.Except(type.Supertypes).FirstOrDefault() is { } missing)
        {
            return new Fault(missing, $"it must also list the supertype {missing}", null);
        }

        if (FindUnrelated(entities) is { } stranger)
        {
            string text = $"{stranger} and {entities[0]} have no supertype or subtype in common here";
            return new Fault(stranger, text, null);
        }

        return null;
    }

    /// <summary>Entities combine only along lines of inheritance, so all must be reached from the first.</summary>
    private static EntityType? FindUnrelated(EntityType[] entities)
    {
        List<EntityType> reached = [entities[0]];
        for (int next = 0; next < reached.Count; next++)
        {
            EntityType known = reached[next];
            EntityType[] related = [.. entities.Except(reached).Where(other => known.Is(other) || other.Is(known))];
            reached.AddRange(related);
        }

        return entities.Except(reached).FirstOrDefault();
    }

    internal sealed record Fault(EntityType Entity, string Text, string? RuleText)
    {
        public string Explanation { get; init; } = DeclarationExplanations.WrongCombination;
    }
}
