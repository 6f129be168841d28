using System.Buffers;
using System.Globalization;
using Microsoft.CodeAnalysis;

namespace IfcCodegen.Portable;

/// <summary>A Unicode scalar value.</summary>
[Embedded]
internal readonly record struct Rune(int Value)
{
    public Rune(char highSurrogate, char lowSurrogate)
        : this(char.ConvertToUtf32(highSurrogate, lowSurrogate)) { }

    public static Rune ReplacementChar => new('\uFFFD');

    public bool IsBmp => Value <= char.MaxValue;

    public static bool IsLetter(Rune value) => GetUnicodeCategory(value) <= UnicodeCategory.OtherLetter;

    public static bool IsUpper(Rune value) => GetUnicodeCategory(value) == UnicodeCategory.UppercaseLetter;

    public static bool IsDigit(Rune value) => GetUnicodeCategory(value) == UnicodeCategory.DecimalDigitNumber;

    public static UnicodeCategory GetUnicodeCategory(Rune value) =>
        CharUnicodeInfo.GetUnicodeCategory(value.ToString(), 0);

    /// <summary>Half of a surrogate pair gives the replacement character, and counts as one character read.</summary>
    public static OperationStatus DecodeFromUtf16(ReadOnlySpan<char> source, out Rune result, out int charsConsumed)
    {
        result = ReplacementChar;
        charsConsumed = Math.Min(source.Length, 1);
        if (source.IsEmpty || (source.Length == 1 && char.IsHighSurrogate(source[0])))
        {
            return OperationStatus.NeedMoreData;
        }

        if (!char.IsSurrogate(source[0]))
        {
            result = new Rune(source[0]);
            return OperationStatus.Done;
        }

        if (source.Length == 1 || !char.IsSurrogatePair(source[0], source[1]))
        {
            return OperationStatus.InvalidData;
        }

        result = new Rune(source[0], source[1]);
        charsConsumed = 2;
        return OperationStatus.Done;
    }

    public override string ToString() => char.ConvertFromUtf32(Value);
}

[Embedded]
internal static class RuneEnumeration
{
    public static IEnumerable<Rune> EnumerateRunes(this string text)
    {
        int position = 0;
        while (position < text.Length)
        {
            Rune.DecodeFromUtf16(text.AsSpan(position), out Rune rune, out int length);
            position += length;
            yield return rune;
        }
    }
}
