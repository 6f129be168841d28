using System.Globalization;
using System.Text;

namespace IfcCodegen.Values;

/// <summary>Writes single values as strict Part 21.</summary>
internal static class Literals
{
    /// <summary>The shortest digits that read back as the same number, with the point that Part 21 demands.</summary>
    public static void AppendReal(StringBuilder text, double value)
    {
        Span<char> buffer = stackalloc char[32];
        value.TryFormat(buffer, out int length, "R", CultureInfo.InvariantCulture);
        ReadOnlySpan<char> digits = buffer[..length];
        int point =
            digits.Contains('.') ? -1
            : digits.IndexOf('E') is >= 0 and var exponent ? exponent
            : length;
        _ = point < 0 ? text.Append(digits) : text.Append(digits[..point]).Append('.').Append(digits[point..]);
    }

    public static void AppendInteger(StringBuilder text, long value) =>
        text.Append(CultureInfo.InvariantCulture, $"{value}");

    public static void AppendLogical(StringBuilder text, Logical value) =>
        text.Append(
            value.IsTrue ? ".T."
            : value.IsFalse ? ".F."
            : ".U."
        );

    public static void AppendString(StringBuilder text, string value)
    {
        const int Plain = 0;
        text.Append('\'');
        int width = Plain;
        for (int i = 0; i < value.Length; i++)
        {
            char next = value[i];
            int needed =
                next is >= ' ' and <= '~' ? Plain
                : char.IsSurrogatePair(value, i) ? 4
                : 2;
            if (needed != width)
            {
                text.Append(width == Plain ? "" : @"\X0\")
                    .Append(
                        needed == Plain ? ""
                        : needed == 2 ? @"\X2\"
                        : @"\X4\"
                    );
                width = needed;
            }

            _ = needed switch
            {
                Plain => text.Append(next, next is '\'' or '\\' ? 2 : 1),
                2 => text.Append(CultureInfo.InvariantCulture, $"{(int)next:X4}"),
                _ => text.Append(CultureInfo.InvariantCulture, $"{char.ConvertToUtf32(value, i++):X8}"),
            };
        }

        text.Append(width == Plain ? "'" : @"\X0\'");
    }

    /// <summary>Any value but a string, a reference and an aggregate.</summary>
    public static void AppendSimple(StringBuilder text, in StepValue value)
    {
        switch (value.Kind)
        {
            case StepValueKind.Integer:
                AppendInteger(text, value.Integer);
                break;
            case StepValueKind.Real:
                AppendReal(text, value.Number);
                break;
            case StepValueKind.Logical:
                AppendLogical(text, value.Truth);
                break;
            case StepValueKind.Enumeration:
                text.Append('.').Append(value.Text).Append('.');
                break;
            case StepValueKind.Binary:
                text.Append('"').Append(value.AsBinary().ToString()).Append('"');
                break;
            default:
                text.Append(
                    value.Kind == StepValueKind.Invalid ? value.Text
                    : value.IsUnset ? "$"
                    : "*"
                );
                break;
        }
    }
}
