using System.Globalization;
using System.Numerics;

namespace IfcCodegen.Portable;

/// <summary>
/// Rounds decimal digits to a double. A product of 128 bits decides nearly every number, as in the method of Eisel and
/// Lemire. Exact fractions decide the rest.
/// </summary>
[Microsoft.CodeAnalysis.Embedded]
internal static class NearestDouble
{
    /// <summary>So many digits fit an <c>ulong</c>.</summary>
    private const int MaxWordDigits = 19;
    private const int WordBits = 64;

    /// <summary>No point halfway between two doubles has more digits, so later ones can only break a tie.</summary>
    private const int MaxDecidingDigits = 768;

    /// <summary>With its point further left a number is nearest to zero, and further right it overflows.</summary>
    private const int MinPoint = -323;
    private const int MaxPoint = 309;

    /// <summary>The digits before and after a point, times ten to a power.</summary>
    public static double To(ReadOnlySpan<char> whole, ReadOnlySpan<char> fraction, long exponent)
    {
        whole = whole.TrimStart('0');
        fraction = fraction.TrimEnd('0');
        long point = whole.Length + exponent;
        if (whole.IsEmpty)
        {
            ReadOnlySpan<char> significant = fraction.TrimStart('0');
            point -= fraction.Length - significant.Length;
            fraction = significant;
        }

        if ((whole.IsEmpty && fraction.IsEmpty) || point < MinPoint)
        {
            return 0;
        }

        if (point > MaxPoint)
        {
            return double.PositiveInfinity;
        }

        return Estimate(whole, fraction, (int)point) ?? Exact(whole.ToString() + fraction.ToString(), (int)point);
    }

    private static double? Estimate(ReadOnlySpan<char> whole, ReadOnlySpan<char> fraction, int point)
    {
        int allDigits = whole.Length + fraction.Length;
        int count = Math.Min(allDigits, MaxWordDigits);
        ulong leading = 0;
        for (int i = 0; i < count; i++)
        {
            char digit = i < whole.Length ? whole[i] : fraction[i - whole.Length];
            leading = (leading * 10) + (uint)(digit - '0');
        }

        double? nearest = Estimate(leading, point - count);
        bool restCanMatter = count < allDigits && nearest != Estimate(leading + 1, point - count);
        return restCanMatter ? null : nearest;
    }

    /// <summary>Null for a subnormal number, and for one that is too near the middle between two doubles.</summary>
    private static double? Estimate(ulong digits, int exponent)
    {
        if (exponent < PowersOfTen.MinExponent)
        {
            return null;
        }

        int shift = LeadingZeros(digits);
        PowersOfTen.Power power = PowersOfTen.Of(exponent);
        (ulong high, ulong low) = PowersOfTen.Multiply(power.High, power.Low, digits << shift);
        int droppedBits = WordBits - LeadingZeros(high) - (BinaryReal.FractionBits + 1);
        int binaryExponent = PowersOfTen.FloorLog2(exponent) + 1 - shift + droppedBits;

        // The power and the product were both cut off, so the true value is greater by less than 2 in the low word.
        ulong half = 1UL << (droppedBits - 1);
        ulong dropped = high & ((half << 1) - 1);
        bool mayBeHalf = (dropped == half && low == 0) || (dropped == half - 1 && low == ulong.MaxValue);
        if (mayBeHalf || binaryExponent < BinaryReal.MinExponent)
        {
            return null;
        }

        ulong significand = high >> droppedBits;
        return BinaryReal.ToDouble(dropped < half ? significand : significand + 1, binaryExponent);
    }

    private static double Exact(string allDigits, int point)
    {
        string digits = allDigits.TrimEnd('0');
        if (digits.Length > MaxDecidingDigits)
        {
            digits = digits[..MaxDecidingDigits] + '1';
        }

        BigInteger whole = BigInteger.Parse(digits, NumberStyles.None, CultureInfo.InvariantCulture);
        int decimalExponent = point - digits.Length;

        // The point gives the highest bit to within four places. The first exponent at which the significand fits wins.
        BigInteger maxSignificand = BigInteger.One << (BinaryReal.FractionBits + 1);
        int exponent = Math.Max(PowersOfTen.FloorLog2(point - 1) - BinaryReal.FractionBits, BinaryReal.MinExponent);
        BigInteger significand = Ratio.Of(whole, -exponent, decimalExponent).Round();
        while (significand > maxSignificand)
        {
            exponent++;
            significand = Ratio.Of(whole, -exponent, decimalExponent).Round();
        }

        return BinaryReal.ToDouble((ulong)significand, exponent);
    }

    private static int LeadingZeros(ulong word)
    {
        int count = 0;
        for (int step = WordBits / 2; step > 0; step /= 2)
        {
            if (word >> (WordBits - step) == 0)
            {
                count += step;
                word <<= step;
            }
        }

        return count;
    }
}
