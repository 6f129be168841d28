using System.ComponentModel;
using IfcCodegen.Metadata;
using IfcCodegen.Storage;
using IfcCodegen.Values;

namespace IfcCodegen.CompilerServices;

/// <summary>Constructing instances in rules, and asking what refers to one. Nothing here changes a model.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Entities
{
    /// <summary>An instance with the values of all its positions, inherited ones first.</summary>
    public static StepValue New(Evaluation context, int entity, params StepValue[] values)
    {
        EntityType type = context.Schema.EntityAt(entity);
        for (int position = 0; position < values.Length; position++)
        {
            values[position] = Typed(values[position], type.Layout.StoredTypes[position]!);
        }

        return StepValue.Record(new OwnedRecord(type, values));
    }

    /// <summary><c>||</c>.</summary>
    public static StepValue Join(Evaluation context, StepValue left, StepValue right)
    {
        if (!left.IsEntity || !right.IsEntity)
        {
            return default;
        }

        Instance[] parts = [Instance.Of(left, context.Schema), Instance.Of(right, context.Schema)];
        EntityType type =
            parts[1].Type.Is(parts[0].Type) ? parts[1].Type
            : parts[0].Type.Is(parts[1].Type) ? parts[0].Type
            : context.Schema.Combine([
                .. parts
                    .SelectMany(part => part.Type.Shape.Lineage)
                    .Where(part => !part.IsComplex)
                    .Distinct()
                    .OrderBy(part => part.Keyword, StringComparer.Ordinal),
            ]);
        return StepValue.Record(Merged(context, type, parts));
    }

    /// <summary>A copy of an instance with one attribute changed, for an assignment to <c>variable.attribute</c>.</summary>
    public static StepValue With(Evaluation context, StepValue entity, int attribute, StepValue value)
    {
        if (!entity.IsEntity)
        {
            return default;
        }

        var original = Instance.Of(entity, context.Schema);
        OwnedRecord copy = original.Draft is { } draft
            ? new OwnedRecord(draft.Type, [.. draft.Values])
            : Merged(context, original.Type, [original]);
        if (copy.Type.Layout.PositionOf(attribute) is >= 0 and var position)
        {
            copy.Values[position] = Typed(value, copy.Type.Layout.StoredTypes[position]!);
        }

        return StepValue.Record(copy);
    }

    /// <summary>The same for an attribute by its name.</summary>
    public static StepValue With(Evaluation context, StepValue entity, string attribute, StepValue value) =>
        entity.IsEntity && Instance.Of(entity, context.Schema).Type.FindAttribute(attribute) is { } found
            ? With(context, entity, found.Id, value)
            : entity;

    /// <summary>TYPEOF.</summary>
    public static StepValue TypeOf(Evaluation context, StepValue value) => TypeNames.Of(value, context.Schema);

    /// <summary>USEDIN with a role that the generator resolved.</summary>
    public static StepValue UsedIn(Evaluation context, StepValue value, int entity, int attribute) =>
        Referrers(context, value, attribute, context.Schema.EntityAt(entity));

    /// <summary>USEDIN. An empty role stands for every attribute.</summary>
    public static StepValue UsedIn(Evaluation context, StepValue value, StepValue role)
    {
        if (!role.IsString || !value.Exists)
        {
            return default;
        }

        return role.Text.Split('.') switch
        {
            [""] => Referrers(context, value, ReferenceTable.AnyAttribute, null),
            [.., var entity, var name]
                when context.Schema.FindType(entity) is EntityType type && type.FindAttribute(name) is { } attribute =>
                Referrers(context, value, attribute.Id, type),
            _ => StepValue.Aggregate(ValueList.Empty, AggregateType.AnyBag),
        };
    }

    /// <summary>ROLESOF.</summary>
    public static StepValue RolesOf(Evaluation context, StepValue value)
    {
        StepValue referrers = Referrers(context, value, ReferenceTable.AnyAttribute, null);
        if (!referrers.Exists)
        {
            return default;
        }

        value.TryGetRow(out _, out int row);
        var roles = new SortedSet<string>(StringComparer.Ordinal);
        var targets = new List<int>();
        foreach (Instance referrer in referrers.AsList().Select(referrer => Instance.Of(referrer, context.Schema)))
        {
            for (int index = 0; index < referrer.Layout.Positions.Length; index++)
            {
                targets.Clear();
                References.InValue(
                    referrer.Layout.Positions[index] is >= 0 and var position ? referrer.ValueAt(position) : default,
                    targets
                );
                if (targets.Contains(row))
                {
                    roles.Add(referrer.Type.Shape.Original(index).ToString());
                }
            }
        }

        return StepValue
            .FromElements(roles.Select(role => TypeNames.Qualified(context.Schema, role)))
            .WithType(AggregateType.AnySet);
    }

    private static StepValue Referrers(Evaluation context, in StepValue value, int attribute, EntityType? entity)
    {
        if (!value.TryGetRow(out _, out _))
        {
            return value.Exists ? StepValue.Aggregate(ValueList.Empty, AggregateType.AnyBag) : default;
        }

        var instance = Instance.Of(value, context.Schema);
        context.Trace?.ReadingReferrers(instance, null);
        return instance.View!.References.Referrers(
            instance.Row,
            attribute,
            entity,
            AggregateType.AnyBag,
            repeats: false
        );
    }

    private static OwnedRecord Merged(Evaluation context, EntityType type, ReadOnlySpan<Instance> parts)
    {
        OwnedRecord merged = OwnedRecord.Blank(type);
        foreach (Instance part in parts)
        {
            for (int position = 0; position < merged.Values.Length; position++)
            {
                int attribute = type.Layout.Stored[position]!.Id;
                if (merged.Values[position].IsUnset && part.Layout.PositionOf(attribute) >= 0)
                {
                    merged.Values[position] = context.Read(part, attribute);
                }
            }
        }

        return merged;
    }

    /// <summary>A member of a select keeps its own type, and so does an aggregate whose elements have theirs through it.</summary>
    private static StepValue Typed(in StepValue value, ExpressType type) =>
        type.Kind is ExpressTypeKind.Select or ExpressTypeKind.Entity or ExpressTypeKind.Generic
        || !value.Exists
        || value.Type is NamedType
            ? value
            : value.WithType(type);
}
