using ExpressParser.Model;
using IfcGenerator.Typing;

namespace IfcGenerator.Lowering;

/// <summary>
/// Makes a value what the declared type of its variable, parameter or attribute says that it is. An aggregate gets its
/// kind and bounds at every level, and a defined type's value its type.
/// </summary>
internal sealed class Coercions(ExpressionLowering expressions)
{
    private SchemaLowering Schema => expressions.Schema;

    /// <summary>
    /// The bounds of a type and of the aggregates inside it that are worked out only when it is used.
    /// </summary>
    public static IEnumerable<Bound> ComputedBoundsOf(IType type)
    {
        if (type is not AggregateType aggregate)
        {
            return [];
        }

        Bound?[] own = [aggregate.Lower, aggregate.Upper];
        return own.OfType<Bound>().Where(IsComputed).Concat(ComputedBoundsOf(aggregate.Element));
    }

    public Code ToType(Code value, IType type) =>
        HasKind(type) ? Convert("As", value, MetadataOf(type)) : ToNamedType(value, type);

    /// <summary>A variable that is no <c>StepValue</c> has no room for a type, and no use for one.</summary>
    public Code ToVariable(Code value, Variable variable)
    {
        Representation representation = Schema.Typing.Of(variable);
        if (representation != Representation.Value)
        {
            return value.As(representation);
        }

        return HasKind(variable.Type) ? Convert("As", value, MetadataOf(variable)) : ToNamedType(value, variable.Type);
    }

    public Code ToParameter(Code value, Variable parameter) =>
        HasKind(parameter.Type)
            ? Convert("AsArgument", value, MetadataOf(parameter))
            : ToNamedType(value, parameter.Type);

    /// <summary>
    /// Enough for an element, because the runtime gives one that is an aggregate its type as it goes in.
    /// </summary>
    public Code ToNamedType(Code value, IType type)
    {
        bool isOfValues = type.Unwrapped() is not (Entity or SelectType);
        if (isOfValues && type is TypeDeclaration named && Schema.Plan.Schema.Has(named))
        {
            return Code.Call($"context.AsType({value.AsArgument}, {Schema.Plan.IdOf(named)})");
        }

        return value;
    }

    /// <summary>
    /// An ARRAY that has no initial value still has its positions, each <c>?</c>. Null for any other type.
    /// </summary>
    public Code? BlankOf(Variable local) =>
        local.Type.Unwrapped() is AggregateType { Kind: AggregateKind.Array, Lower: not null }
            ? Code.Call($"Aggregates.Blank(context, {MetadataOf(local)})")
            : null;

    /// <summary>C# for the runtime's <c>ExpressType</c>.</summary>
    public string MetadataOf(IType type) =>
        type switch
        {
            TypeDeclaration named => Schema.Plan.MetadataOf(named),
            AggregateType aggregate when ComputedBoundsOf(aggregate).Any() => Declare(aggregate),
            AggregateType aggregate => Schema.AggregateTypes.Add(aggregate, Declare(aggregate)),
            _ => $"DeclarationBuilder.Simple(ExpressTypeKind.{((SimpleType)type).Kind})",
        };

    private static Code Convert(string method, Code value, string metadata) =>
        Code.Call($"Aggregates.{method}(context, {value.AsArgument}, {metadata})");

    /// <summary>AGGREGATE, and an ARRAY without bounds, take any aggregate as it is.</summary>
    private static bool HasKind(IType type) =>
        type
            is AggregateType { Kind: AggregateKind.List or AggregateKind.Set or AggregateKind.Bag }
                or AggregateType { Kind: AggregateKind.Array, Lower: not null };

    /// <summary>
    /// A bound that cannot be compiled has had its warning, and counts as <c>?</c>, so that the variable can still be
    /// used.
    /// </summary>
    private static bool IsComputed(Bound bound) =>
        bound is { Constant: null, Value: not Indeterminate } && !bound.Value.Contains(part => part is Uncompilable);

    private string MetadataOf(Variable variable) =>
        expressions.Names.TypeVariables.GetValueOrDefault(variable) ?? MetadataOf(variable.Type);

    private string Declare(AggregateType type)
    {
        string element = MetadataOf(type.Element);
        if (!HasKind(type))
        {
            return $"Aggregates.Declare(ExpressTypeKind.Array, default, default, {element})";
        }

        string lower = type.Lower is null ? "0" : BoundOf(type.Lower);
        string upper = type.Upper is null ? "default" : BoundOf(type.Upper);
        return $"Aggregates.Declare(ExpressTypeKind.{type.Kind}, {lower}, {upper}, {element})";
    }

    private string BoundOf(Bound bound)
    {
        if (bound.Constant is { } constant)
        {
            return expressions.Value(new IntegerLiteral(constant));
        }

        return IsComputed(bound) ? expressions.Value(bound.Value) : "default";
    }
}
