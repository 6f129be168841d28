using System.Globalization;
using System.Text;
using IfcCodegen.Metadata;
using IfcCodegen.Values;

namespace IfcCodegen.Xml;

/// <summary>
/// Turns the text of an XML attribute or element into Part 21. Null stands for unset. Text that is not of its type
/// becomes a string, so that nothing is lost and validation reports it.
/// </summary>
internal sealed class TextValues(XmlNotes notes)
{
    private readonly StringBuilder _text = new();

    public string? Read(string text, ExpressType type, string? extraBits = null)
    {
        _text.Clear();
        if (type.Kind == ExpressTypeKind.String)
        {
            Literals.AppendString(_text, text);
            return _text.ToString();
        }

        if (string.IsNullOrWhiteSpace(text))
        {
            return null;
        }

        if (type.Element is null)
        {
            AppendSimple(text.Trim(), type, extraBits);
        }
        else
        {
            AppendList(text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries), type.Element);
        }

        return _text.ToString();
    }

    public string Quote(string text) => Read(text, SimpleType.Of(ExpressTypeKind.String))!;

    private static bool IsWord(string text) =>
        !char.IsAsciiDigit(text[0]) && text.All(next => char.IsAsciiLetterOrDigit(next) || next == '_');

    /// <summary>
    /// Whether a number is written as Part 21 would have it, or lacks only the point. Most are, and need no parsing.
    /// </summary>
    private static bool IsPlainDecimal(string text)
    {
        const int MaxLength = 32;
        ReadOnlySpan<char> digits = text.AsSpan(text[0] == '-' ? 1 : 0);
        int wholeDigits = digits.IndexOfAnyExceptInRange('0', '9');
        if (digits.Length is 0 or > MaxLength || wholeDigits == 0)
        {
            return false;
        }

        return wholeDigits < 0
            || (digits[wholeDigits] == '.' && !digits[(wholeDigits + 1)..].ContainsAnyExceptInRange('0', '9'));
    }

    private static string? LogicalOf(string text) =>
        text.ToUpperInvariant() switch
        {
            "TRUE" or "1" => ".T.",
            "FALSE" or "0" => ".F.",
            "UNKNOWN" => ".U.",
            _ => null,
        };

    /// <summary>XML fills a binary's last byte, and Part 21 its first digit.</summary>
    private static StepBinary? BinaryOf(string text, string? extraBits)
    {
        if (
            !StepBinary.TryParse(
                "0" + string.Concat(text.Where(next => !char.IsWhiteSpace(next))),
                out StepBinary? whole
            )
        )
        {
            return null;
        }

        if (extraBits is null or "0")
        {
            return whole;
        }

        bool isCount = int.TryParse(extraBits, NumberStyles.None, CultureInfo.InvariantCulture, out int extra);
        return isCount && extra <= whole.BitCount ? StepBinary.FromBits(whole.ToBits()[..^extra]) : null;
    }

    /// <summary>The inner lists of a list of lists lie end to end, and only a fixed length tells them apart.</summary>
    private void AppendList(ReadOnlySpan<string> words, ExpressType element)
    {
        int wordsPerElement = (int)Math.Clamp(WordCountOf(element) ?? words.Length, 1, int.MaxValue);
        _text.Append('(');
        for (int start = 0; start < words.Length; start += Math.Min(wordsPerElement, words.Length - start))
        {
            if (start > 0)
            {
                _text.Append(',');
            }

            if (element.Element is null)
            {
                AppendSimple(words[start], element, null);
            }
            else
            {
                AppendList(words.Slice(start, Math.Min(wordsPerElement, words.Length - start)), element.Element);
            }
        }

        _text.Append(')');
    }

    private static long? WordCountOf(ExpressType type) =>
        type.Element is null ? 1 : XmlForm.FixedLengthOf(type) * WordCountOf(type.Element);

    private void AppendSimple(string text, ExpressType type, string? extraBits)
    {
        switch (type.Kind)
        {
            case ExpressTypeKind.Integer or ExpressTypeKind.Number or ExpressTypeKind.Real:
                AppendNumber(text, type.Kind);
                break;
            case ExpressTypeKind.Boolean or ExpressTypeKind.Logical when LogicalOf(text) is { } logical:
                _text.Append(logical);
                break;
            case ExpressTypeKind.Enumeration when IsWord(text):
                _text.Append('.').Append(text.ToUpperInvariant()).Append('.');
                break;
            case ExpressTypeKind.Binary when BinaryOf(text, extraBits) is { } binary:
                Literals.AppendSimple(_text, binary);
                break;
            default:
                Literals.AppendString(_text, text);
                break;
        }
    }

    private void AppendNumber(string text, ExpressTypeKind kind)
    {
        if (kind == ExpressTypeKind.Real && IsPlainDecimal(text))
        {
            _text.Append(text);
            if (!text.Contains('.', StringComparison.Ordinal))
            {
                _text.Append('.');
            }

            return;
        }

        bool isInteger = long.TryParse(
            text,
            NumberStyles.AllowLeadingSign,
            CultureInfo.InvariantCulture,
            out long integer
        );
        if (isInteger && kind != ExpressTypeKind.Real)
        {
            _text.Append(CultureInfo.InvariantCulture, $"{integer}");
            return;
        }

        string digits = text.Replace(',', '.');
        if (!RealText.TryParse(digits, out double real) || !double.IsFinite(real))
        {
            Literals.AppendString(_text, text);
            return;
        }

        if (digits != text)
        {
            notes.WarningOnce(
                "A number has a comma, which is read as its decimal point, here and in any later number."
            );
        }

        Literals.AppendReal(_text, real);
    }
}
