using System.Globalization;

namespace IfcCodegen.Portable;

/// <summary>A decimal number without its sign.</summary>
/// <param name="Text">The digits, of which neither the first nor the last is 0. Zero has none.</param>
/// <param name="Point">How many of them stand before the point: 2 for 12.5, 3 for 100, and -1 for 0.05.</param>
[Microsoft.CodeAnalysis.Embedded]
internal readonly record struct DecimalDigits(string Text, int Point)
{
    public static DecimalDigits Zero => new("", 0);

    /// <summary>The power of ten in scientific notation.</summary>
    public int Exponent => Text.Length == 0 ? 0 : Point - 1;

    /// <summary>How many digits stand after the point.</summary>
    public int Decimals => Math.Max(0, Text.Length - Point);

    /// <summary>A whole number times a power of ten.</summary>
    public static DecimalDigits Of(ulong whole, int exponent) =>
        Of(whole.ToString(CultureInfo.InvariantCulture), exponent);

    /// <inheritdoc cref="Of(ulong, int)"/>
    public static DecimalDigits Of(string whole, int exponent)
    {
        string text = whole.TrimEnd('0');
        return text.Length == 0 ? Zero : new DecimalDigits(text, whole.Length + exponent);
    }

    /// <summary>The digit at an index, which may lie among the zeros before or after the text.</summary>
    public char At(int index) => index >= 0 && index < Text.Length ? Text[index] : '0';

    /// <summary>Keeps so many digits, and rounds a half up.</summary>
    public DecimalDigits Round(int count)
    {
        if (count >= Text.Length)
        {
            return this;
        }

        string kept = Text[..Math.Max(count, 0)];
        if (At(count) < '5')
        {
            return Of(kept, Point - count);
        }

        string beforeNines = kept.TrimEnd('9');
        if (beforeNines.Length == 0)
        {
            return new DecimalDigits("1", Point + 1);
        }

        char raised = (char)(beforeNines[^1] + 1);
        return new DecimalDigits(beforeNines[..^1] + raised, Point);
    }
}
