using System.Numerics;

namespace IfcCodegen.Portable;

/// <summary>An exact fraction that is not negative, for the conversions that 128 bits cannot decide.</summary>
[Microsoft.CodeAnalysis.Embedded]
internal readonly record struct Ratio(BigInteger Numerator, BigInteger Denominator)
{
    /// <summary>A whole number times a power of two and a power of ten.</summary>
    public static Ratio Of(BigInteger whole, int binaryExponent, int decimalExponent)
    {
        BigInteger numerator = whole << Math.Max(binaryExponent, 0);
        BigInteger denominator = BigInteger.One << Math.Max(-binaryExponent, 0);
        BigInteger power = BigInteger.Pow(10, Math.Abs(decimalExponent));
        return decimalExponent < 0
            ? new Ratio(numerator, denominator * power)
            : new Ratio(numerator * power, denominator);
    }

    /// <summary>The nearest whole number, and the even one of two.</summary>
    public BigInteger Round()
    {
        BigInteger quotient = BigInteger.DivRem(Numerator, Denominator, out BigInteger remainder);
        int sideOfHalf = (remainder << 1).CompareTo(Denominator);
        bool roundsUp = sideOfHalf > 0 || (sideOfHalf == 0 && !quotient.IsEven);
        return roundsUp ? quotient + 1 : quotient;
    }
}
