namespace IfcCodegen.Portable;

/// <summary>The size of a finite double or float: a whole number times a power of two.</summary>
/// <param name="Significand">The stored bits, with the hidden one.</param>
/// <param name="Exponent">The power of two.</param>
/// <param name="HasCloserNeighbourBelow">True at a power of two, below which the numbers lie twice as densely.</param>
[Microsoft.CodeAnalysis.Embedded]
internal readonly record struct BinaryReal(ulong Significand, int Exponent, bool HasCloserNeighbourBelow)
{
    /// <summary>The stored bits of a double's significand.</summary>
    public const int FractionBits = 52;

    /// <summary>The exponent of the least double, and of all subnormal ones.</summary>
    public const int MinExponent = -1074;

    private const int FloatFractionBits = 23;
    private const int MinFloatExponent = -149;

    public static BinaryReal Of(double value) =>
        OfBits(BitConverter.DoubleToInt64Bits(value) & long.MaxValue, FractionBits, MinExponent);

    public static BinaryReal Of(float value)
    {
        int bits = BitConverter.ToInt32(BitConverter.GetBytes(value), 0);
        return OfBits(bits & int.MaxValue, FloatFractionBits, MinFloatExponent);
    }

    /// <summary>
    /// The double of a significand that is rounded to 53 bits, or to fewer at <see cref="MinExponent"/>. It is added
    /// to the exponent's bits, so a rounding that reaches the next power of two carries over by itself.
    /// </summary>
    public static double ToDouble(ulong significand, int exponent)
    {
        ulong bits = ((ulong)(exponent - MinExponent) << FractionBits) + significand;
        ulong infinity = (ulong)BitConverter.DoubleToInt64Bits(double.PositiveInfinity);
        return BitConverter.Int64BitsToDouble((long)Math.Min(bits, infinity));
    }

    private static BinaryReal OfBits(long bits, int fractionBits, int minExponent)
    {
        ulong hiddenBit = 1UL << fractionBits;
        ulong fraction = (ulong)bits & (hiddenBit - 1);
        int storedExponent = (int)(bits >> fractionBits);
        if (storedExponent == 0)
        {
            return new BinaryReal(fraction, minExponent, HasCloserNeighbourBelow: false);
        }

        bool hasCloserNeighbourBelow = fraction == 0 && storedExponent > 1;
        return new BinaryReal(hiddenBit | fraction, minExponent + storedExponent - 1, hasCloserNeighbourBelow);
    }
}
