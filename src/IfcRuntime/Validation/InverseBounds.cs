using IfcCodegen.CompilerServices;
using IfcCodegen.Metadata;
using IfcCodegen.Storage;

namespace IfcCodegen.Validation;

/// <summary>Holds the number of an instance's referrers against the bounds of an inverse attribute.</summary>
internal static class InverseBounds
{
    /// <summary>Without <paramref name="rules"/>, a bound that is an expression counts as met.</summary>
    public static bool IsBroken(in Instance instance, EntityAttribute inverse, RuleRunner? rules, out bool isTooFew)
    {
        var type = inverse.Type as AggregateType;
        ReferenceTable references = instance.View!.References;
        ReadOnlySpan<int> referrers = references.Through(inverse.ReferringAttributeId).ReferrersOf(instance.Row);
        int count = referrers.IsEmpty
            ? 0
            : references.Count(referrers, inverse.ReferringEntity, repeats: type?.Kind == ExpressTypeKind.Bag);
        isTooFew = count < (type is null ? 1 : Value(type.Lower, instance, rules));
        return isTooFew || count > (type is null ? 1 : Value(type.Upper, instance, rules));
    }

    private static long? Value(in Bound bound, in Instance instance, RuleRunner? rules) =>
        bound.IsComputed ? rules?.ComputeBound(bound, instance, -1) : bound.Constant;
}
