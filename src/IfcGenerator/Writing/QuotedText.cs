using System.Globalization;
using System.Text;

namespace IfcGenerator.Writing;

/// <summary>Quotes a text for C#, with an escape for each character that would not show or would end the line.</summary>
internal static class QuotedText
{
    public static string Of(string text)
    {
        var literal = new StringBuilder("\"");
        for (int index = 0; index < text.Length; index++)
        {
            bool isPair = char.IsSurrogatePair(text, index);
            bool isPrintable = IsPrintable(char.GetUnicodeCategory(text, index));
            if (isPair)
            {
                int codePoint = char.ConvertToUtf32(text, index);
                literal.Append(isPrintable ? text.Substring(index, 2) : $"\\U{codePoint:x8}");
                index++;
            }
            else
            {
                AppendCharacter(literal, text[index], isPrintable);
            }
        }

        return literal.Append('"').ToString();
    }

    private static void AppendCharacter(StringBuilder literal, char character, bool isPrintable)
    {
        string? escape = ShortEscapeOf(character);
        if (escape is not null)
        {
            literal.Append(escape);
        }
        else if (isPrintable)
        {
            literal.Append(character);
        }
        else
        {
            literal.Append(CultureInfo.InvariantCulture, $"\\u{(int)character:x4}");
        }
    }

    private static string? ShortEscapeOf(char character) =>
        character switch
        {
            '"' => "\\\"",
            '\\' => @"\\",
            '\0' => @"\0",
            '\a' => @"\a",
            '\b' => @"\b",
            '\f' => @"\f",
            '\n' => @"\n",
            '\r' => @"\r",
            '\t' => @"\t",
            '\v' => @"\v",
            _ => null,
        };

    private static bool IsPrintable(UnicodeCategory category) =>
        category
            is not (
                UnicodeCategory.Control
                or UnicodeCategory.OtherNotAssigned
                or UnicodeCategory.LineSeparator
                or UnicodeCategory.ParagraphSeparator
                or UnicodeCategory.Surrogate
            );
}
