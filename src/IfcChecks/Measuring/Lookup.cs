using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace IfcCodegen.Checks.Measuring;

internal static class Lookup
{
    /// <summary>The value that a key has, which is the given one if the key is new.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static TValue GetOrAdd<TKey, TValue>(
        Dictionary<TKey, TValue> values,
        TKey key,
        TValue value,
        out bool wasKnown
    )
        where TKey : notnull
        where TValue : struct
    {
        ref TValue held = ref CollectionsMarshal.GetValueRefOrAddDefault(values, key, out wasKnown);
        if (!wasKnown)
        {
            held = value;
        }

        return held;
    }
}
