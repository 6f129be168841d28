using IfcCodegen.Core.Reading;

namespace IfcCodegen.Buildings.Restructuring;

/// <summary>Compares the properties and quantities of two objects, by their names and their values in SI.</summary>
internal sealed class PropertyComparer(RecordComparer records)
{
    public IEnumerable<Difference> Compare(StepEntity before, StepEntity after)
    {
        ILookup<string, PropertyValue> old = ByName(before);
        ILookup<string, PropertyValue> current = ByName(after);
        IEnumerable<string> names = old.Concat(current).Select(group => group.Key).Distinct();
        foreach (string name in names.Order(StringComparer.Ordinal))
        {
            // A faulty file has a name several times, in any order.
            PropertyValue[] first = [.. old[name]];
            PropertyValue[] second = [.. current[name]];
            bool areEqual =
                first.All(one => second.Any(other => AreEqual(one, other)))
                && second.All(other => first.Any(one => AreEqual(one, other)));
            if (!areEqual)
            {
                yield return new Difference(DifferenceKind.Property, name, TextOf(first), TextOf(second));
            }
        }
    }

    private static ILookup<string, PropertyValue> ByName(StepEntity owner) =>
        owner.GetAllProperties().ToLookup(property => $"{property.SetName}.{property.Name}");

    /// <summary>A number whose unit has no factor is compared as it is written.</summary>
    private static object? ComparedValueOf(PropertyValue property) =>
        property.Unit is { Factor: null } ? property.Value : property.SIValue;

    private static string? UnconvertedUnitOf(PropertyValue property) =>
        property.Unit is { Factor: null } unit ? unit.Name : null;

    private static object?[]? PartsOf(object? value) =>
        value switch
        {
            PropertyBounds bounds => [bounds.Lower, bounds.Upper, bounds.SetPoint],
            PropertyTableRow row => [row.Defining, row.Defined],
            IEnumerable<object?> list => [.. list],
            _ => null,
        };

    private static string? TextOf(PropertyValue[] properties) =>
        properties.Length == 0 ? null : string.Join("; ", properties.Select(TextOf));

    private static string TextOf(PropertyValue property) =>
        $"{TextOf(ComparedValueOf(property))} {UnconvertedUnitOf(property)}".TrimEnd();

    private static string TextOf(object? value) =>
        value switch
        {
            bool truth => truth ? "true" : "false",
            double number => RealText.Of(Scale.Tidy(number)),
            _ when PartsOf(value) is { } parts => $"({string.Join(", ", parts.Select(TextOf))})",
            _ => FormattableString.Invariant($"{value}"),
        };

    private bool AreEqual(PropertyValue first, PropertyValue second) =>
        UnconvertedUnitOf(first) == UnconvertedUnitOf(second)
        && first.Unit?.Kind == second.Unit?.Kind
        && AreEqual(ComparedValueOf(first), ComparedValueOf(second));

    private bool AreEqual(object? first, object? second)
    {
        if (PartsOf(first) is { } parts && PartsOf(second) is { } others)
        {
            return parts.Length == others.Length && parts.Zip(others, AreEqual).All(areEqual => areEqual);
        }

        return (first, second) switch
        {
            (double one, double other) => Rounding.AreClose(one, other, isGeometry: false),
            (double one, long other) => one == other,
            (long one, double other) => one == other,
            (StepEntity one, StepEntity other) => records.AreEqual(one.InRelease(), other.InRelease()),
            _ => Equals(first, second),
        };
    }
}
