using System.Security;
using IfcGenerator.Planning;

namespace IfcGenerator.PropertySets.Code;

/// <summary>Makes identifiers and documentation of the free texts that name sets, properties and items.</summary>
internal static class SetNames
{
    public const string OwnerField = "_owner";
    public const string PropertyMethod = "Named";

    /// <summary>The names that generated code uses unqualified, which nothing generated may hide.</summary>
    public static readonly string[] Reserved =
    [
        OwnerField,
        PropertyMethod,
        "ArgumentNullException",
        "IReadOnlyList",
        "Logical",
        "PropertyBounds",
        "PropertyKind",
        "StepBinary",
        "StepEntity",
        "TypedProperty",
    ];

    /// <summary><c>fire rating</c> becomes <c>Fire_rating</c>, and <c>2WAY</c> becomes <c>_2WAY</c>.</summary>
    public static string Identifier(string text)
    {
        string cleaned = string.Concat(
            text.Trim().Select(character => char.IsLetterOrDigit(character) ? character : '_')
        );
        string capitalised = cleaned.Length == 0 ? "_" : char.ToUpperInvariant(cleaned[0]) + cleaned[1..];
        return Identifiers.IsValid(capitalised) ? capitalised : "_" + capitalised;
    }

    /// <summary>One line of XML text, so that no part of a name or description can become code.</summary>
    public static string XmlText(string text) => SecurityElement.Escape(string.Concat(text.Select(Printable)));

    private static char Printable(char character)
    {
        bool isPrintable = !char.IsControl(character) && !char.IsWhiteSpace(character) && character < '\uD800';
        return isPrintable ? character : ' ';
    }
}
