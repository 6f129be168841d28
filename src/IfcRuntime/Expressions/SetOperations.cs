using System.Runtime.CompilerServices;
using IfcCodegen.CompilerServices;
using IfcCodegen.Metadata;
using IfcCodegen.Model;
using IfcCodegen.Primitives;
using IfcCodegen.Values;

namespace IfcCodegen.Expressions;

/// <summary>
/// Union, difference, intersection and subset. An aggregate without a type is an initialiser, and takes the other
/// operand's kind.
/// </summary>
internal static class SetOperations
{
    [MethodImpl(Jit.OptimizeAtOnce)]
    public static StepValue Union(Evaluation context, in StepValue left, in StepValue right)
    {
        // Most unions add one plain element to a LIST, SET or BAG.
        bool addsElement = left.IsAggregate && !right.IsAggregate;
        if (!addsElement || left.Type is not AggregateType { Kind: not ExpressTypeKind.Array } own)
        {
            return UnionInGeneral(context, left, right);
        }

        AggregateType type = own.As(own.Kind);
        bool isSet = type.Kind == ExpressTypeKind.Set;
        ValueList result = AggregateBuilder.Appendable(context, left, isSet);
        AggregateBuilder.Append(result, right, isSet ? ElementComparer.For(type) : null);
        return StepValue.Aggregate(result, type);
    }

    public static StepValue Difference(in StepValue left, in StepValue right)
    {
        bool rightIsElement = !right.IsAggregate || Nesting.IsElementOf(right, left);
        return Filter(left, rightIsElement ? Single(right) : right, keepsMatches: false, TypeOfResult(left, default));
    }

    public static StepValue Intersection(in StepValue left, in StepValue right)
    {
        // Published schemas intersect with a bare string where they mean a set of one.
        StepValue first = left.IsAggregate ? left : Single(left);
        StepValue second = right.IsAggregate ? right : Single(right);
        bool isSet = first.Type?.Kind == ExpressTypeKind.Set || second.Type?.Kind == ExpressTypeKind.Set;
        return Filter(first, second, keepsMatches: true, isSet ? AggregateType.AnySet : TypeOfResult(first, second));
    }

    public static bool IsSubset(in StepValue left, in StepValue right) =>
        Filter(left, right, keepsMatches: true, null).Length == left.Length;

    private static StepValue UnionInGeneral(Evaluation context, in StepValue left, in StepValue right)
    {
        bool leftIsElement = !left.IsAggregate || (right.IsAggregate && Nesting.IsElementOf(left, right));
        AggregateType? type = leftIsElement ? TypeOfResult(right, default) : TypeOfResult(left, right);
        ElementComparer? set = type?.Kind == ExpressTypeKind.Set ? ElementComparer.For(type) : null;
        ValueList result;
        if (leftIsElement)
        {
            result = new ValueList(right.Length + 1) { Appender = context };
            result.Add(DeclaredTypes.ApplyElement(context, left, type));
        }
        else
        {
            bool takesInnerTypes = left.Type is null && type?.ElementType.Base is AggregateType;
            StepValue start = takesInnerTypes ? DeclaredTypes.Apply(context, left, type) : left;
            result = AggregateBuilder.Appendable(context, start, isSet: set is not null);
        }

        bool rightIsElement = !right.IsAggregate || (!leftIsElement && Nesting.IsElementOf(right, left));
        if (rightIsElement)
        {
            AggregateBuilder.Append(result, DeclaredTypes.ApplyElement(context, right, type), set);
        }
        else
        {
            AppendAll(context, result, right, type, set);
        }

        return StepValue.Aggregate(result, type);
    }

    private static StepValue Single(in StepValue element) => StepValue.Aggregate(new ValueList([element], 1), null);

    private static void AppendAll(
        Evaluation context,
        ValueList list,
        in StepValue elements,
        AggregateType? type,
        ElementComparer? set
    )
    {
        int count = elements.Length;
        bool isAffordable = context.Spend(count);
        if (!isAffordable)
        {
            return;
        }

        for (int i = 0; i < count; i++)
        {
            AggregateBuilder.Append(list, DeclaredTypes.ApplyElement(context, elements.ElementAt(i), type), set);
        }
    }

    /// <summary>
    /// The elements that have a match in the other aggregate, or those that have none. Each match serves once.
    /// </summary>
    private static StepValue Filter(in StepValue source, in StepValue other, bool keepsMatches, AggregateType? type)
    {
        var pool = new ElementPool(other, source);
        ValueList? kept = null;
        for (int i = 0; i < source.Length; i++)
        {
            StepValue element = source.ElementAt(i);
            bool hasMatch = pool.Take(element);
            if (hasMatch == keepsMatches)
            {
                kept ??= new ValueList();
                kept.Add(element);
            }
        }

        return StepValue.Aggregate(kept ?? ValueList.Empty, type);
    }

    /// <summary>The kind and elements of the first operand that has a type, without its bounds.</summary>
    private static AggregateType? TypeOfResult(in StepValue first, in StepValue second)
    {
        var type = first.Type?.Base as AggregateType;
        if (type is null && second.IsAggregate)
        {
            type = second.Type?.Base as AggregateType;
        }

        return type?.As(type.Kind == ExpressTypeKind.Array ? ExpressTypeKind.List : type.Kind);
    }
}
