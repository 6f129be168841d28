using System.Globalization;
using System.Numerics;
using Microsoft.CodeAnalysis;

namespace IfcCodegen.Portable;

/// <summary>The static members that <see cref="double"/> gained later.</summary>
[Embedded]
internal static class DoubleMembers
{
    extension(double)
    {
        public static bool IsFinite(double value) => Math.Abs(value) <= double.MaxValue;

        public static bool IsInteger(double value) => IsFinite(value) && value == Math.Truncate(value);

        public static double CopySign(double size, double sign) => Math.CopySign(size, sign);

        public static double Lerp(double from, double to, double part) => (from * (1 - part)) + (to * part);
    }
}

/// <summary>The static members that <see cref="int"/> gained later.</summary>
[Embedded]
internal static class Int32Members
{
    extension(int)
    {
        public static bool IsEvenInteger(int value) => (value & 1) == 0;

        public static int PopCount(int value) => BitOperations.PopCount((ulong)(uint)value);

        public static int TrailingZeroCount(int value) => BitOperations.TrailingZeroCount(value);

        public static int Log2(int value) => BitOperations.Log2(checked((ulong)value));
    }
}

/// <summary>The static members that <see cref="long"/> gained later.</summary>
[Embedded]
internal static class Int64Members
{
    extension(long)
    {
        public static bool IsOddInteger(long value) => (value & 1) != 0;

        public static long Parse(ReadOnlySpan<char> text, NumberStyles style, CultureInfo culture) =>
            long.Parse(text.ToString(), style, culture);
    }
}

/// <summary>The functions that <see cref="Math"/> gained later.</summary>
[Embedded]
internal static class MathMembers
{
    extension(Math)
    {
        public static (long Quotient, long Remainder) DivRem(long left, long right) => (left / right, left % right);

        /// <summary>Exact for a power of two, which a quotient of logarithms is not always.</summary>
        public static double Log2(double value)
        {
            double logarithm = Math.Log(value, 2);
            double nearestWhole = Math.Round(logarithm);
            return Math.Pow(2, nearestWhole) == value ? nearestWhole : logarithm;
        }
    }
}
