namespace IfcGenerator.Planning;

/// <summary>Turns EXPRESS names into C# ones.</summary>
internal static class Identifiers
{
    private const int MaxAcronymLength = 3;

    /// <summary>
    /// <c>cartesian_point</c> and <c>CARTESIAN_POINT</c> become <c>CartesianPoint</c>; <c>IfcSIUnit</c> and <c>URL</c>
    /// stay.
    /// </summary>
    public static string Pascal(string name)
    {
        bool mayBeAcronym = name.Length <= MaxAcronymLength && !name.Contains('_', StringComparison.Ordinal);
        bool keepsCase = mayBeAcronym || name.Any(char.IsLower);
        string cased = keepsCase ? name : name.ToLowerInvariant();
        string[] words = cased.Split('_', StringSplitOptions.RemoveEmptyEntries);
        return string.Concat(words.Select(word => char.ToUpperInvariant(word[0]) + word[1..]));
    }

    /// <summary>
    /// An item in capitals keeps the spelling that files and documentation give it, as in <c>SQUARE_METRE</c>.
    /// </summary>
    public static string Item(string name) => name.Any(char.IsLower) ? Pascal(name) : name;

    public static string Camel(string name)
    {
        string pascal = Pascal(name);
        string camel = char.ToLowerInvariant(pascal[0]) + pascal[1..];
        return CSharpWords.IsKeyword(camel) ? camel + "Value" : camel;
    }

    public static bool IsValid(string identifier) =>
        identifier.Length > 0
        && CSharpWords.CanStartIdentifier(identifier[0])
        && identifier.All(CSharpWords.CanContinueIdentifier)
        && !CSharpWords.IsReserved(identifier);

    /// <summary>A project's name need not be a namespace, as in <c>3d-viewer</c>.</summary>
    public static string AsNamespace(string text) =>
        string.Join('.', text.Split('.', StringSplitOptions.RemoveEmptyEntries).Select(AsIdentifier));

    /// <summary>The property that holds a struct's value. A member cannot be named like its type.</summary>
    public static string ValueMemberOf(string structName) => structName == "Value" ? "Content" : "Value";

    private static string AsIdentifier(string text)
    {
        string cleaned = string.Concat(
            text.Select(character => CSharpWords.CanContinueIdentifier(character) ? character : '_')
        );
        return IsValid(cleaned) ? cleaned : "_" + cleaned;
    }
}
