using System.Globalization;

namespace IfcCodegen.Checks.Reports.Content;

internal static class Phrases
{
    /// <summary>As in "1 error" and "1,204 errors".</summary>
    public static string Count(long count, string noun) =>
        string.Create(CultureInfo.InvariantCulture, $"{count:N0} {noun}{(count == 1 ? "" : "s")}");

    /// <summary>The start of a long text and an ellipsis. A surrogate pair is never split.</summary>
    public static string Shortened(string text, int maxLength)
    {
        if (text.Length <= maxLength)
        {
            return text;
        }

        int length = char.IsHighSurrogate(text[maxLength - 1]) ? maxLength - 1 : maxLength;
        return $"{text.AsSpan(0, length)}…";
    }
}
