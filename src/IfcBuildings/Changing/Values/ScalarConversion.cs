using System.Globalization;
using IfcCodegen.CompilerServices;
using IfcCodegen.Core;
using IfcCodegen.Metadata;

namespace IfcCodegen.Buildings;

/// <summary>Turns one .NET value into a value of a defined type.</summary>
internal static class ScalarConversion
{
    /// <summary>The width of an IfcLabel from IFC4 on.</summary>
    private const int MaxLabelLength = 255;

    /// <summary>The type that a value brings along, as an IfcLengthMeasure does.</summary>
    public static string? OwnTypeOf(object? value) =>
        value switch
        {
            StepValue late => (late.Type as NamedType)?.Name,
            ISelectValue typed => (typed.ToStepValue().Type as NamedType)?.Name,
            _ => null,
        };

    /// <summary>The type for a plain value of a property that nothing else is known about.</summary>
    public static string DefaultTypeOf(object value)
    {
        StepValue plain = Untyped(value);
        return (value, plain.Kind) switch
        {
            _ when IsDateOnly(value) => nameof(IfcDate),
            (DateTime or DateTimeOffset, _) => nameof(IfcDateTime),
            (Logical, _) => nameof(IfcLogical),
            (InSI, _) => throw new ArgumentException("A value in SI needs a measure type, and the property has none."),
            (_, StepValueKind.Logical) => nameof(IfcBoolean),
            (_, StepValueKind.Integer) => nameof(IfcInteger),
            (_, StepValueKind.Real) => nameof(IfcReal),
            (_, StepValueKind.Binary) => nameof(IfcBinary),
            (string { Length: > MaxLabelLength }, _) => nameof(IfcText),
            _ => nameof(IfcLabel),
        };
    }

    /// <exception cref="ArgumentException">The value is not of the type, or breaks its rules.</exception>
    public static StepValue To(NamedType type, object value)
    {
        StepValue plain = Untyped(value);
        StepValue converted = (type.Kind, plain.Kind) switch
        {
            (ExpressTypeKind.String, StepValueKind.String) => plain,
            (ExpressTypeKind.Binary, StepValueKind.Binary) => plain,
            (ExpressTypeKind.Logical, StepValueKind.Logical) => plain,
            (ExpressTypeKind.Boolean, StepValueKind.Logical) when !plain.AsLogical().IsUnknown => plain,
            (ExpressTypeKind.Integer, StepValueKind.Integer) => plain,
            (ExpressTypeKind.Integer, StepValueKind.Real) when IsWhole(plain.AsReal()) => (StepValue)
                (long)plain.AsReal(),
            (ExpressTypeKind.Real or ExpressTypeKind.Number, StepValueKind.Integer or StepValueKind.Real) => (StepValue)
                plain.AsReal(),
            _ => throw new ArgumentException($"The value is an {type}, which {plain} cannot be."),
        };
        ValueLimits.Check(converted, type);
        return converted.WithType(type);
    }

    public static bool IsWhole(double number) => double.IsInteger(number) && Math.Abs(number) < long.MaxValue;

    private static StepValue Untyped(object value) =>
        value switch
        {
            StepValue late => late,
            ISelectValue typed => typed.ToStepValue(),
            string text => (StepValue)text,
            bool truth => (StepValue)truth,
            Logical truth => (StepValue)truth,
            StepBinary bits => (StepValue)bits,
            Enum item => (StepValue)item.ToString(),
            InSI si => (StepValue)si.Value,
            sbyte or byte or short or ushort or int or uint or long => (StepValue)
                Convert.ToInt64(value, CultureInfo.InvariantCulture),

            // By way of its text, so that 0.1f is 0.1 and not 0.10000000149.
            float single => (StepValue)RealText.Parse(FormattableString.Invariant($"{single}")),
            double or decimal => (StepValue)Convert.ToDouble(value, CultureInfo.InvariantCulture),
            IFormattable date when IsDateOnly(date) => (StepValue)date.ToString("O", CultureInfo.InvariantCulture),
            DateTime time => (StepValue)time.ToString("yyyy-MM-ddTHH:mm:ss.FFFFFFFK", CultureInfo.InvariantCulture),
            DateTimeOffset time => (StepValue)
                time.ToString("yyyy-MM-ddTHH:mm:ss.FFFFFFFK", CultureInfo.InvariantCulture),
            _ => throw new ArgumentException($"A {value.GetType().Name} cannot be the value of a property."),
        };

    /// <summary>By its name, since .NET Standard lacks the type but may run where it exists.</summary>
    private static bool IsDateOnly(object value) => value.GetType().FullName == "System.DateOnly";
}
