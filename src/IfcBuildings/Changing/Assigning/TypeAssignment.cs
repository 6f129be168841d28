using IfcCodegen.Core;
using IfcCodegen.Core.Reading;
using IfcCodegen.Metadata;

namespace IfcCodegen.Buildings;

/// <summary>Moves objects from the relationship of one type to that of another.</summary>
internal static class TypeAssignment
{
    public static void Assign(ModelEdit edit, List<StepEntity> elements, StepEntity? given)
    {
        IfcTypeObject? type = given is null ? null : AsType(edit.Own(given));
        IfcRelDefinesByType? typing = type?.Types is [var first, ..] ? first : null;
        foreach (StepEntity element in elements)
        {
            IfcObject occurrence =
                element as IfcObject ?? throw new ArgumentException($"{element} cannot have a type.");
            List<IfcRelDefinesByType> old = [.. occurrence.IsTypedBy];
            if (old is [var only] && only == typing)
            {
                continue;
            }

            foreach (IfcRelDefinesByType relation in old.Where(relation => relation != typing))
            {
                edit.Leave(relation, relation.RelatedObjects, occurrence);
            }

            if (type is not null && !old.Contains(typing!))
            {
                RefuseIfOfOtherKind(occurrence, type);
                typing ??= edit.AddRooted(
                    new IfcRelDefinesByType
                    {
                        GlobalId = edit.Core.NewGlobalId(),
                        RelatingType = type,
                        RelatedObjects = [],
                    },
                    occurrence
                );
                typing.RelatedObjects.Add(occurrence);
            }
        }
    }

    private static IfcTypeObject AsType(StepEntity given) =>
        given as IfcTypeObject ?? throw new ArgumentException($"{given} is no type.");

    private static void RefuseIfOfOtherKind(IfcObject occurrence, IfcTypeObject type)
    {
        NamedType? expected = TypeEntityFor(occurrence.InRelease().EntityType);
        if (expected is not null && !type.InRelease().EntityType.Is(expected))
        {
            throw new ArgumentException($"{occurrence} takes an {expected}, and not {type}.");
        }

        if (type is IfcTypeProduct && occurrence is not IfcProduct)
        {
            throw new ArgumentException($"{occurrence} is no product, and cannot take {type}.");
        }
    }

    /// <summary>
    /// Every release pairs IfcX with IfcXType, and IFC2X3 doors and windows with IfcXStyle. An entity without a partner
    /// has that of its nearest supertype.
    /// </summary>
    private static NamedType? TypeEntityFor(EntityType entity)
    {
        NamedType? partner = entity.Schema.FindType($"{entity.Name}Type")
            ?? entity.Schema.FindType($"{entity.Name}Style");
        if (partner is EntityType)
        {
            return partner;
        }

        return entity.IsKnown && entity.Supertypes.Count > 0 ? TypeEntityFor(entity.Supertypes[0]) : null;
    }
}
