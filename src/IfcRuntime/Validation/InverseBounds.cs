using System.Runtime.CompilerServices;
using IfcCodegen.CompilerServices;
using IfcCodegen.Metadata;
using IfcCodegen.Primitives;
using IfcCodegen.Storage;

namespace IfcCodegen.Validation;

/// <summary>How the number of an instance's referrers stands to the bounds of an inverse attribute.</summary>
internal enum ReferrerCount
{
    Allowed,
    TooFew,
    TooMany,
}

/// <summary>Holds the number of an instance's referrers against the bounds of an inverse attribute.</summary>
internal static class InverseBounds
{
    /// <summary>Without <paramref name="rules"/>, a bound that is an expression counts as met.</summary>
    [MethodImpl(Jit.OptimizeAtOnce)]
    public static ReferrerCount Compare(in Instance instance, EntityAttribute inverse, RuleRunner? rules)
    {
        var type = inverse.Type as AggregateType;
        ReferenceTable references = instance.View!.References;
        ReadOnlySpan<int> referrers = references.Through(inverse.ReferringAttributeId).ReferrersOf(instance.Row);
        int count = referrers.IsEmpty
            ? 0
            : references.Count(referrers, inverse.ReferringEntity, repeats: type?.Kind == ExpressTypeKind.Bag);

        // An inverse attribute that is no aggregate needs exactly one referrer.
        long? lower = type is null ? 1 : Value(type.Lower, instance, rules);
        if (count < lower)
        {
            return ReferrerCount.TooFew;
        }

        long? upper = type is null ? 1 : Value(type.Upper, instance, rules);
        return count > upper ? ReferrerCount.TooMany : ReferrerCount.Allowed;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static long? Value(in Bound bound, in Instance instance, RuleRunner? rules) =>
        bound.IsComputed ? rules?.ComputeBound(bound, instance, position: null) : bound.Constant;
}
