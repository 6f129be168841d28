namespace IfcCodegen.Expressions;

/// <summary>Counts and cuts strings by character, as EXPRESS does, where .NET counts a surrogate pair as two.</summary>
internal static class Characters
{
    public static int Count(in StepValue text) =>
        text.TryGetPlainText(out ReadOnlySpan<byte> ascii) ? ascii.Length : Count(text.Text);

    public static int Count(string text)
    {
        int count = 0;
        for (int i = 0; i < text.Length; i += Width(text, i))
        {
            count++;
        }

        return count;
    }

    /// <summary>
    /// The characters from one position to another, counting from one. Null where they are not all there.
    /// </summary>
    public static string? Between(string text, long first, long last) =>
        HasRange(text, first, last) ? text[OffsetOf(text, first - 1)..OffsetOf(text, last)] : null;

    /// <summary>The text with another in place of those characters. Null where they are not all there.</summary>
    public static string? Replace(string text, long first, long last, string replacement)
    {
        if (!HasRange(text, first, last))
        {
            return null;
        }

        return text[..OffsetOf(text, first - 1)] + replacement + text[OffsetOf(text, last)..];
    }

    /// <summary>Orders by code point. UTF-16 units would put U+1F600, whose first is D83D, before U+FF21.</summary>
    public static int Compare(string left, string right)
    {
        int common = left.AsSpan().CommonPrefixLength(right);
        if (common == left.Length || common == right.Length)
        {
            return left.Length - right.Length;
        }

        bool leftIsSurrogate = char.IsSurrogate(left[common]);
        bool rightIsSurrogate = char.IsSurrogate(right[common]);
        return leftIsSurrogate == rightIsSurrogate
            ? left[common] - right[common]
            : leftIsSurrogate.CompareTo(rightIsSurrogate);
    }

    private static bool HasRange(string text, long first, long last) =>
        first >= 1 && first <= last && last <= Count(text);

    private static int OffsetOf(string text, long characters)
    {
        int offset = 0;
        for (long passed = 0; passed < characters; passed++)
        {
            offset += Width(text, offset);
        }

        return offset;
    }

    private static int Width(string text, int offset) => char.IsSurrogatePair(text, offset) ? 2 : 1;
}
