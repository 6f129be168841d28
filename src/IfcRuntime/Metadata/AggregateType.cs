using IfcCodegen.CompilerServices;

namespace IfcCodegen.Metadata;

/// <summary>A LIST, SET, BAG or ARRAY.</summary>
public sealed class AggregateType : ExpressType
{
    private AggregateType?[]? _asOtherKind;

    internal AggregateType(
        ExpressTypeKind kind,
        Bound lower,
        Bound upper,
        ExpressType element,
        bool unique = false,
        bool optionalElements = false
    )
        : base(kind)
    {
        Lower = lower;
        Upper = upper;
        ElementType = element;
        Element = element;
        IsUnique = unique || kind == ExpressTypeKind.Set;
        HasOptionalElements = optionalElements;
        FirstIndex = kind == ExpressTypeKind.Array ? lower.Constant ?? 1 : 1;
    }

    /// <summary>The type of the elements.</summary>
    public ExpressType ElementType { get; }

    /// <summary>The fewest elements, or an ARRAY's first index. Null where the schema computes it.</summary>
    public long? LowerBound => Lower.Constant;

    /// <summary>
    /// The most elements, or an ARRAY's last index. Null where there is no limit, or the schema computes it.
    /// </summary>
    public long? UpperBound => Upper.Constant;

    /// <summary>Whether no element may occur twice.</summary>
    public bool IsUnique { get; }

    /// <summary>Whether this is an ARRAY whose elements may be unset.</summary>
    public bool HasOptionalElements { get; }

    internal static AggregateType AnyList { get; } = OfAnything(ExpressTypeKind.List);

    internal static AggregateType AnySet { get; } = OfAnything(ExpressTypeKind.Set);

    internal static AggregateType AnyBag { get; } = OfAnything(ExpressTypeKind.Bag);

    internal Bound Lower { get; }

    internal Bound Upper { get; }

    internal long FirstIndex { get; }

    internal bool HasComputedBounds => Lower.IsComputed || Upper.IsComputed;

    /// <inheritdoc/>
    public override string ToString()
    {
        string optional = HasOptionalElements ? "OPTIONAL " : "";
        string unique = IsUnique && Kind != ExpressTypeKind.Set ? "UNIQUE " : "";
        return $"{Kind.ToString().ToUpperInvariant()} [{Lower}:{Upper}] OF {optional}{unique}{ElementType}";
    }

    /// <summary>An unbounded LIST, SET or BAG of the same elements.</summary>
    internal AggregateType As(ExpressTypeKind kind)
    {
        const int UnboundedKinds = ExpressTypeKind.Bag - ExpressTypeKind.List + 1;
        _asOtherKind ??= new AggregateType?[UnboundedKinds];
        return _asOtherKind[kind - ExpressTypeKind.List] ??= new AggregateType(kind, 0, default, ElementType);
    }

    private static AggregateType OfAnything(ExpressTypeKind kind) =>
        new(kind, 0, default, SimpleType.Of(ExpressTypeKind.Generic));
}
