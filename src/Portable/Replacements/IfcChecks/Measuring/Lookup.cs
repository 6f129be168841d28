namespace IfcCodegen.Checks.Measuring;

internal static class Lookup
{
    /// <summary>The value that a key has, which is the given one if the key is new.</summary>
    public static TValue GetOrAdd<TKey, TValue>(
        Dictionary<TKey, TValue> values,
        TKey key,
        TValue value,
        out bool wasKnown
    )
        where TKey : notnull
        where TValue : struct
    {
        wasKnown = values.TryGetValue(key, out TValue held);
        if (wasKnown)
        {
            return held;
        }

        values.Add(key, value);
        return value;
    }
}
