using System.Globalization;

namespace IfcCodegen.Checks.Ids.Values;

/// <summary>Puts the texts of an IDS or a model into messages, which repeat them for each element.</summary>
internal static class Quoting
{
    private const int MaxTextLength = 120;
    private const int MaxListedItems = 8;

    public static string Quote(string text)
    {
        if (text.Length <= MaxTextLength)
        {
            return $"'{text}'";
        }

        int length = char.IsHighSurrogate(text[MaxTextLength - 1]) ? MaxTextLength - 1 : MaxTextLength;
        return $"'{text.AsSpan(0, length)}…'";
    }

    /// <summary>As in <c>a, b or c</c>. A long list is cut, and says how many it leaves out.</summary>
    public static string List(IEnumerable<string> items, string conjunction)
    {
        List<string> shown = [.. items];
        int leftOut = shown.Count - MaxListedItems;
        if (leftOut > 1)
        {
            shown.RemoveRange(MaxListedItems, leftOut);
            shown.Add(string.Create(CultureInfo.InvariantCulture, $"{leftOut} more"));
        }

        if (shown.Count < 2)
        {
            return string.Concat(shown);
        }

        return $"{string.Join(", ", shown.SkipLast(1))} {conjunction} {shown[^1]}";
    }
}
