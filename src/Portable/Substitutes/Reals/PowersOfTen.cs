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

    /// <summary>Filled on demand. Two threads may compute one entry, and then store equal values.</summary>
    private static readonly Power?[] Known = new Power?[MaxExponent - MinExponent + 1];

    public static Power Of(int exponent) => Known[exponent - MinExponent] ??= Compute(exponent);

    /// <summary>The position of a power's highest bit: the exponent times log2(10), in fixed point.</summary>
    public static int FloorLog2(int exponent) => (exponent * 1_741_647) >> 19;

    /// <summary>The first 128 of the 192 bits of a product.</summary>
    public static (ulong High, ulong Low) Multiply(ulong high, ulong low, ulong factor)
    {
        ulong carried = Int128.UpperProduct(low, factor);
        ulong productLow = unchecked((high * factor) + carried);
        ulong carry = productLow < carried ? 1UL : 0UL;
        return (Int128.UpperProduct(high, factor) + carry, productLow);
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
