using IfcCodegen.CompilerServices;
using IfcCodegen.Metadata;

namespace IfcCodegen.Validation;

/// <summary>Checks whether an instance may have an entity, or the combination of entities that a complex one lists.</summary>
internal static class EntityCombination
{
    public static Fault? FindFault(EntityType type)
    {
        EntityType[] entities = type.IsComplex ? type.Shape.Lineage[..^1] : type.Shape.Lineage;
        if (type.IsComplex && FindFaultInParts(type, entities) is { } fault)
        {
            return fault;
        }

        foreach (EntityType entity in entities)
        {
            if (entity.IsAbstract && !Array.Exists(entities, other => other != entity && other.Is(entity)))
            {
                return new Fault(entity, $"{entity} is abstract, so an instance must be of one of its subtypes", null);
            }

            if (
                Array.Find(entity.Declaration.Constraints?.Invoke() ?? [], constraint => !constraint.Allows(type))
                is SubtypeConstraint broken
            )
            {
                return new Fault(
                    entity,
                    $"{entity} does not allow this combination of its subtypes",
                    broken.ToText(type.Schema)
                );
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

        // Entities combine only along lines of inheritance, so all must be reached from any one of them.
        var reached = new HashSet<EntityType> { entities[0] };
        while (
            Array.Find(entities, entity =>
                !reached.Contains(entity) && reached.Any(known => known.Is(entity) || entity.Is(known))
            )
                is { } related
        )
        {
            reached.Add(related);
        }

        return entities.Except(reached).FirstOrDefault() is { } stranger
            ? new Fault(stranger, $"{stranger} and {entities[0]} have no supertype or subtype in common here", null)
            : null;
    }

    internal sealed record Fault(EntityType Entity, string Text, string? RuleText);
}
