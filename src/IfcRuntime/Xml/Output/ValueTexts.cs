using System.Globalization;
using System.Xml;
using IfcCodegen.Metadata;

namespace IfcCodegen.Xml;

/// <summary>Simple values, and lists of them, as the text of an XML attribute or element.</summary>
internal static class ValueTexts
{
    private const int BitsPerByte = 8;

    public static string Of(in StepValue value, ExpressType type)
    {
        if (value.IsAggregate)
        {
            return string.Join(' ', value.AsList().Select(element => Of(element, type.Element!)));
        }

        return value.Kind switch
        {
            StepValueKind.Integer => value.Integer.ToString(CultureInfo.InvariantCulture),
            StepValueKind.Real => OfReal(value.Number, type),
            StepValueKind.Logical => value.Truth.ToString().ToLowerInvariant(),
            StepValueKind.Enumeration => value.Text.ToLowerInvariant(),
            StepValueKind.Binary => OfBinary(value.AsBinary()),
            _ => value.Text,
        };
    }

    /// <summary>The bits that <see cref="Of"/> adds to fill a binary's last byte.</summary>
    public static int ExtraBitsOf(StepBinary binary) =>
        (int)((BitsPerByte - (binary.BitCount % BitsPerByte)) % BitsPerByte);

    /// <summary>XML 1.0 has no way to write most control characters, or half a surrogate pair.</summary>
    public static bool CanHold(string text)
    {
        for (int i = 0; i < text.Length; i++)
        {
            if (char.IsSurrogatePair(text, i))
            {
                i++;
            }
            else if (!XmlConvert.IsXmlChar(text[i]))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>A NUMBER may be whole or real, so a real one keeps its point.</summary>
    private static string OfReal(double real, ExpressType type)
    {
        string text = RealText.Of(real);
        bool looksWhole = text.AsSpan().IndexOfAny('.', 'E') < 0;
        return type.Kind == ExpressTypeKind.Number && looksWhole ? text + ".0" : text;
    }

    private static string OfBinary(StepBinary binary)
    {
        int extra = ExtraBitsOf(binary);
        StepBinary filled = extra == 0 ? binary : StepBinary.FromBits(binary.ToBits() + new string('0', extra));
        return Convert.ToHexString(filled.Bytes.Span);
    }
}
