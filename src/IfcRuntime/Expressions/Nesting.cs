using IfcCodegen.Metadata;
using IfcCodegen.Values;

namespace IfcCodegen.Expressions;

/// <summary>Tells <c>list_of_lists + list</c>, which adds one element, from the union of two aggregates.</summary>
internal static class Nesting
{
    /// <summary>Whether one aggregate is meant as an element of another. An empty one goes by its type.</summary>
    public static bool IsElementOf(in StepValue candidate, in StepValue aggregate)
    {
        ExpressType? wanted = aggregate.Type?.Element;
        if (wanted is { Kind: not ExpressTypeKind.Generic } && wanted == candidate.Type?.Element)
        {
            return false;
        }

        // The members of a select may nest to any depth, so only the candidate's type can tell.
        if (wanted is NamedType named && TypeNames.NamedTypeOf(candidate)?.Is(named) == true)
        {
            return true;
        }

        Depth depth = DepthOf(candidate);
        return depth.IsExact && depth.Levels < DepthOf(aggregate).Levels;
    }

    /// <summary>Follows the first elements down, and where there is none, the types.</summary>
    private static Depth DepthOf(in StepValue aggregate)
    {
        int levels = 1;
        StepValue innermost = aggregate;
        while (innermost.Length > 0 && innermost.ElementAt(0).IsAggregate)
        {
            innermost = innermost.ElementAt(0);
            levels++;
        }

        if (innermost.Length > 0 && innermost.ElementAt(0).Exists)
        {
            return new Depth(levels, IsExact: true);
        }

        ExpressType? element = innermost.Type?.Element;
        while (element?.Element is { } inner)
        {
            element = inner;
            levels++;
        }

        bool isTyped = element is { Kind: not ExpressTypeKind.Generic };
        return new Depth(levels, IsExact: isTyped || innermost.Length > 0);
    }

    /// <param name="Levels">How many aggregates are known to lie inside each other.</param>
    /// <param name="IsExact">False where there may be more, as in <c>[]</c>.</param>
    private readonly record struct Depth(int Levels, bool IsExact);
}
