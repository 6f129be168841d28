using IfcCodegen.Metadata;
using IfcCodegen.Storage;
using IfcCodegen.Values;

namespace IfcCodegen.Model;

/// <summary>
/// Makes a record's own copy of a value, in the declared type, and refuses one that cannot be of that type.
/// Bounds, widths and rules are left to validation, because a model passes through states that break them.
/// </summary>
/// <param name="owner">The instance that takes the value.</param>
/// <param name="attributeName">The attribute that takes it.</param>
/// <param name="schema">The schema that the owner's record is, or will be, stored in.</param>
internal readonly struct ValueConformer(Instance owner, string attributeName, StepSchema schema)
{
    public ValueConformer(Instance owner, string attributeName)
        : this(owner, attributeName, owner.View?.Store.Schema ?? owner.Type.Schema) { }

    public StepValue Element(in StepValue value, ExpressType? aggregate)
    {
        if (value.IsUnset && aggregate?.Base is AggregateType { HasOptionalElements: true })
        {
            return default;
        }

        return Conform(value, aggregate?.Element);
    }

    /// <summary>
    /// In a SELECT, a value stays inside the aliases of the type of the <paramref name="replaced"/> value.
    /// </summary>
    public StepValue Conform(in StepValue value, ExpressType? declared, ExpressType? replaced = null)
    {
        ExpressType type = declared ?? SimpleType.Of(ExpressTypeKind.Generic);
        if (value.IsEntity)
        {
            return ConformReference(value, type);
        }

        if (type.Kind is ExpressTypeKind.Select)
        {
            type = SelectKeywords.TypeFor(type, MemberOf(type, value), value.Type, replaced);
        }

        if (!KindRules.Fits(value, type))
        {
            throw Refusal(value, KindRules.Describe(type));
        }

        if (value.IsAggregate)
        {
            var copy = new EditableList(type, value.Length);
            for (int i = 0; i < value.Length; i++)
            {
                copy.Add(Element(value.ElementAt(i), type));
            }

            return StepValue.EditableAggregate(copy);
        }

        // A string from the tape would keep its model alive, and an integer must be written as the REAL that it stands
        // for.
        if (value.IsString)
        {
            return ((StepValue)value.Text).WithType(type);
        }

        StepValue own = type.Kind == ExpressTypeKind.Real ? (StepValue)value.Number : value;
        return own.WithType(type);
    }

    private StepValue ConformReference(in StepValue value, ExpressType type)
    {
        EntityType actual = Instance.Of(value, schema).Type;
        if (actual.Schema != schema && actual.Schema.IsPartial)
        {
            actual = DraftTranslation.EntityFor(actual, schema);
        }

        if (actual.Schema != schema)
        {
            throw Refusal(value, $"{KindRules.Describe(type)} of {schema}");
        }

        bool mayBeAnything = !actual.IsKnown && type.Base is EntityType or SelectType;
        if (!KindRules.Accepts(type, actual) && !mayBeAnything)
        {
            throw Refusal(value, KindRules.Describe(type));
        }

        return value.WithType(null);
    }

    /// <summary>The member of a select that has the name of the value's type, which may be of another schema.</summary>
    private NamedType MemberOf(ExpressType select, in StepValue value)
    {
        NamedType? member = value.Type is NamedType named ? schema.FindType(named.Name) : null;
        if (
            member is null or { Kind: ExpressTypeKind.Select or ExpressTypeKind.Entity }
            || !member.Is((NamedType)select.Base)
        )
        {
            throw Refusal(value, KindRules.Describe(select));
        }

        return member;
    }

    private ArgumentException Refusal(in StepValue value, string expected) =>
        new(
            $"{owner}: {attributeName} cannot take {ValueText.Described(value)} where {expected} belongs.",
            nameof(value)
        );
}
