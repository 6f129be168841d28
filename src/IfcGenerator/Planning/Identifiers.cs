using Microsoft.CodeAnalysis.CSharp;

namespace IfcGenerator.Planning;

/// <summary>Turns EXPRESS names into C# ones.</summary>
internal static class Identifiers
{
    private const int LongestAcronym = 3;

    /// <summary><c>cartesian_point</c> and <c>CARTESIAN_POINT</c> become <c>CartesianPoint</c>; <c>IfcSIUnit</c> and <c>URL</c> stay.</summary>
    public static string Pascal(string name)
    {
        bool isShouted =
            !name.Any(char.IsLower) && (name.Length > LongestAcronym || name.Contains('_', StringComparison.Ordinal));
        return string.Concat(
            (isShouted ? name.ToLowerInvariant() : name)
                .Split('_', StringSplitOptions.RemoveEmptyEntries)
                .Select(part => char.ToUpperInvariant(part[0]) + part[1..])
        );
    }

    /// <summary>An item in capitals keeps the spelling that files and documentation give it, as in <c>SQUARE_METRE</c>.</summary>
    public static string Item(string name) => name.Any(char.IsLower) ? Pascal(name) : name;

    public static string Camel(string name)
    {
        string camel = Pascal(name) is var pascal ? char.ToLowerInvariant(pascal[0]) + pascal[1..] : name;
        return IsKeyword(camel) ? camel + "Value" : camel;
    }

    public static bool IsValid(string identifier) =>
        SyntaxFacts.IsValidIdentifier(identifier) && SyntaxFacts.GetKeywordKind(identifier) == SyntaxKind.None;

    /// <summary>A project's name need not be a namespace, as in <c>3d-viewer</c>.</summary>
    public static string AsNamespace(string text) =>
        string.Join(
            '.',
            text.Split('.', StringSplitOptions.RemoveEmptyEntries)
                .Select(part =>
                    string.Concat(
                        part.Select(character => SyntaxFacts.IsIdentifierPartCharacter(character) ? character : '_')
                    )
                )
                .Select(part => IsValid(part) ? part : "_" + part)
        );

    public static string Literal(string text) => SymbolDisplay.FormatLiteral(text, quote: true);

    private static bool IsKeyword(string word) =>
        SyntaxFacts.GetKeywordKind(word) != SyntaxKind.None
        || SyntaxFacts.GetContextualKeywordKind(word) != SyntaxKind.None;
}
