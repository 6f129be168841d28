using System.Numerics;

namespace IfcCodegen.Portable;

/// <summary>The first 128 bits of each power of ten that the conversions of a double need.</summary>
[Microsoft.CodeAnalysis.Embedded]
internal static class PowersOfTen
{
    public const int MinExponent = -326;
    public const int MaxExponent = 324;

    private const int Bits = 128;
    private const int WordBits = 64;
    private const int HalfWordBits = 32;

    /// <summary>Filled on demand. Two threads may compute one entry, and then store equal values.</summary>
    private static readonly Power?[] Known = new Power?[MaxExponent - MinExponent + 1];

    public static Power Of(int exponent) => Known[exponent - MinExponent] ??= Compute(exponent);

    /// <summary>The position of a power's highest bit: the exponent times log2(10), in fixed point.</summary>
    public static int FloorLog2(int exponent) => (exponent * 1_741_647) >> 19;

    /// <summary>The first 128 of the 192 bits of a product.</summary>
    public static (ulong High, ulong Low) Multiply(ulong high, ulong low, ulong factor)
    {
        ulong carried = HighWordOfProduct(low, factor);
        ulong productLow = unchecked((high * factor) + carried);
        ulong carry = productLow < carried ? 1UL : 0UL;
        return (HighWordOfProduct(high, factor) + carry, productLow);
    }

    private static ulong HighWordOfProduct(ulong left, ulong right)
    {
        ulong leftLow = (uint)left;
        ulong leftHigh = left >> HalfWordBits;
        ulong rightLow = (uint)right;
        ulong rightHigh = right >> HalfWordBits;
        ulong firstMiddle = (leftHigh * rightLow) + ((leftLow * rightLow) >> HalfWordBits);
        ulong secondMiddle = (leftLow * rightHigh) + (uint)firstMiddle;
        return (leftHigh * rightHigh) + (firstMiddle >> HalfWordBits) + (secondMiddle >> HalfWordBits);
    }

    private static Power Compute(int exponent)
    {
        Ratio scaled = Ratio.Of(BigInteger.One, Bits - 1 - FloorLog2(exponent), exponent);
        BigInteger bits = BigInteger.DivRem(scaled.Numerator, scaled.Denominator, out BigInteger remainder);
        return new Power((ulong)(bits >> WordBits), (ulong)(bits & ulong.MaxValue), remainder.IsZero);
    }

    /// <summary>Rounded down, and shifted until the highest bit is set.</summary>
    public sealed record Power(ulong High, ulong Low, bool IsExact);
}
