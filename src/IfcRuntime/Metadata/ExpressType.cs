using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using IfcCodegen.Primitives;

namespace IfcCodegen.Metadata;

/// <summary>What an <see cref="ExpressType"/> is beneath any defined types.</summary>
[SuppressMessage("Naming", "CA1720", Justification = "These are the names of the EXPRESS types.")]
public enum ExpressTypeKind
{
    /// <summary>Any value.</summary>
    Generic,

    /// <summary>INTEGER.</summary>
    Integer,

    /// <summary>REAL.</summary>
    Real,

    /// <summary>NUMBER.</summary>
    Number,

    /// <summary>BOOLEAN.</summary>
    Boolean,

    /// <summary>LOGICAL.</summary>
    Logical,

    /// <summary>STRING.</summary>
    String,

    /// <summary>BINARY.</summary>
    Binary,

    /// <summary>An ENUMERATION.</summary>
    Enumeration,

    /// <summary>A SELECT.</summary>
    Select,

    /// <summary>An ENTITY.</summary>
    Entity,

    /// <summary>A LIST.</summary>
    List,

    /// <summary>A SET.</summary>
    Set,

    /// <summary>A BAG.</summary>
    Bag,

    /// <summary>An ARRAY.</summary>
    Array,
}

/// <summary>A type of a schema. <see cref="object.ToString"/> gives it in EXPRESS.</summary>
public abstract class ExpressType
{
    private AggregateType?[]? _unboundedAggregates;

    private protected ExpressType(ExpressTypeKind kind)
    {
        Kind = kind;
        Base = this;
    }

    /// <summary>What the type is beneath any defined types.</summary>
    public ExpressTypeKind Kind { get; private protected set; }

    /// <summary>The first type down the chain of defined types that is not one itself.</summary>
    internal ExpressType Base { get; private protected set; }

    /// <summary>The element type of <see cref="Base"/>, where that is an aggregate.</summary>
    internal ExpressType? Element { get; private protected set; }

    /// <summary>The WHERE rules that a value of this type must meet, those of its underlying types too.</summary>
    internal SchemaRule[] ValueRules { get; private protected set; } = [];

    /// <summary>
    /// Null for the types of a schema. For the type of a value with several keywords, as in <c>A(B(1.))</c>, or with
    /// nothing inside them, as in <c>A($)</c>, these are the keywords from the outside in.
    /// </summary>
    internal NamedType[]? WrittenKeywords { get; private protected set; }

    /// <summary>The LIST, SET or BAG of any number of values of this type.</summary>
    [MethodImpl(Jit.OptimizeAtOnce)]
    internal AggregateType UnboundedAggregate(ExpressTypeKind kind)
    {
        const int UnboundedKinds = ExpressTypeKind.Bag - ExpressTypeKind.List + 1;
        _unboundedAggregates ??= new AggregateType?[UnboundedKinds];
        return _unboundedAggregates[kind - ExpressTypeKind.List] ??= new AggregateType(kind, 0, default, this);
    }
}
