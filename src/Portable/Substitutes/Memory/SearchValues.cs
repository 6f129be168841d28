using Microsoft.CodeAnalysis;

namespace IfcCodegen.Portable;

/// <summary>A set of bytes or characters, as a table by their codes.</summary>
[Embedded]
internal sealed class SearchValues<T>(bool[] isMember)
    where T : struct
{
    public bool Contains(int code) => code < isMember.Length && isMember[code];
}

[Embedded]
internal static class SearchValues
{
    public static SearchValues<byte> Create(ReadOnlySpan<byte> values)
    {
        bool[] isMember = new bool[byte.MaxValue + 1];
        foreach (byte value in values)
        {
            isMember[value] = true;
        }

        return new SearchValues<byte>(isMember);
    }

    public static int IndexOfAny(this ReadOnlySpan<byte> span, SearchValues<byte> values) =>
        IndexOfFirst(span, values, isMember: true);

    public static int IndexOfAnyExcept(this ReadOnlySpan<byte> span, SearchValues<byte> values) =>
        IndexOfFirst(span, values, isMember: false);

    private static int IndexOfFirst(ReadOnlySpan<byte> span, SearchValues<byte> values, bool isMember)
    {
        for (int i = 0; i < span.Length; i++)
        {
            if (values.Contains(span[i]) == isMember)
            {
                return i;
            }
        }

        return -1;
    }
}
