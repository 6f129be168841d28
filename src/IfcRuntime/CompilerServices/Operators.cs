using System.ComponentModel;
using System.Runtime.CompilerServices;
using IfcCodegen.Expressions;
using IfcCodegen.Primitives;

namespace IfcCodegen.CompilerServices;

/// <summary>The arithmetic operators of EXPRESS, with their meanings for strings and aggregates. What has no result is <c>?</c>.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Operators
{
    /// <summary>A value as a condition. Anything that is not a truth value is UNKNOWN.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Logical Truth(StepValue value) => value.Tag == Tag.Logical ? value.Truth : default;

    /// <summary>An item of an enumeration whose type is not known, or does not matter.</summary>
    public static StepValue Item(string upperCaseName) => StepValue.OfItem(upperCaseName, null);

    /// <summary><c>+</c>: sum, concatenation or union.</summary>
    public static StepValue Add(Evaluation context, StepValue left, StepValue right)
    {
        if (left.IsNumber && right.IsNumber)
        {
            return left.IsInteger && right.IsInteger
                ? Whole((Int128)left.Integer + right.Integer)
                : Real(left.Number + right.Number);
        }

        if (!left.Exists || !right.Exists)
        {
            return default;
        }

        if (left.IsAggregate || right.IsAggregate)
        {
            return SetOperations.Union(context, left, right);
        }

        if (left.IsString && right.IsString)
        {
            (string first, string second) = (left.Text, right.Text);
            return context.Spend((first.Length + second.Length) >> 2) ? first + second : default(StepValue);
        }

        return
            left.Content is StepBinary head
            && right.Content is StepBinary tail
            && context.Spend(head.BitCount + tail.BitCount)
            ? StepBinary.FromBits(head.ToBits() + tail.ToBits())
            : default(StepValue);
    }

    /// <summary><c>-</c>: difference of numbers or of aggregates.</summary>
    public static StepValue Subtract(StepValue left, StepValue right)
    {
        if (left.IsNumber && right.IsNumber)
        {
            return left.IsInteger && right.IsInteger
                ? Whole((Int128)left.Integer - right.Integer)
                : Real(left.Number - right.Number);
        }

        return left.IsAggregate && right.Exists ? SetOperations.Difference(left, right) : default;
    }

    /// <summary><c>*</c>: product or intersection.</summary>
    public static StepValue Multiply(StepValue left, StepValue right)
    {
        if (left.IsNumber && right.IsNumber)
        {
            return left.IsInteger && right.IsInteger
                ? Whole((Int128)left.Integer * right.Integer)
                : Real(left.Number * right.Number);
        }

        return left.Exists && right.Exists && (left.IsAggregate || right.IsAggregate)
            ? SetOperations.Intersection(left, right)
            : default;
    }

    /// <summary><c>/</c>, whose result is always real.</summary>
    public static StepValue Divide(StepValue left, StepValue right) =>
        left.IsNumber && right.IsNumber ? Real(left.Number / right.Number) : default;

    /// <summary><c>DIV</c>. It rounds down, so that <c>MOD</c> has the sign of the divisor.</summary>
    public static StepValue Div(StepValue left, StepValue right) =>
        TryTruncate(left, out long dividend) && TryTruncate(right, out long divisor) && divisor != 0
            ? Whole((dividend - Remainder(dividend, divisor)) / divisor)
            : default;

    /// <summary><c>MOD</c>.</summary>
    public static StepValue Mod(StepValue left, StepValue right) =>
        TryTruncate(left, out long dividend) && TryTruncate(right, out long divisor) && divisor != 0
            ? Whole(Remainder(dividend, divisor))
            : default;

    /// <summary><c>**</c>.</summary>
    public static StepValue Power(StepValue left, StepValue right)
    {
        if (!left.IsNumber || !right.IsNumber)
        {
            return default;
        }

        double power = Math.Pow(left.Number, right.Number);
        if (left.IsInteger && right is { IsInteger: true, Integer: >= 0 } && Math.Abs(power) < long.MaxValue)
        {
            long whole = 1;
            for (long factor = left.Integer, exponent = right.Integer; exponent > 0; factor *= factor, exponent >>= 1)
            {
                whole *= (exponent & 1) == 1 ? factor : 1;
            }

            return whole;
        }

        return Real(power);
    }

    /// <summary>Unary <c>-</c>.</summary>
    public static StepValue Negate(StepValue value) =>
        value.IsReal ? Real(-value.Number)
        : value.IsInteger ? Whole(-(Int128)value.Integer)
        : default;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static StepValue Real(double value) =>
        double.IsFinite(value) ? new StepValue(null, null, Slot.FromReal(value)) : default;

    /// <summary>A number where an integer is needed, as an index, a count or an operand of DIV.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static bool TryTruncate(in StepValue value, out long whole)
    {
        whole =
            value.IsInteger ? value.Integer
            : value.IsReal ? (long)value.Number
            : 0;
        return value.IsInteger || (value.IsReal && Math.Abs(value.Number) < long.MaxValue);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static StepValue Whole(Int128 value) => value == (long)value ? (StepValue)(long)value : Real((double)value);

    private static Int128 Remainder(Int128 dividend, Int128 divisor) =>
        dividend % divisor is var rest && rest != 0 && rest < 0 != divisor < 0 ? rest + divisor : rest;
}
