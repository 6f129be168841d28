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

    public static string Replace(this string text, string oldValue, string newValue, StringComparison comparison)
    {
        if (comparison != StringComparison.Ordinal)
        {
            throw new ArgumentOutOfRangeException(nameof(comparison), comparison, "Only Ordinal is supported.");
        }

        return text.Replace(oldValue, newValue);
    }
}
