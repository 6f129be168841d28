namespace ExpressParser.Model;

internal enum SimpleKind
{
    Generic,
    Integer,
    Real,
    Number,
    Boolean,
    Logical,
    String,
    Binary,
}

internal enum AggregateKind
{
    List,
    Set,
    Bag,
    Array,

    /// <summary>AGGREGATE, or an initialiser that has yet to be assigned.</summary>
    Any,
}

/// <summary>A simple type, an aggregate, or a <see cref="TypeDeclaration"/>.</summary>
internal interface IType { }

internal sealed record SimpleType(SimpleKind Kind, Bound? Width = null, bool IsFixed = false) : IType
{
    /// <summary>Also the type of an expression whose type is not known before it runs.</summary>
    public static readonly SimpleType Generic = new(SimpleKind.Generic);
    public static readonly SimpleType Logical = new(SimpleKind.Logical);
}

internal sealed record AggregateType(
    AggregateKind Kind,
    IType Element,
    Bound? Lower = null,
    Bound? Upper = null,
    bool IsUnique = false,
    bool HasOptionalElements = false
) : IType;

/// <summary>A bound or a width. It is bound last, because it may name attributes and constants.</summary>
internal sealed class Bound(string text)
{
    public string Text => text;

    public Expression Value { get; set; } = new Indeterminate();

    public long? Constant { get; set; }
}

internal static class TypeExtensions
{
    /// <summary>The first type down the chain of defined types that is not one itself.</summary>
    public static IType Unwrapped(this IType type)
    {
        while (type is DefinedType defined)
        {
            type = defined.Underlying;
        }

        return type;
    }

    /// <summary>Whether this is a defined type that only gives a select or an entity another name.</summary>
    public static bool IsAlias(this IType type) => type is DefinedType && type.Unwrapped() is SelectType or Entity;

    public static IType ElementType(this IType type) =>
        (type.Unwrapped() as AggregateType)?.Element ?? SimpleType.Generic;
}
