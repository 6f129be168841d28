using System.ComponentModel;
using System.Runtime.CompilerServices;
using IfcCodegen.Expressions;
using IfcCodegen.Primitives;

namespace IfcCodegen.CompilerServices;

/// <summary>
/// The arithmetic operators of EXPRESS, with their meanings for strings and aggregates. What has no result is <c>?</c>.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Operators
{
    /// <summary>Joining this many characters counts as one step of the evaluation.</summary>
    private const int CharactersPerStep = 4;

    /// <summary>A value as a condition. Anything that is not a truth value is UNKNOWN.</summary>
    [MethodImpl(Jit.InlineOrOptimize)]
    public static Logical Truth(StepValue value) => value.Tag == Tag.Logical ? value.Truth : default;

    /// <summary>An item of an enumeration whose type is not known, or does not matter.</summary>
    [MethodImpl(Jit.InlineOrOptimize)]
    public static StepValue Item(string upperCaseName) => StepValue.OfItem(upperCaseName, null);

    /// <summary><c>+</c>: sum, concatenation or union.</summary>
    [MethodImpl(Jit.OptimizeAtOnce)]
    public static StepValue Add(Evaluation context, StepValue left, StepValue right)
    {
        if (left.IsNumber && right.IsNumber)
        {
            return Number.Of(left) + Number.Of(right);
        }

        if (!left.Exists || !right.Exists)
        {
            return default;
        }

        return left.IsAggregate || right.IsAggregate
            ? SetOperations.Union(context, left, right)
            : Concatenate(context, left, right);
    }

    /// <summary><c>-</c>: difference of numbers or of aggregates.</summary>
    public static StepValue Subtract(StepValue left, StepValue right)
    {
        if (left.IsNumber && right.IsNumber)
        {
            return Number.Of(left) - Number.Of(right);
        }

        return left.IsAggregate && right.Exists ? SetOperations.Difference(left, right) : default;
    }

    /// <summary><c>*</c>: product or intersection.</summary>
    public static StepValue Multiply(StepValue left, StepValue right)
    {
        if (left.IsNumber && right.IsNumber)
        {
            return Number.Of(left) * Number.Of(right);
        }

        bool hasAggregate = left.IsAggregate || right.IsAggregate;
        return hasAggregate && left.Exists && right.Exists ? SetOperations.Intersection(left, right) : default;
    }

    /// <summary><c>/</c>, whose result is always real.</summary>
    public static StepValue Divide(StepValue left, StepValue right) => Number.Of(left) / Number.Of(right);

    /// <summary><c>DIV</c>. It rounds down, so that <c>MOD</c> has the sign of the divisor.</summary>
    public static StepValue Div(StepValue left, StepValue right) =>
        TryTruncate(left, out long dividend) && TryTruncate(right, out long divisor) && divisor != 0
            ? Quotient(dividend, divisor)
            : default(StepValue);

    /// <summary><c>MOD</c>.</summary>
    public static StepValue Mod(StepValue left, StepValue right) =>
        TryTruncate(left, out long dividend) && TryTruncate(right, out long divisor) && divisor != 0
            ? Remainder(dividend, divisor)
            : default(StepValue);

    /// <summary><c>**</c>.</summary>
    public static StepValue Power(StepValue left, StepValue right)
    {
        if (!left.IsNumber || !right.IsNumber)
        {
            return default;
        }

        double power = Math.Pow(left.Number, right.Number);
        bool isWhole = left.IsInteger && right.IsInteger && right.Integer >= 0;
        return isWhole && Math.Abs(power) < long.MaxValue ? ExactPower(left.Integer, right.Integer) : Real(power);
    }

    /// <summary>Unary <c>-</c>.</summary>
    public static StepValue Negate(StepValue value) => -Number.Of(value);

    /// <summary>A REAL, or <c>?</c> for NaN and the infinities.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static StepValue Real(double value) =>
        double.IsFinite(value) ? new StepValue(null, null, Slot.FromReal(value)) : default;

    /// <summary>A number where an integer is needed, as an index, a count or an operand of DIV.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static bool TryTruncate(in StepValue value, out long whole)
    {
        if (value.IsInteger)
        {
            whole = value.Integer;
            return true;
        }

        whole = value.IsReal ? (long)value.Number : 0;
        return value.IsReal && Math.Abs(value.Number) < long.MaxValue;
    }

    private static Number Quotient(long dividend, long divisor)
    {
        // The one division that overflows is that of the least integer by -1.
        if (divisor == -1)
        {
            return -(Number)dividend;
        }

        bool wasRoundedUp = Remainder(dividend, divisor) != dividend % divisor;
        return (dividend / divisor) - (wasRoundedUp ? 1 : 0);
    }

    /// <summary>The remainder with the sign of the divisor. That of C# has the sign of the dividend.</summary>
    private static long Remainder(long dividend, long divisor)
    {
        long rest = divisor == -1 ? 0 : dividend % divisor;
        bool hasWrongSign = rest != 0 && Math.Sign(rest) != Math.Sign(divisor);
        return hasWrongSign ? rest + divisor : rest;
    }

    /// <summary>Exponentiation by squaring, because <see cref="Math.Pow"/> rounds beyond 53 bits.</summary>
    private static long ExactPower(long number, long exponent)
    {
        long power = 1;
        long square = number;
        for (long rest = exponent; rest > 0; rest >>= 1)
        {
            if (long.IsOddInteger(rest))
            {
                power *= square;
            }

            square *= square;
        }

        return power;
    }

    private static StepValue Concatenate(Evaluation context, in StepValue left, in StepValue right)
    {
        if (left.IsString && right.IsString)
        {
            string first = left.Text;
            string second = right.Text;
            bool isAffordable = context.Spend((first.Length + second.Length) / CharactersPerStep);
            return isAffordable ? first + second : default(StepValue);
        }

        if (left.Content is StepBinary head && right.Content is StepBinary tail)
        {
            bool isAffordable = context.Spend(head.BitCount + tail.BitCount);
            return isAffordable ? StepBinary.FromBits(head.ToBits() + tail.ToBits()) : default(StepValue);
        }

        return default;
    }
}
