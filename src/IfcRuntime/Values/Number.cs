using System.ComponentModel;
using System.Numerics;
using System.Runtime.CompilerServices;
using IfcCodegen.Primitives;
using IfcCodegen.Values;

namespace IfcCodegen.CompilerServices;

/// <summary>
/// An INTEGER, a REAL or <c>?</c>, which is the default. It travels in registers. An integer that outgrows 64 bits
/// becomes a real, what has no finite result is <c>?</c>, and a comparison with <c>?</c> is UNKNOWN.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct Number : IEquatable<Number>
{
    /// <summary>The integer itself, or the bits of the real.</summary>
    private readonly long _bits;
    private readonly Form _form;

    private Number(Form form, long bits)
    {
        _form = form;
        _bits = bits;
    }

    private enum Form
    {
        Indeterminate,
        Integer,
        Real,
    }

    /// <summary>EXISTS.</summary>
    public Logical Exists => _form != Form.Indeterminate;

    /// <summary>NaN for <c>?</c>, which arithmetic passes on.</summary>
    private double Real
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get
        {
            if (_form == Form.Real)
            {
                return BitConverter.Int64BitsToDouble(_bits);
            }

            return _form == Form.Integer ? _bits : double.NaN;
        }
    }

    /// <summary>An INTEGER.</summary>
    [MethodImpl(Jit.InlineOrOptimize)]
    public static implicit operator Number(long value) => new(Form.Integer, value);

    /// <summary>A REAL, or <c>?</c> for NaN and the infinities.</summary>
    [MethodImpl(Jit.InlineOrOptimize)]
    public static implicit operator Number(double value) =>
        double.IsFinite(value) ? new(Form.Real, BitConverter.DoubleToInt64Bits(value)) : default;

    /// <summary>The number as a value without a declared type.</summary>
    [MethodImpl(Jit.InlineOrOptimize)]
    public static implicit operator StepValue(Number number)
    {
        if (number._form == Form.Real)
        {
            return new StepValue(null, null, Slot.FromReal(number.Real));
        }

        return number._form == Form.Integer ? number._bits : default(StepValue);
    }

    /// <summary>The sum.</summary>
    [MethodImpl(Jit.OptimizeAtOnce)]
    public static Number operator +(Number left, Number right)
    {
        if (!AreIntegers(left, right))
        {
            return left.Real + right.Real;
        }

        return AreSmall(left, right) ? left._bits + right._bits : LargeSum(left._bits, right._bits);
    }

    /// <summary>The difference.</summary>
    [MethodImpl(Jit.OptimizeAtOnce)]
    public static Number operator -(Number left, Number right)
    {
        if (!AreIntegers(left, right))
        {
            return left.Real - right.Real;
        }

        return AreSmall(left, right) ? left._bits - right._bits : LargeDifference(left._bits, right._bits);
    }

    /// <summary>The product.</summary>
    [MethodImpl(Jit.OptimizeAtOnce)]
    public static Number operator *(Number left, Number right)
    {
        if (!AreIntegers(left, right))
        {
            return left.Real * right.Real;
        }

        return AreSmall(left, right) ? left._bits * right._bits : LargeProduct(left._bits, right._bits);
    }

    /// <summary>The quotient, which is always real.</summary>
    [MethodImpl(Jit.OptimizeAtOnce)]
    public static Number operator /(Number left, Number right) => left.Real / right.Real;

    /// <summary>The negation.</summary>
    public static Number operator -(Number number) => number._form == Form.Integer ? 0 - number : -number.Real;

    /// <summary><c>=</c>.</summary>
    [MethodImpl(Jit.InlineOrOptimize)]
    public static Logical operator ==(Number left, Number right) =>
        AreIntegers(left, right) ? left._bits == right._bits : IfBothExist(left, right, left.Real == right.Real);

    /// <summary><c>&lt;&gt;</c>.</summary>
    [MethodImpl(Jit.InlineOrOptimize)]
    public static Logical operator !=(Number left, Number right) => !(left == right);

    /// <summary><c>&lt;</c>.</summary>
    [MethodImpl(Jit.InlineOrOptimize)]
    public static Logical operator <(Number left, Number right) =>
        AreIntegers(left, right) ? left._bits < right._bits : IfBothExist(left, right, left.Real < right.Real);

    /// <summary><c>&gt;</c>.</summary>
    [MethodImpl(Jit.InlineOrOptimize)]
    public static Logical operator >(Number left, Number right) => right < left;

    /// <summary><c>&lt;=</c>.</summary>
    [MethodImpl(Jit.InlineOrOptimize)]
    public static Logical operator <=(Number left, Number right) => !(right < left);

    /// <summary><c>&gt;=</c>.</summary>
    [MethodImpl(Jit.InlineOrOptimize)]
    public static Logical operator >=(Number left, Number right) => !(left < right);

    /// <summary>A value's number, or <c>?</c> where it is none.</summary>
    [MethodImpl(Jit.InlineOrOptimize)]
    public static Number Of(in StepValue value)
    {
        if (value.IsReal)
        {
            return new Number(Form.Real, BitConverter.DoubleToInt64Bits(Slot.ToReal(value.Bits)));
        }

        return value.IsInteger ? value.Integer : default(Number);
    }

    /// <summary><c>aggregate[index]</c>, or <c>?</c> where that is no number.</summary>
    [MethodImpl(Jit.OptimizeAtOnce)]
    public static Number At(in StepValue aggregate, long index) =>
        aggregate.IsAggregate && AggregateIndexes.TryLocate(aggregate, index, out int position)
            ? Of(aggregate.ElementAt(position))
            : default;

    /// <summary>SIZEOF.</summary>
    [MethodImpl(Jit.InlineOrOptimize)]
    public static Number SizeOf(in StepValue value) => value.IsAggregate ? value.Length : default(Number);

    /// <summary>HIINDEX.</summary>
    [MethodImpl(Jit.InlineOrOptimize)]
    public static Number HiIndex(in StepValue value) =>
        value.IsAggregate ? AggregateIndexes.FirstIndex(value) + value.Length - 1 : default(Number);

    /// <summary>SQRT.</summary>
    public static Number Sqrt(Number number) => Math.Sqrt(number.Real);

    /// <summary>Whether two numbers have the same kind and bits. Unlike <c>==</c>, this holds for two <c>?</c>.</summary>
    public bool Equals(Number other) => _form == other._form && _bits == other._bits;

    /// <inheritdoc/>
    public override bool Equals(object? obj) => obj is Number other && Equals(other);

    /// <inheritdoc/>
    public override int GetHashCode() => _bits.GetHashCode();

    /// <summary>The number as a file writes it, for a debugger to show.</summary>
    public override string ToString() => _form == Form.Indeterminate ? "?" : ((StepValue)this).ToString();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool AreIntegers(Number left, Number right) =>
        left._form == Form.Integer && right._form == Form.Integer;

    /// <summary>Operands of 32 bits cannot overflow a result of 64.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool AreSmall(Number left, Number right) =>
        left._bits == (int)left._bits && right._bits == (int)right._bits;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Logical IfBothExist(Number left, Number right, bool holds) =>
        left._form == Form.Indeterminate || right._form == Form.Indeterminate ? Logical.Unknown : holds;

    // These three are methods of their own, so that BigInteger is loaded only for a model that needs it.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static Number LargeSum(long left, long right) => Nearest(new BigInteger(left) + right);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static Number LargeDifference(long left, long right) => Nearest(new BigInteger(left) - right);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static Number LargeProduct(long left, long right) => Nearest(new BigInteger(left) * right);

    /// <summary>An INTEGER, or the nearest REAL where it does not fit in 64 bits.</summary>
    private static Number Nearest(BigInteger whole)
    {
        if (whole >= long.MinValue && whole <= long.MaxValue)
        {
            return (long)whole;
        }

        // BigInteger's own conversion truncates. A sticky last bit lets that of long round as if it saw all bits.
        BigInteger magnitude = BigInteger.Abs(whole);
        double scale = whole.Sign;
        while (magnitude > long.MaxValue)
        {
            magnitude = (magnitude >> 1) | (magnitude & 1);
            scale *= 2;
        }

        return scale * (long)magnitude;
    }
}
