using System.Buffers.Text;
using System.Globalization;
using System.Text.Json;

namespace IfcCodegen;

/// <summary>
/// Parses and prints reals in the invariant culture. Every library does so through this class or in an interpolated
/// string, because .NET Framework's own conversions are not exact. Substitutes/Reals has its twin for netstandard2.0.
/// </summary>
[Microsoft.CodeAnalysis.Embedded]
internal static class RealText
{
    /// <summary>Room for the shortest form of any double.</summary>
    public const int MaxLength = 32;

    // The shortest text that .NET gives for these two numbers reads back as the double below.
    private const double TwoToMinus25 = 2.9802322387695312E-08;
    private const double TwoToMinus958 = 4.1045368012983762E-289;

    /// <summary>The shortest text that reads back as the same number.</summary>
    public static string Of(double value) => Of(value, RoundTripFormatOf(value));

    /// <inheritdoc cref="Of(double)"/>
    /// <param name="value">The number.</param>
    /// <param name="buffer">Room for <see cref="MaxLength"/> characters, which the result may lie in.</param>
    public static ReadOnlySpan<char> Of(double value, Span<char> buffer)
    {
        value.TryFormat(buffer, out int length, RoundTripFormatOf(value), CultureInfo.InvariantCulture);
        return buffer[..length];
    }

    public static string Of(double value, string format) => value.ToString(format, CultureInfo.InvariantCulture);

    /// <summary>Reads what <see cref="NumberStyles.Float"/> allows. A number that is too large is infinite.</summary>
    public static bool TryParse(ReadOnlySpan<char> text, out double value) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out value);

    /// <summary>Reads a finite number from UTF-8 that holds nothing else.</summary>
    public static bool TryParseFinite(ReadOnlySpan<byte> token, out double value) =>
        Utf8Parser.TryParse(token, out value, out int used) && used == token.Length && double.IsFinite(value);

    /// <inheritdoc cref="TryParse"/>
    public static double Parse(ReadOnlySpan<char> text) =>
        double.Parse(text, NumberStyles.Float, CultureInfo.InvariantCulture);

    public static double GetReal(this ref Utf8JsonReader json) => json.GetDouble();

    public static void WriteRealValue(this Utf8JsonWriter json, double value)
    {
        if (!IsMisprinted(value))
        {
            json.WriteNumberValue(value);
            return;
        }

        using var number = JsonDocument.Parse(Of(value));
        number.WriteTo(json);
    }

    private static bool IsMisprinted(double value) => Math.Abs(value) is TwoToMinus25 or TwoToMinus958;

    private static string RoundTripFormatOf(double value) => IsMisprinted(value) ? "G17" : "R";
}
