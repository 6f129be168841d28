using IfcCodegen.Metadata;
using IfcCodegen.Storage;

namespace IfcCodegen.Validation;

/// <summary>All that is to be checked on the records of one type, worked out once.</summary>
internal sealed class TypePlan
{
    public TypePlan(ModelView view, RecordLayout layout, Predicate<SchemaRule> isChecked)
    {
        EntityType type = layout.Type;
        var attributes = new List<AttributePlan>();
        for (int position = 0; position < layout.Stored.Length; position++)
        {
            if (layout.Stored[position] is { } stored)
            {
                attributes.Add(new AttributePlan(layout, position, stored, isChecked));
            }
        }

        EntityType[] lineage = type.IsKnown ? type.Shape.Lineage : [];
        IEnumerable<SchemaRule> rules = lineage.SelectMany(ancestor => ancestor.Declaration.Rules);
        Attributes = [.. attributes];
        Rules = [.. rules.Where(rule => rule.Kind == FindingKind.Where && isChecked(rule))];
        Inverses = [.. InversesOf(layout).Where(inverse => CanBeBroken(view, inverse))];
        EntityFault = type.IsKnown ? EntityCombination.FindFault(type) : null;
        bool isUsual = type.IsKnown && EntityFault is null && Attributes.Length == layout.Stored.Length;
        UsualValueCount = isUsual ? Attributes.Length : -1;
    }

    /// <summary>
    /// The number of values in a record that has nothing wrong as a whole, and each of whose values has an attribute.
    /// It is -1 where the type has no such records.
    /// </summary>
    public int UsualValueCount { get; }

    public AttributePlan[] Attributes { get; }

    public SchemaRule[] Rules { get; }

    /// <summary>The inverse attributes whose bounds some instance may break.</summary>
    public EntityAttribute[] Inverses { get; }

    /// <summary>Why no instance may have this entity, or this combination of entities.</summary>
    public EntityCombination.Fault? EntityFault { get; }

    /// <summary>Where several supertypes narrow one inverse, each of their declarations counts.</summary>
    private static List<EntityAttribute> InversesOf(RecordLayout layout)
    {
        var inverses = new List<EntityAttribute>();
        for (int index = 0; index < layout.Attributes.Length; index++)
        {
            if (layout.Attributes[index].Kind == AttributeKind.Inverse)
            {
                inverses.Add(layout.Attributes[index]);
                inverses.AddRange(layout.Type.Shape.ParallelRedeclarations(index));
            }
        }

        return inverses;
    }

    private static bool CanBeBroken(ModelView view, EntityAttribute inverse) =>
        inverse.Type switch
        {
            AggregateType { LowerBound: 0, Upper.IsOpen: true } => false,
            AggregateType { LowerBound: 0 } type => MostReferrers(view, inverse) > (type.UpperBound ?? 0),
            _ => true,
        };

    private static int MostReferrers(ModelView view, EntityAttribute inverse) =>
        view.References.Through(inverse.ReferringAttributeId).MostReferrers;
}
