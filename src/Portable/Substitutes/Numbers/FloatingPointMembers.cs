using Microsoft.CodeAnalysis;

namespace IfcCodegen.Portable;

/// <summary>The functions of <see cref="Math"/> that work on a double's bits. All are exact.</summary>
[Embedded]
internal static class FloatingPointMembers
{
    private const int MaxExponent = 1023;
    private const int SignificandBits = BinaryReal.FractionBits + 1;
    private const int MinNormalExponent = BinaryReal.MinExponent + BinaryReal.FractionBits;

    extension(Math)
    {
        public static double CopySign(double size, double sign)
        {
            long sizeBits = BitConverter.DoubleToInt64Bits(size) & long.MaxValue;
            long signBit = BitConverter.DoubleToInt64Bits(sign) & long.MinValue;
            return BitConverter.Int64BitsToDouble(sizeBits | signBit);
        }

        public static double BitIncrement(double value)
        {
            if (value == 0)
            {
                return double.Epsilon;
            }

            if (value is double.NaN or double.PositiveInfinity)
            {
                return value;
            }

            long step = value < 0 ? -1 : 1;
            return BitConverter.Int64BitsToDouble(BitConverter.DoubleToInt64Bits(value) + step);
        }

        public static int ILogB(double value)
        {
            if (value == 0)
            {
                return int.MinValue;
            }

            if (double.IsNaN(value) || double.IsInfinity(value))
            {
                return int.MaxValue;
            }

            BinaryReal number = BinaryReal.Of(value);
            return number.Exponent + System.Numerics.BitOperations.Log2(number.Significand);
        }

        public static double ScaleB(double value, int exponent)
        {
            // Beyond this every number overflows or vanishes.
            const int MaxSpan = 3 * MaxExponent;
            int rest = Math.Clamp(exponent, -MaxSpan, MaxSpan);
            while (rest > MaxExponent)
            {
                value *= PowerOfTwo(MaxExponent);
                rest -= MaxExponent;
            }

            // The steps stop short of the subnormal numbers, so that only the last one rounds.
            const int DownwardStep = MinNormalExponent + SignificandBits;
            while (rest < MinNormalExponent)
            {
                value *= PowerOfTwo(DownwardStep);
                rest -= DownwardStep;
            }

            return value * PowerOfTwo(rest);
        }
    }

    private static double PowerOfTwo(int exponent) =>
        BinaryReal.ToDouble(1UL << BinaryReal.FractionBits, exponent - BinaryReal.FractionBits);
}
