using System.Runtime.CompilerServices;
using IfcCodegen.CompilerServices;
using IfcCodegen.Metadata;
using IfcCodegen.Primitives;
using IfcCodegen.Values;

namespace IfcCodegen.Model;

/// <summary>
/// Gives a value the type that is declared where it goes. An aggregate takes the declared kind and bounds at every
/// level, so the aggregates inside it always agree with its type. That is why a loop of <c>rows := rows + row</c> need
/// not look at the earlier rows again.
/// </summary>
internal static class DeclaredTypes
{
    [MethodImpl(Jit.OptimizeAtOnce)]
    public static StepValue Apply(Evaluation context, in StepValue value, ExpressType? declared) =>
        declared switch
        {
            _ when value.Type == declared => value,
            AggregateType aggregate => ApplyAggregate(context, value, aggregate),
            NamedType named when IsOfValues(named) => ApplyNamed(context, value, named),
            _ => value,
        };

    /// <summary>A value that is of the type already, or of one that specialises it, stays as it is.</summary>
    [MethodImpl(Jit.OptimizeAtOnce)]
    public static StepValue ApplyNamed(Evaluation context, in StepValue value, NamedType declared)
    {
        bool isAlready = value.Type is NamedType own && own.Is(declared);
        if (isAlready || !value.Exists || value.IsEntity)
        {
            return value;
        }

        StepValue content = declared.Base is AggregateType aggregate
            ? ApplyAggregate(context, value, aggregate)
            : value;
        return content.WithType(declared);
    }

    /// <summary>A parameter that states no bounds leaves an argument of its own kind the bounds that it has.</summary>
    [MethodImpl(Jit.OptimizeAtOnce)]
    public static StepValue ApplyParameter(Evaluation context, in StepValue value, ExpressType? declared)
    {
        if (
            declared is AggregateType { IsUnbounded: true } wanted
            && value.Type?.Base is AggregateType own
            && Fits(own, wanted)
        )
        {
            return value;
        }

        return Apply(context, value, declared);
    }

    /// <summary>For a value that goes into an aggregate. Only an aggregate inside another needs it.</summary>
    public static StepValue ApplyElement(Evaluation context, in StepValue value, ExpressType? aggregate) =>
        value.IsAggregate ? Apply(context, value, aggregate?.Element) : value;

    [MethodImpl(Jit.OptimizeAtOnce)]
    private static StepValue ApplyAggregate(Evaluation context, in StepValue value, AggregateType declared)
    {
        if (!value.IsAggregate || value.Type == declared || declared.TakesAnyKind)
        {
            return value;
        }

        var own = value.Type?.Base as AggregateType;
        bool convertsElements = value.Length > 0 && !ElementsFit(own?.ElementType, declared.ElementType);
        StepValue content = convertsElements ? WithElementsOf(context, value, declared.ElementType) : value;
        AggregateType type = own is null ? declared : TypeFor(content, own.ActualType ?? value.Type!, declared);

        StepValue typed = content.WithType(type);
        bool mayRepeat = value.Length > 1 && (convertsElements || own?.Kind != ExpressTypeKind.Set);
        if (declared.Kind == ExpressTypeKind.Set && mayRepeat)
        {
            return StepValue.Aggregate(AggregateBuilder.Distinct(context, typed), type);
        }

        return typed;
    }

    /// <summary>The declared type, but for what a value's own type says that it does not.</summary>
    [MethodImpl(Jit.OptimizeAtOnce)]
    private static AggregateType TypeFor(in StepValue value, ExpressType actual, AggregateType declared)
    {
        // The elements of a list on the tape have their types only through the list's.
        bool keepsElementType = value.Tag == Tag.TapeList || declared.ElementType.Kind == ExpressTypeKind.Generic;
        ExpressType? ownElement = keepsElementType && value.Length > 0 ? value.Type?.Element : null;

        // TYPEOF still names a defined type, and says that a SET in a BAG variable is a SET.
        bool isSetInBag = actual.Kind == ExpressTypeKind.Set && declared.Kind == ExpressTypeKind.Bag;
        bool keepsActualType = actual is NamedType || isSetInBag;
        return declared.Holding(ownElement ?? declared.ElementType, keepsActualType ? actual : null);
    }

    private static StepValue WithElementsOf(Evaluation context, in StepValue aggregate, ExpressType elementType)
    {
        int count = aggregate.Length;
        bool isAffordable = context.Spend(count);
        var elements = new ValueList(count);
        for (int i = 0; i < count && isAffordable; i++)
        {
            elements.Add(Apply(context, aggregate.ElementAt(i), elementType));
        }

        return StepValue.Aggregate(elements, null);
    }

    /// <summary>Whether elements can stay as they are. Their own type is null in an initialiser.</summary>
    [MethodImpl(Jit.OptimizeAtOnce)]
    private static bool ElementsFit(ExpressType? own, ExpressType declared)
    {
        if (own is null)
        {
            return declared is SimpleType || !IsOfValues(declared);
        }

        if (own == declared || declared.Base is not AggregateType { TakesAnyKind: false } wanted)
        {
            return true;
        }

        if (declared is NamedType named)
        {
            return own is NamedType ownNamed && ownNamed.Is(named);
        }

        return own.Base is AggregateType aggregate && Fits(aggregate, wanted);
    }

    [MethodImpl(Jit.OptimizeAtOnce)]
    private static bool Fits(AggregateType own, AggregateType declared)
    {
        bool hasSameBounds = own.LowerBound == declared.LowerBound && own.UpperBound == declared.UpperBound;
        bool boundsFit = hasSameBounds || declared.IsUnbounded;
        return own.Kind == declared.Kind && boundsFit && ElementsFit(own.ElementType, declared.ElementType);
    }

    /// <summary>An instance and a member of a select have types of their own.</summary>
    private static bool IsOfValues(ExpressType type) =>
        type.Kind is not (ExpressTypeKind.Select or ExpressTypeKind.Entity);
}
