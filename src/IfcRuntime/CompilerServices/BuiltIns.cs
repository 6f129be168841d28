using System.ComponentModel;
using System.Globalization;
using System.Runtime.CompilerServices;
using IfcCodegen.Expressions;
using IfcCodegen.Metadata;
using IfcCodegen.Primitives;
using IfcCodegen.Values;

namespace IfcCodegen.CompilerServices;

/// <summary>
/// The built-in functions of EXPRESS, but for those on instances. An argument outside a function's domain gives
/// <c>?</c>.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class BuiltIns
{
    /// <summary>ABS.</summary>
    public static StepValue Abs(StepValue value)
    {
        if (!value.IsNumber)
        {
            return default;
        }

        return value.Number < 0 ? Operators.Negate(value) : value;
    }

    /// <summary>ACOS.</summary>
    public static StepValue Acos(StepValue value) => Operators.Real(Math.Acos(RealOf(value)));

    /// <summary>ASIN.</summary>
    public static StepValue Asin(StepValue value) => Operators.Real(Math.Asin(RealOf(value)));

    /// <summary>ATAN of a quotient, between -π/2 and π/2.</summary>
    public static StepValue Atan(StepValue dividend, StepValue divisor)
    {
        // EXPRESS has one zero. Dividing by a negated one would turn the result's sign, which is the dividend's.
        double denominator = RealOf(divisor) == 0 ? 0 : RealOf(divisor);
        return Operators.Real(Math.Atan(RealOf(dividend) / denominator));
    }

    /// <summary>BLENGTH.</summary>
    public static StepValue BLength(StepValue value) =>
        value.Content is StepBinary binary ? binary.BitCount : default(StepValue);

    /// <summary>COS.</summary>
    public static StepValue Cos(StepValue value) => Operators.Real(Math.Cos(RealOf(value)));

    /// <summary>EXISTS.</summary>
    [MethodImpl(Jit.InlineOrOptimize)]
    public static Logical Exists(StepValue value) => value.Exists;

    /// <summary>EXP.</summary>
    public static StepValue Exp(StepValue value) => Operators.Real(Math.Exp(RealOf(value)));

    /// <summary>FORMAT.</summary>
    public static StepValue Format(StepValue number, StepValue format) =>
        number.IsNumber && format.IsString ? NumberFormat.Apply(number, format.Text) : null;

    /// <summary>HIBOUND.</summary>
    public static StepValue HiBound(StepValue value) =>
        value.IsAggregate && value.Type?.Base is AggregateType { UpperBound: { } bound } ? bound : default(StepValue);

    /// <summary>HIINDEX.</summary>
    public static StepValue HiIndex(StepValue value) =>
        value.IsAggregate ? AggregateIndexes.FirstIndex(value) + value.Length - 1 : default(StepValue);

    /// <summary>LENGTH.</summary>
    public static StepValue Length(StepValue value) => value.IsString ? Characters.Count(value) : default(StepValue);

    /// <summary>LOBOUND.</summary>
    public static StepValue LoBound(StepValue value)
    {
        if (!value.IsAggregate)
        {
            return default;
        }

        return value.Type?.Base is AggregateType { LowerBound: { } bound } ? bound : 0;
    }

    /// <summary>LOG.</summary>
    public static StepValue Log(StepValue value) => Operators.Real(Math.Log(RealOf(value)));

    /// <summary>LOG2.</summary>
    public static StepValue Log2(StepValue value) => Operators.Real(Math.Log2(RealOf(value)));

    /// <summary>LOG10.</summary>
    public static StepValue Log10(StepValue value) => Operators.Real(Math.Log10(RealOf(value)));

    /// <summary>LOINDEX.</summary>
    public static StepValue LoIndex(StepValue value) =>
        value.IsAggregate ? AggregateIndexes.FirstIndex(value) : default(StepValue);

    /// <summary>ODD.</summary>
    public static Logical Odd(StepValue value) =>
        Operators.TryTruncate(value, out long whole) ? long.IsOddInteger(whole) : Logical.Unknown;

    /// <summary>SIN.</summary>
    public static StepValue Sin(StepValue value) => Operators.Real(Math.Sin(RealOf(value)));

    /// <summary>SIZEOF.</summary>
    public static StepValue SizeOf(StepValue value) => value.IsAggregate ? value.Length : default(StepValue);

    /// <summary>SQRT.</summary>
    public static StepValue Sqrt(StepValue value) => Operators.Real(Math.Sqrt(RealOf(value)));

    /// <summary>TAN.</summary>
    public static StepValue Tan(StepValue value) => Operators.Real(Math.Tan(RealOf(value)));

    /// <summary>VALUE.</summary>
    public static StepValue Value(StepValue text)
    {
        if (!text.IsString)
        {
            return default;
        }

        if (long.TryParse(text.Text, NumberStyles.Integer, CultureInfo.InvariantCulture, out long whole))
        {
            return whole;
        }

        bool isReal = RealText.TryParse(text.Text, out double real);
        return isReal ? Operators.Real(real) : default;
    }

    /// <summary>VALUE_IN.</summary>
    public static Logical ValueIn(Evaluation context, StepValue aggregate, StepValue value) =>
        aggregate.IsAggregate && value.Exists ? OccursFrom(context, aggregate, 0, value) : Logical.Unknown;

    /// <summary>VALUE_UNIQUE.</summary>
    public static Logical ValueUnique(Evaluation context, StepValue aggregate)
    {
        if (!aggregate.IsAggregate)
        {
            return Logical.Unknown;
        }

        Logical repeats = false;
        for (int i = 0; i < aggregate.Length && !repeats.IsTrue; i++)
        {
            StepValue element = aggregate.ElementAt(i);
            repeats |= element.Exists ? OccursFrom(context, aggregate, i + 1, element) : Logical.Unknown;
        }

        return !repeats;
    }

    private static Logical OccursFrom(Evaluation context, in StepValue aggregate, int start, in StepValue value)
    {
        Logical found = false;
        for (int i = start; i < aggregate.Length && !found.IsTrue; i++)
        {
            bool mayGoOn = context.Step();
            if (!mayGoOn)
            {
                break;
            }

            found |= Comparisons.Equal(context, aggregate.ElementAt(i), value);
        }

        return found;
    }

    /// <summary>NaN for what is no number. Every function passes it on, and it then becomes <c>?</c>.</summary>
    private static double RealOf(in StepValue value) => value.IsNumber ? value.Number : double.NaN;
}
