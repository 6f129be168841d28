using System.Runtime.CompilerServices;
using IfcCodegen.Metadata;
using IfcCodegen.Primitives;

namespace IfcCodegen.Values;

/// <summary>
/// When two elements of an aggregate are the same. Members of a select differ if their types do, even where their
/// values are equal.
/// </summary>
internal sealed class ElementComparer(bool comparesTypes) : IEqualityComparer<StepValue>
{
    private static readonly ElementComparer ByValue = new(comparesTypes: false);
    private static readonly ElementComparer ByTypeAndValue = new(comparesTypes: true);

    [MethodImpl(Jit.InlineOrOptimize)]
    public static ElementComparer For(ExpressType? aggregate) =>
        aggregate?.Element?.Kind == ExpressTypeKind.Select ? ByTypeAndValue : ByValue;

    [MethodImpl(Jit.OptimizeAtOnce)]
    public bool Equals(StepValue x, StepValue y)
    {
        if (!ValueIdentity.Same(x, y))
        {
            return false;
        }

        if (!comparesTypes || x.IsEntity)
        {
            return true;
        }

        if (x.Type is not NamedType first || y.Type is not NamedType second)
        {
            return true;
        }

        return (first.Is(second) || second.Is(first)) && SelectKeywords.AreSame(first, second);
    }

    public int GetHashCode(StepValue value) => ValueIdentity.Hash(value);
}
