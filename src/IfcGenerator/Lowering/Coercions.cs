using ExpressParser.Model;
using IfcGenerator.Planning;

namespace IfcGenerator.Lowering;

/// <summary>Makes a value what the declared type of its variable, parameter or attribute says that it is.</summary>
internal sealed class Coercions(SchemaPlan plan, ExpressionLowering expressions)
{
    /// <summary>An aggregate gets its kind and first index, and a defined type's value its type.</summary>
    /// <param name="value">C# for the value.</param>
    /// <param name="type">The declared type.</param>
    /// <param name="boundsAreInScope">False where the type's computed bounds name what is not visible here.</param>
    public string ToType(string value, IType type, bool boundsAreInScope = true) =>
        type switch
        {
            AggregateType { Kind: AggregateKind.Array, Lower: { } lower }
                when lower.Constant is not null || boundsAreInScope => $"Aggregates.AsArray({value}, {BoundOf(lower)})",
            AggregateType { Kind: AggregateKind.List or AggregateKind.Set or AggregateKind.Bag } aggregate =>
                $"Aggregates.AsKind(context, {value}, ExpressTypeKind.{aggregate.Kind})",
            TypeDeclaration named when named.Unwrapped() is not (Entity or SelectType) && plan.Schema.Has(named) =>
                $"context.AsType({value}, {plan.IdOf(named)})",
            _ => value,
        };

    /// <summary>
    /// An ARRAY that has no initial value still has its positions, each <c>?</c>. Null for any other type.
    /// </summary>
    public string? BlankOf(IType type)
    {
        if (type.Unwrapped() is not AggregateType { Kind: AggregateKind.Array, Lower: { } lower, Upper: { } upper })
        {
            return null;
        }

        // The computed bounds of a defined type belong to its own declaration, and cannot be worked out here.
        bool isDefined = type is DefinedType;
        if (isDefined && (lower.Constant is null || upper.Constant is null))
        {
            return null;
        }

        string blank = $"Aggregates.BlankArray(context, {BoundOf(lower)}, {BoundOf(upper)})";
        return isDefined ? ToType(blank, type) : blank;
    }

    private string BoundOf(Bound bound) =>
        expressions.Value(bound.Constant is { } constant ? new IntegerLiteral(constant) : bound.Value);
}
