using IfcCodegen.Metadata;
using IfcCodegen.Storage;

namespace IfcCodegen.Validation;

/// <summary>What to check at one position of a record.</summary>
internal sealed class AttributePlan
{
    public AttributePlan(RecordLayout layout, int position, EntityAttribute attribute)
    {
        int index = Array.IndexOf(layout.Attributes, attribute);
        EntityAttribute[] parallel = layout.Type.Shape.ParallelRedeclarations(index);
        Position = position;
        Attribute = attribute;
        Type = attribute.Type;
        IsDerived = attribute.Kind == AttributeKind.Derived;
        IsOptional = !IsDerived && attribute.IsOptional && Array.TrueForAll(parallel, other => other.IsOptional);
        OtherTypes = Array.FindAll(Array.ConvertAll(parallel, other => other.Type), other =>
            Innermost(other).Kind == ExpressTypeKind.Entity
        );
        NarrowsSelect = Innermost(layout.Type.Shape.Original(index).Type).Kind == ExpressTypeKind.Select;
    }

    public int Position { get; }

    public EntityAttribute Attribute { get; }

    public ExpressType Type { get; }

    /// <summary>The entities that other supertypes narrow the same attribute to.</summary>
    public ExpressType[] OtherTypes { get; }

    public bool IsDerived { get; }

    public bool IsOptional { get; }

    /// <summary>Whether the first declaration is a select, so that the file writes a type's keyword even where a subtype allows only one.</summary>
    public bool NarrowsSelect { get; }

    private static ExpressType Innermost(ExpressType type) =>
        type is AggregateType aggregate ? Innermost(aggregate.ElementType) : type;
}

/// <summary>All that is to be checked on the records of one type, worked out once.</summary>
internal sealed class TypePlan
{
    public TypePlan(ModelView model, RecordLayout layout)
    {
        EntityType type = layout.Type;
        var attributes = new List<AttributePlan>();
        for (int position = 0; position < layout.Stored.Length; position++)
        {
            if (layout.Stored[position] is { } stored)
            {
                attributes.Add(new AttributePlan(layout, position, stored));
            }
        }

        var rules = new List<SchemaRule>();
        foreach (EntityType ancestor in type.IsKnown ? type.Shape.Lineage : [])
        {
            rules.AddRange(ancestor.Declaration.Rules.FindAll(rule => rule.Kind == FindingKind.Where));
        }

        Attributes = [.. attributes];
        Rules = [.. rules];
        Inverses = Array.FindAll(layout.Attributes, attribute =>
            attribute.Kind == AttributeKind.Inverse && CanBeBroken(model, attribute)
        );
        EntityFault = type.IsKnown ? EntityCombination.FindFault(type) : null;
    }

    public AttributePlan[] Attributes { get; }

    public SchemaRule[] Rules { get; }

    /// <summary>The inverse attributes whose bounds some instance may break.</summary>
    public EntityAttribute[] Inverses { get; }

    /// <summary>Why no instance may have this entity, or this combination of entities.</summary>
    public EntityCombination.Fault? EntityFault { get; }

    private static bool CanBeBroken(ModelView model, EntityAttribute inverse) =>
        inverse.Type switch
        {
            AggregateType { LowerBound: 0, Upper.IsOpen: true } => false,
            AggregateType { LowerBound: 0 } => !model.References.Through(inverse.ReferringAttributeId).IsEmpty,
            _ => true,
        };
}
