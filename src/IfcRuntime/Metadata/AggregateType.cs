using System.Runtime.CompilerServices;
using IfcCodegen.CompilerServices;
using IfcCodegen.Primitives;

namespace IfcCodegen.Metadata;

/// <summary>A LIST, SET, BAG or ARRAY.</summary>
public sealed class AggregateType : ExpressType
{
    private AggregateType? _lastHolding;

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

    /// <summary>Whether a bound depends on the instance, here or in an aggregate inside.</summary>
    internal bool HasComputedBounds =>
        Lower.IsComputed || Upper.IsComputed || ElementType is AggregateType { HasComputedBounds: true };

    /// <summary>Whether this is a LIST, SET or BAG of any length.</summary>
    internal bool IsUnbounded => Kind != ExpressTypeKind.Array && LowerBound == 0 && UpperBound is null;

    /// <summary>
    /// An ARRAY without a known first index, which also stands for AGGREGATE, leaves a value the kind and indexes that
    /// it has.
    /// </summary>
    internal bool TakesAnyKind => Kind == ExpressTypeKind.Array && LowerBound is null;

    /// <summary>The type that a value had before it took this one, where TYPEOF must still tell it.</summary>
    internal ExpressType? ActualType { get; private init; }

    /// <inheritdoc/>
    public override string ToString()
    {
        string optional = HasOptionalElements ? "OPTIONAL " : "";
        string unique = IsUnique && Kind != ExpressTypeKind.Set ? "UNIQUE " : "";
        return $"{Kind.ToString().ToUpperInvariant()} [{Lower}:{Upper}] OF {optional}{unique}{ElementType}";
    }

    /// <summary>An unbounded LIST, SET or BAG of the same elements.</summary>
    internal AggregateType As(ExpressTypeKind kind) => ElementType.UnboundedAggregate(kind);

    /// <summary>The same kind and bounds, for a value that keeps the type of its elements, or its own.</summary>
    [MethodImpl(Jit.OptimizeAtOnce)]
    internal AggregateType Holding(ExpressType element, ExpressType? actual)
    {
        if (element == ElementType && actual is null)
        {
            return this;
        }

        // A variable mostly gets values of one type, so the last answer is kept. Threads may overwrite each other's.
        AggregateType? holding = _lastHolding;
        if (holding is null || holding.ElementType != element || holding.ActualType != actual)
        {
            holding = new AggregateType(Kind, Lower, Upper, element) { ActualType = actual };
            _lastHolding = holding;
        }

        return holding;
    }

    /// <summary>The type with the bounds that it has for one instance, at every level.</summary>
    internal AggregateType For(Evaluation context, in StepValue self)
    {
        var lower = new Bound(Lower.For(context, self));
        var upper = new Bound(Upper.For(context, self));
        ExpressType element = ElementType is AggregateType { HasComputedBounds: true } inner
            ? inner.For(context, self)
            : ElementType;
        return new AggregateType(Kind, lower, upper, element, IsUnique, HasOptionalElements);
    }

    private static AggregateType OfAnything(ExpressTypeKind kind) =>
        SimpleType.Of(ExpressTypeKind.Generic).UnboundedAggregate(kind);
}
