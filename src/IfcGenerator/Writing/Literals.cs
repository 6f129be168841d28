using System.Globalization;

namespace IfcGenerator.Writing;

/// <summary>Spells values as C# literals.</summary>
internal static class Literals
{
    public static string Text(string text) => QuotedText.Of(text);

    public static string Number(long value) => value.ToString(CultureInfo.InvariantCulture);

    public static string Real(double value) => value.ToString("R", CultureInfo.InvariantCulture) + "d";

    /// <summary>A collection expression of elements that are C# already.</summary>
    public static string List(IEnumerable<string> elements) => $"[{string.Join(", ", elements)}]";

    public static string Flag(bool value) => value ? "true" : "false";
}
