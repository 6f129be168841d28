using IfcCodegen.Metadata;
using IfcCodegen.Storage;
using IfcCodegen.Values;

namespace IfcCodegen.Model;

/// <summary>
/// Makes a record's own copy of a value, in the declared type, and refuses one that cannot be of that type.
/// Bounds, widths and rules are left to validation, because a model passes through states that break them.
/// </summary>
internal readonly struct ValueConformer(Instance owner, string attributeName)
{
    private StepSchema Schema => owner.View?.Store.Schema ?? owner.Type.Schema;

    public StepValue Element(in StepValue value, ExpressType? aggregate) =>
        value.IsUnset && aggregate?.Base is AggregateType { HasOptionalElements: true }
            ? default
            : Conform(value, aggregate?.Element);

    public StepValue Conform(in StepValue value, ExpressType? declared)
    {
        ExpressType type = declared ?? SimpleType.Of(ExpressTypeKind.Generic);
        if (value.IsEntity)
        {
            EntityType actual = Instance.Of(value, Schema).Type;
            bool fits =
                actual.Schema == Schema
                && (KindRules.Accepts(type, actual) || (!actual.IsKnown && type.Base is EntityType or SelectType));
            return fits
                ? value.WithType(null)
                : throw Refusal(value, type, actual.Schema == Schema ? "" : $" of {Schema}");
        }

        if (type.Kind is ExpressTypeKind.Select)
        {
            NamedType? member = value.Type is NamedType named ? Schema.FindType(named.Name) : null;
            type =
                member is { Kind: not (ExpressTypeKind.Select or ExpressTypeKind.Entity) }
                && member.Is((NamedType)type.Base)
                    ? member
                    : throw Refusal(value, type, "");
        }

        if (!KindRules.Fits(value, type))
        {
            throw Refusal(value, type, "");
        }

        if (value.IsAggregate)
        {
            var copy = new ValueList(value.Length);
            for (int i = 0; i < value.Length; i++)
            {
                copy.Add(Element(value.ElementAt(i), type));
            }

            return StepValue.EditableAggregate(copy, type);
        }

        StepValue own =
            value.IsString ? value.Text
            : type.Kind == ExpressTypeKind.Real ? (StepValue)value.Number
            : value;
        return own.WithType(type);
    }

    private ArgumentException Refusal(in StepValue value, ExpressType type, string ofSchema) =>
        new(
            $"{owner}: {attributeName} cannot take {ValueText.Described(value)} where {KindRules.Describe(type)}{ofSchema} belongs.",
            nameof(value)
        );
}
