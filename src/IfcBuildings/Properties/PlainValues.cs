using IfcCodegen.Metadata;

namespace IfcCodegen.Buildings;

/// <summary>Turns late-bound values into the .NET values that <see cref="PropertyValue.Value"/> describes.</summary>
internal static class PlainValues
{
    /// <param name="value">The value.</param>
    /// <param name="schema">The schema that an instance is given in.</param>
    /// <param name="unitOf">For values in SI: the unit of a number, or null for one that stays as it is.</param>
    public static object? Of(StepValue value, StepSchema schema, Func<StepValue, MeasureUnit?>? unitOf = null)
    {
        switch (value.Kind)
        {
            case StepValueKind.Integer or StepValueKind.Real:
                return NumberOf(value, unitOf?.Invoke(value));
            case StepValueKind.Logical:
                Logical truth = value.AsLogical();
                return truth.IsUnknown ? (object)truth : truth.IsTrue;
            case StepValueKind.String or StepValueKind.Enumeration:
                return value.AsString();
            case StepValueKind.Binary:
                return value.AsBinary();
            case StepValueKind.Entity:
                return value.AsEntity().InView(schema);
            case StepValueKind.Aggregate:
                return value.AsList().Select(element => Of(element, schema, unitOf)).ToArray();
            default:
                return null;
        }
    }

    /// <summary>The name of a value's defined type, or of its first element's that has one.</summary>
    public static string? TypeNameOf(StepValue value)
    {
        if (value.Type is NamedType named)
        {
            return named.Name;
        }

        return value.Kind == StepValueKind.Aggregate
            ? value.AsList().Select(TypeNameOf).FirstOrDefault(name => name is not null)
            : null;
    }

    private static object? NumberOf(StepValue number, MeasureUnit? unit)
    {
        if (unit is not null)
        {
            return unit.Factor is null ? null : unit.ToSI(number.AsReal());
        }

        // Without the cast, both would be boxed as a double.
        return number.Kind == StepValueKind.Integer ? (object)number.AsInteger() : number.AsReal();
    }
}
