using IfcCodegen.Core;
using IfcCodegen.Metadata;

namespace IfcCodegen.Buildings.Restructuring;

/// <summary>The values of a record, to be changed without touching it.</summary>
internal sealed class RecordDraft(StepEntity record)
{
    public RecordKind Kind { get; } = record.Kind();

    public StepValue[] Values { get; } = [.. record.RecordValues];

    /// <summary>An attribute that the record lacks is unset, and setting it does nothing.</summary>
    public StepValue this[string attribute]
    {
        get => Values.ElementAtOrDefault(Kind.PositionOf(attribute));
        set
        {
            int position = Kind.PositionOf(attribute);
            if (position >= 0 && position < Values.Length)
            {
                bool needsType = value.Type is null && value.Kind is not (StepValueKind.Entity or StepValueKind.Unset);
                Values[position] = needsType ? value.WithType(Kind.Attributes[position].Type) : value;
            }
        }
    }

    /// <summary>A number of the same type. One that has overflowed cannot be held, and the old one stays.</summary>
    public static StepValue WithNumber(StepValue old, double number)
    {
        if (!double.IsFinite(number) || number == old.AsReal())
        {
            return old;
        }

        bool isWhole = old.Type?.Kind == ExpressTypeKind.Integer;
        StepValue value = isWhole ? (StepValue)(long)Math.Round(number) : (StepValue)Scale.Tidy(number);
        return value.WithType(old.Type);
    }

    /// <summary>Changes the numbers in a value at any depth. A list without a change is not copied.</summary>
    public static StepValue MapNumbers(StepValue value, Func<StepValue, double> change)
    {
        if (value.IsNumber())
        {
            return WithNumber(value, change(value));
        }

        if (value.Kind != StepValueKind.Aggregate)
        {
            return value;
        }

        StepValue[]? changed = null;
        for (int i = 0; i < value.Count; i++)
        {
            StepValue element = value[i];
            StepValue mapped = MapNumbers(element, change);
            if (mapped != element)
            {
                changed ??= [.. value.AsList()];
                changed[i] = mapped;
            }
        }

        return changed is null ? value : StepValue.FromElements(changed).WithType(value.Type);
    }

    public void ChangeNumbers(string attribute, Func<double, double> change) =>
        this[attribute] = MapNumbers(this[attribute], number => change(number.AsReal()));

    /// <summary>
    /// Changes only the numbers that are typed as parameters, and not the lengths beside them in a SELECT.
    /// </summary>
    public void ChangeParameters(string attribute, Func<double, double> change) =>
        this[attribute] = MapNumbers(this[attribute], number =>
            number.Type is NamedType { Name: nameof(IfcParameterValue) } ? change(number.AsReal()) : number.AsReal()
        );
}
