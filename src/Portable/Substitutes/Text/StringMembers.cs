using System.Text;
using Microsoft.CodeAnalysis;

namespace IfcCodegen.Portable;

[Embedded]
internal static class StringMembers
{
    extension(string)
    {
        public static string Concat(ReadOnlySpan<char> first, ReadOnlySpan<char> second) =>
            first.ToString() + second.ToString();
    }

    /// <summary>Only for ordinal comparisons, in which a match is as long as the text that is looked for.</summary>
    public static string Replace(this string text, string oldValue, string newValue, StringComparison comparison)
    {
        if (comparison is not (StringComparison.Ordinal or StringComparison.OrdinalIgnoreCase))
        {
            throw new ArgumentOutOfRangeException(nameof(comparison), comparison, "The comparison must be ordinal.");
        }

        ArgumentException.ThrowIfNullOrEmpty(oldValue);
        var replaced = new StringBuilder(text.Length);
        int start = 0;
        int match = text.IndexOf(oldValue, comparison);
        while (match >= 0)
        {
            replaced.Append(text, start, match - start).Append(newValue);
            start = match + oldValue.Length;
            match = text.IndexOf(oldValue, start, comparison);
        }

        return replaced.Append(text, start, text.Length - start).ToString();
    }
}
