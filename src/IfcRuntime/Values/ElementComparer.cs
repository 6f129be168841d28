using IfcCodegen.Metadata;

namespace IfcCodegen.Values;

/// <summary>When two elements of an aggregate are the same. Members of a select differ if their types do, even where their values are equal.</summary>
internal sealed class ElementComparer(bool comparesTypes) : IEqualityComparer<StepValue>
{
    private static readonly ElementComparer ByValue = new(comparesTypes: false);
    private static readonly ElementComparer ByTypeAndValue = new(comparesTypes: true);

    public static ElementComparer For(ExpressType? aggregate) =>
        aggregate?.Element?.Kind == ExpressTypeKind.Select ? ByTypeAndValue : ByValue;

    public bool Equals(StepValue x, StepValue y) =>
        ValueIdentity.Same(x, y)
        && (
            !comparesTypes
            || x.IsEntity
            || x.Type is not NamedType first
            || y.Type is not NamedType second
            || first.Is(second)
            || second.Is(first)
        );

    public int GetHashCode(StepValue value) => ValueIdentity.Hash(value);
}
