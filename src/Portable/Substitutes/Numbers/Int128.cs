using System.Numerics;
using Microsoft.CodeAnalysis;

namespace IfcCodegen.Portable;

/// <summary>A signed integer of 128 bits in two's complement, whose arithmetic wraps around.</summary>
[Embedded]
internal readonly record struct Int128(ulong Upper, ulong Lower) : IComparable<Int128>
{
    private const int WordBits = 64;
    private const int HalfWordBits = 32;
    private const int ShiftMask = (2 * WordBits) - 1;

    public static Int128 Zero => default;

    public static Int128 One => 1;

    private bool FitsInWord => (long)Upper == (long)Lower >> (WordBits - 1);

    public static implicit operator Int128(long value) => new((ulong)(value >> (WordBits - 1)), (ulong)value);

    public static explicit operator long(Int128 value) => (long)value.Lower;

    /// <summary>The nearest real, and of two that are as near the even one.</summary>
    public static explicit operator double(Int128 value)
    {
        if (value.FitsInWord)
        {
            return (long)value.Lower;
        }

        // The magnitude is cut to 63 bits, whose lowest says whether any that was cut off is set. One rounding
        // of that is the same as one rounding of the whole.
        Int128 magnitude = Abs(value);
        int cutBits = magnitude.Upper == 0 ? 1 : BitOperations.Log2(magnitude.Upper) + 2;
        Int128 kept = magnitude >>> cutBits;
        long sticky = kept << cutBits == magnitude ? 0 : 1;
        double rounded = (long)kept | sticky;
        double scaled = rounded * Math.Pow(2, cutBits);
        return IsNegative(value) ? -scaled : scaled;
    }

    public static Int128 operator +(Int128 left, Int128 right)
    {
        ulong lower = left.Lower + right.Lower;
        ulong carry = lower < left.Lower ? 1UL : 0UL;
        return new Int128(left.Upper + right.Upper + carry, lower);
    }

    public static Int128 operator -(Int128 left, Int128 right)
    {
        ulong borrow = left.Lower < right.Lower ? 1UL : 0UL;
        return new Int128(left.Upper - right.Upper - borrow, left.Lower - right.Lower);
    }

    public static Int128 operator -(Int128 value) => Zero - value;

    public static Int128 operator *(Int128 left, Int128 right)
    {
        ulong upper = UpperProduct(left.Lower, right.Lower) + (left.Upper * right.Lower) + (left.Lower * right.Upper);
        return new Int128(upper, left.Lower * right.Lower);
    }

    public static Int128 operator /(Int128 left, Int128 right)
    {
        // The least long divided by -1 is no long.
        bool staysInWord = left.FitsInWord && right.FitsInWord && right != -1;
        return staysInWord ? (long)left / (long)right : FromBig(left.ToBig() / right.ToBig());
    }

    public static Int128 operator %(Int128 left, Int128 right) => left - (left / right * right);

    public static Int128 operator <<(Int128 value, int count)
    {
        int bits = count & ShiftMask;
        if (bits == 0)
        {
            return value;
        }

        return bits >= WordBits
            ? new Int128(value.Lower << (bits - WordBits), 0)
            : new Int128((value.Upper << bits) | (value.Lower >> (WordBits - bits)), value.Lower << bits);
    }

    public static Int128 operator >>>(Int128 value, int count)
    {
        int bits = count & ShiftMask;
        if (bits == 0)
        {
            return value;
        }

        return bits >= WordBits
            ? new Int128(0, value.Upper >> (bits - WordBits))
            : new Int128(value.Upper >> bits, (value.Lower >> bits) | (value.Upper << (WordBits - bits)));
    }

    public static Int128 operator >>(Int128 value, int count) =>
        IsNegative(value) ? ~(~value >>> count) : value >>> count;

    public static Int128 operator ~(Int128 value) => new(~value.Upper, ~value.Lower);

    public static bool operator <(Int128 left, Int128 right) => left.CompareTo(right) < 0;

    public static bool operator >(Int128 left, Int128 right) => left.CompareTo(right) > 0;

    public static bool operator <=(Int128 left, Int128 right) => left.CompareTo(right) <= 0;

    public static bool operator >=(Int128 left, Int128 right) => left.CompareTo(right) >= 0;

    public static bool IsNegative(Int128 value) => (long)value.Upper < 0;

    public static int Sign(Int128 value) => value.CompareTo(Zero);

    public static Int128 Abs(Int128 value) => IsNegative(value) ? -value : value;

    public int CompareTo(Int128 other) =>
        Upper == other.Upper ? Lower.CompareTo(other.Lower) : ((long)Upper).CompareTo((long)other.Upper);

    public BigInteger ToBig() => (new BigInteger((long)Upper) << WordBits) + Lower;

    /// <summary>The upper word of a product, by long multiplication in half words.</summary>
    public static ulong UpperProduct(ulong left, ulong right)
    {
        ulong leftLow = (uint)left;
        ulong leftHigh = left >> HalfWordBits;
        ulong rightLow = (uint)right;
        ulong rightHigh = right >> HalfWordBits;
        ulong firstMiddle = (leftHigh * rightLow) + ((leftLow * rightLow) >> HalfWordBits);
        ulong secondMiddle = (leftLow * rightHigh) + (uint)firstMiddle;
        return (leftHigh * rightHigh) + (firstMiddle >> HalfWordBits) + (secondMiddle >> HalfWordBits);
    }

    private static Int128 FromBig(BigInteger value) =>
        new((ulong)((value >> WordBits) & ulong.MaxValue), (ulong)(value & ulong.MaxValue));
}
