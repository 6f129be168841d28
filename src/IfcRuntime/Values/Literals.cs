using System.Globalization;
using System.Text;

namespace IfcCodegen.Values;

/// <summary>Writes single values as strict Part 21.</summary>
internal static class Literals
{
    /// <summary>How a run of characters is written in a string.</summary>
    private enum Notation
    {
        Plain,

        /// <summary>Four hexadecimal digits each, after <c>\X2\</c>.</summary>
        TwoBytes,

        /// <summary>Eight hexadecimal digits each, after <c>\X4\</c>.</summary>
        FourBytes,
    }

    /// <summary>The shortest digits that read back as the same number, with the point that Part 21 demands.</summary>
    public static void AppendReal(StringBuilder text, double value)
    {
        ReadOnlySpan<char> digits = RealText.Of(value, stackalloc char[RealText.MaxLength]);
        if (digits.Contains('.'))
        {
            text.Append(digits);
            return;
        }

        int exponent = digits.IndexOf('E');
        int point = exponent < 0 ? digits.Length : exponent;
        text.Append(digits[..point]).Append('.').Append(digits[point..]);
    }

    public static void AppendInstanceName(StringBuilder text, long id) =>
        text.Append(CultureInfo.InvariantCulture, $"#{id}");

    public static void AppendString(StringBuilder text, string value)
    {
        text.Append('\'');
        Notation current = Notation.Plain;
        for (int i = 0; i < value.Length; i++)
        {
            char next = value[i];
            Notation needed = NotationAt(value, i);
            if (needed != current)
            {
                ChangeNotation(text, current, needed);
                current = needed;
            }

            if (needed == Notation.Plain)
            {
                bool isDoubled = next is '\'' or '\\';
                text.Append(next, isDoubled ? 2 : 1);
            }
            else if (needed == Notation.TwoBytes)
            {
                text.Append(CultureInfo.InvariantCulture, $"{(int)next:X4}");
            }
            else
            {
                text.Append(CultureInfo.InvariantCulture, $"{char.ConvertToUtf32(value, i):X8}");
                i++;
            }
        }

        ChangeNotation(text, current, Notation.Plain);
        text.Append('\'');
    }

    /// <summary>Any value but a string, a reference and an aggregate.</summary>
    public static void AppendSimple(StringBuilder text, in StepValue value)
    {
        switch (value.Kind)
        {
            case StepValueKind.Integer:
                text.Append(CultureInfo.InvariantCulture, $"{value.Integer}");
                break;
            case StepValueKind.Real:
                AppendReal(text, value.Number);
                break;
            case StepValueKind.Logical:
                text.Append(LiteralOf(value.Truth));
                break;
            case StepValueKind.Enumeration:
                text.Append('.').Append(value.Text).Append('.');
                break;
            case StepValueKind.Binary:
                text.Append('"').Append(value.AsBinary().ToString()).Append('"');
                break;
            case StepValueKind.Invalid:
                text.Append(value.Text);
                break;
            default:
                text.Append(value.IsUnset ? '$' : '*');
                break;
        }
    }

    private static string LiteralOf(Logical value) =>
        value switch
        {
            { IsTrue: true } => ".T.",
            { IsFalse: true } => ".F.",
            _ => ".U.",
        };

    private static Notation NotationAt(string value, int index)
    {
        if (value[index] is >= ' ' and <= '~')
        {
            return Notation.Plain;
        }

        return char.IsSurrogatePair(value, index) ? Notation.FourBytes : Notation.TwoBytes;
    }

    private static void ChangeNotation(StringBuilder text, Notation from, Notation to)
    {
        if (from != Notation.Plain)
        {
            text.Append(@"\X0\");
        }

        if (to != Notation.Plain)
        {
            text.Append(to == Notation.TwoBytes ? @"\X2\" : @"\X4\");
        }
    }
}
