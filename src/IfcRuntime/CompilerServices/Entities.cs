using System.ComponentModel;
using System.Runtime.CompilerServices;
using IfcCodegen.Expressions;
using IfcCodegen.Metadata;
using IfcCodegen.Model;
using IfcCodegen.Primitives;
using IfcCodegen.Storage;
using IfcCodegen.Values;

namespace IfcCodegen.CompilerServices;

/// <summary>Constructing instances in rules, and asking what refers to one. Nothing here changes a model.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Entities
{
    /// <summary>An instance with the values of all its positions, inherited ones first.</summary>
    [MethodImpl(Jit.OptimizeAtOnce)]
    public static StepValue New(Evaluation context, int entity, params StepValue[] values)
    {
        EntityType type = context.Schema.EntityAt(entity);
        for (int position = 0; position < values.Length; position++)
        {
            values[position] = Typed(context, values[position], type.Layout.StoredTypes[position]!);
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
        EntityType type = Combination(parts[0].Type, parts[1].Type, context.Schema);
        return StepValue.Record(Merged(context, type, parts));
    }

    /// <summary>
    /// <c>value\entity</c> as an operand of <c>||</c>: the attributes of that one entity, without the rest of the
    /// instance.
    /// </summary>
    public static StepValue Part(Evaluation context, StepValue value, int entity)
    {
        if (!context.Group(value, entity).Exists)
        {
            return default;
        }

        var whole = Instance.Of(value, context.Schema);
        EntityType type = context.Schema.EntityAt(entity);
        OwnedRecord part = OwnedRecord.Blank(type);
        for (int position = 0; position < part.Values.Length; position++)
        {
            EntityAttribute attribute = type.Shape.Original(position);
            if (attribute.DeclaringEntity == type)
            {
                part.Values[position] = context.Read(whole, attribute.Id);
            }
        }

        return StepValue.Record(part);
    }

    /// <summary>
    /// A copy of an instance with one attribute changed, for an assignment to <c>variable.attribute</c>.
    /// </summary>
    [MethodImpl(Jit.OptimizeAtOnce)]
    public static StepValue With(Evaluation context, StepValue entity, int attribute, StepValue value)
    {
        if (!entity.IsEntity)
        {
            return default;
        }

        OwnedRecord copy = entity.Content is OwnedRecord { Store: null } draft
            ? CopyOf(draft)
            : CopyOf(context, entity);
        int position = copy.Type.Layout.PositionOf(attribute);
        if (position >= 0)
        {
            copy.Values[position] = Typed(context, value, copy.Type.Layout.StoredTypes[position]!);
        }

        return StepValue.Record(copy);
    }

    /// <summary>The same for an attribute by its name.</summary>
    public static StepValue With(Evaluation context, StepValue entity, string attribute, StepValue value)
    {
        EntityAttribute? found = entity.IsEntity
            ? Instance.Of(entity, context.Schema).Type.FindAttribute(attribute)
            : null;
        return found is null ? entity : With(context, entity, found.Id, value);
    }

    /// <summary>
    /// The same for an assignment to <c>variable.attribute[index]</c>, by copy on write. While
    /// <paramref name="exclusive"/> remembers the attribute's list, only the variable has the list and the instance.
    /// </summary>
    [MethodImpl(Jit.OptimizeAtOnce)]
    public static StepValue WithElement(
        Evaluation context,
        in StepValue entity,
        int attribute,
        in StepValue index,
        in StepValue element,
        ref object? exclusive
    )
    {
        StepValue before = context.Get(entity, attribute);
        StepValue after = Aggregates.With(context, before, index, element, ref exclusive);
        bool isChangedInPlace = after.IsAggregate && after.Content == before.Content && after.Bits == before.Bits;
        return isChangedInPlace ? entity : With(context, entity, attribute, after);
    }

    /// <summary>TYPEOF.</summary>
    public static StepValue TypeOf(Evaluation context, StepValue value) => TypeNames.Of(value, context.Schema);

    /// <summary>USEDIN with a role that the generator resolved.</summary>
    public static StepValue UsedIn(Evaluation context, StepValue value, int entity, int attribute) =>
        Roles.Users(context, value, attribute, context.Schema.EntityAt(entity));

    /// <summary>USEDIN. An empty role stands for every attribute.</summary>
    public static StepValue UsedIn(Evaluation context, StepValue value, StepValue role) =>
        Roles.Users(context, value, role);

    /// <summary>ROLESOF.</summary>
    public static StepValue RolesOf(Evaluation context, StepValue value) => Roles.Of(context, value);

    /// <summary>The more specific of two entities, or else the complex one that has the parts of both.</summary>
    private static EntityType Combination(EntityType left, EntityType right, StepSchema schema)
    {
        if (right.Is(left))
        {
            return right;
        }

        if (left.Is(right))
        {
            return left;
        }

        IEnumerable<EntityType> parts = left.Shape.Lineage.Union(right.Shape.Lineage).Where(part => !part.IsComplex);
        return schema.Combine([.. parts.OrderBy(part => part.Keyword, StringComparer.Ordinal)]);
    }

    /// <summary>Copies value by value, which for a few is faster than a call to copy memory.</summary>
    [MethodImpl(Jit.OptimizeAtOnce)]
    private static OwnedRecord CopyOf(OwnedRecord draft)
    {
        var values = new StepValue[draft.Values.Length];
        for (int position = 0; position < values.Length; position++)
        {
            values[position] = draft.Values[position];
        }

        return new OwnedRecord(draft.Type, values);
    }

    private static OwnedRecord CopyOf(Evaluation context, in StepValue entity)
    {
        var original = Instance.Of(entity, context.Schema);
        return Merged(context, original.Type, [original]);
    }

    /// <summary>A record in which each position has the value of the first part that sets it.</summary>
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

    /// <summary>
    /// A member of a select keeps its own type, and so does an aggregate whose elements have theirs through it.
    /// </summary>
    [MethodImpl(Jit.OptimizeAtOnce)]
    private static StepValue Typed(Evaluation context, in StepValue value, ExpressType type)
    {
        bool isOpen = type.Kind is ExpressTypeKind.Select or ExpressTypeKind.Entity or ExpressTypeKind.Generic;
        bool keepsOwnType = isOpen || value.Type == type || !value.Exists || value.Type is NamedType;
        if (keepsOwnType)
        {
            return value;
        }

        // Most constructors take a plain list, which its type alone puts right.
        bool mayNeedRebuilding = type.Kind == ExpressTypeKind.Set || type.Element?.Base is AggregateType;
        StepValue content = mayNeedRebuilding ? DeclaredTypes.Apply(context, value, type) : value;
        return content.WithType(type);
    }
}
