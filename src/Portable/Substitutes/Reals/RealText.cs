using System.Buffers;
using System.Text.Json;
using IfcCodegen.Portable;

namespace IfcCodegen;

/// <summary>The twin of Reals/RealText.cs, which documents the members.</summary>
[Microsoft.CodeAnalysis.Embedded]
internal static class RealText
{
    public const int MaxLength = 32;

    public static string Of(double value) => RealPrinter.Print(value, format: null);

    public static ReadOnlySpan<char> Of(double value, Span<char> buffer)
    {
        string text = Of(value);
        text.AsSpan().CopyTo(buffer);
        return buffer[..text.Length];
    }

    public static string Of(double value, string format) => RealPrinter.Print(value, format);

    public static bool TryParse(ReadOnlySpan<char> text, out double value) => RealParser.TryParse(text, out value);

    public static bool TryParseFinite(ReadOnlySpan<byte> token, out double value) =>
        TryParseToken(token, out value) && !double.IsInfinity(value);

    public static double Parse(ReadOnlySpan<char> text) =>
        TryParse(text, out double value) ? value : throw new FormatException($"'{text.ToString()}' is not a number.");

    public static double GetReal(this ref Utf8JsonReader json)
    {
        ReadOnlySpan<byte> token = json.HasValueSequence ? json.ValueSequence.ToArray() : json.ValueSpan;
        return TryParseToken(token, out double value) ? value : throw new JsonException("The JSON has no number here.");
    }

    public static void WriteRealValue(this Utf8JsonWriter json, double value)
    {
        if (double.IsNaN(value) || double.IsInfinity(value))
        {
            throw new ArgumentException($"JSON has no number for {Of(value)}.", nameof(value));
        }

        if (!json.Options.Indented)
        {
            json.WriteRawValue(Of(value), skipInputValidation: true);
            return;
        }

        // A raw value would get no line of its own.
        using var number = JsonDocument.Parse(Of(value));
        number.WriteTo(json);
    }

    private static bool TryParseToken(ReadOnlySpan<byte> token, out double value)
    {
        Span<char> text = token.Length <= MaxLength ? stackalloc char[MaxLength] : new char[token.Length];
        for (int i = 0; i < token.Length; i++)
        {
            text[i] = (char)token[i];
        }

        return RealParser.TryParseNumber(text[..token.Length], out value);
    }
}
