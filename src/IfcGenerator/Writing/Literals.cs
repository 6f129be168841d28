using System.Globalization;

namespace IfcGenerator.Writing;

/// <summary>Spells values as C# literals.</summary>
internal static class Literals
{
    public static string Text(string text) => QuotedText.Of(text);

    public static string Number(long value) => value.ToString(CultureInfo.InvariantCulture);

    public static string Real(double value) => value.ToString("R", CultureInfo.InvariantCulture) + "d";

    /// <summary>An array of elements that are C# already.</summary>
    public static string ArrayOf(string elementType, IEnumerable<string> elements)
    {
        string listed = string.Join(", ", elements);
        return listed.Length == 0
            ? $"global::System.Array.Empty<{elementType}>()"
            : $"new {elementType}[] {{ {listed} }}";
    }

    public static string Flag(bool value) => value ? "true" : "false";
}
