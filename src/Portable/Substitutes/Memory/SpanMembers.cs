using Microsoft.CodeAnalysis;

namespace IfcCodegen.Portable;

/// <summary>The searches in spans that neither System.Memory nor Polyfill has.</summary>
[Embedded]
internal static class SpanMembers
{
    public static bool ContainsAny<T>(this ReadOnlySpan<T> span, T first, T second)
        where T : IEquatable<T> => span.IndexOfAny(first, second) >= 0;

    public static bool ContainsAny<T>(this ReadOnlySpan<T> span, ReadOnlySpan<T> values)
        where T : IEquatable<T> => span.IndexOfAny(values) >= 0;

    public static int Count<T>(this ReadOnlySpan<T> span, T value)
        where T : IEquatable<T>
    {
        int count = 0;
        for (int index = span.IndexOf(value); index >= 0; index = span.IndexOf(value))
        {
            count++;
            span = span.Slice(index + 1);
        }

        return count;
    }

    /// <summary>Occurrences do not overlap, and the empty sequence has none.</summary>
    public static int Count<T>(this ReadOnlySpan<T> span, ReadOnlySpan<T> sequence)
        where T : IEquatable<T>
    {
        if (sequence.IsEmpty)
        {
            return 0;
        }

        int count = 0;
        for (int index = span.IndexOf(sequence); index >= 0; index = span.IndexOf(sequence))
        {
            count++;
            span = span.Slice(index + sequence.Length);
        }

        return count;
    }

    public static int IndexOfAnyExceptInRange<T>(this ReadOnlySpan<T> span, T lowest, T highest)
        where T : IComparable<T>
    {
        for (int index = 0; index < span.Length; index++)
        {
            if (span[index].CompareTo(lowest) < 0 || span[index].CompareTo(highest) > 0)
            {
                return index;
            }
        }

        return -1;
    }

    public static int LastIndexOfAnyExceptInRange<T>(this ReadOnlySpan<T> span, T lowest, T highest)
        where T : IComparable<T>
    {
        for (int index = span.Length - 1; index >= 0; index--)
        {
            if (span[index].CompareTo(lowest) < 0 || span[index].CompareTo(highest) > 0)
            {
                return index;
            }
        }

        return -1;
    }

    public static ReadOnlySpan<byte> TrimStart(this ReadOnlySpan<byte> span, byte trimmed)
    {
        int start = span.IndexOfAnyExcept(trimmed);
        return start < 0 ? [] : span.Slice(start);
    }

    public static ReadOnlySpan<byte> TrimStart(this ReadOnlySpan<byte> span, ReadOnlySpan<byte> trimmed)
    {
        int start = 0;
        while (start < span.Length && trimmed.IndexOf(span[start]) >= 0)
        {
            start++;
        }

        return span.Slice(start);
    }

    public static ReadOnlySpan<byte> TrimEnd(this ReadOnlySpan<byte> span, ReadOnlySpan<byte> trimmed)
    {
        int length = span.Length;
        while (length > 0 && trimmed.IndexOf(span[length - 1]) >= 0)
        {
            length--;
        }

        return span.Slice(0, length);
    }

    public static void AddBytes(this ref HashCode hash, ReadOnlySpan<byte> bytes)
    {
        foreach (byte next in bytes)
        {
            hash.Add(next);
        }
    }
}
