using System.Runtime.CompilerServices;
using IfcCodegen.Metadata;
using IfcCodegen.Storage;

namespace IfcCodegen.Values;

/// <summary>
/// The strings that TYPEOF and ROLESOF give. They have a type of their own, because they compare unlike other
/// strings: without case, and whatever schema or resource qualifies them.
/// </summary>
internal static class TypeNames
{
    private static readonly SimpleType Marker = new(ExpressTypeKind.String, default, false);
    private static readonly ConditionalWeakTable<NamedType, ValueList> Known = [];

    public static bool IsOne(in StepValue value) => ReferenceEquals(value.Type, Marker);

    public static bool AreAmong(in StepValue aggregate) => aggregate.Length > 0 && IsOne(aggregate.ElementAt(0));

    public static StepValue Qualified(StepSchema schema, string name) => Name($"{schema.Name}.{name}");

    public static bool Match(string left, string right) =>
        Unqualified(left).Equals(Unqualified(right), StringComparison.OrdinalIgnoreCase);

    public static StepValue Of(in StepValue value, StepSchema schema)
    {
        if (!value.Exists)
        {
            return StepValue.Aggregate(ValueList.Empty, AggregateType.AnySet);
        }

        if (value.IsEntity)
        {
            return StepValue.Aggregate(NamesOf(Instance.Of(value, schema).Type), AggregateType.AnySet);
        }

        ValueList names = value.Type is NamedType named
            ? ValueList.CopyOf(StepValue.Aggregate(NamesOf(named), null))
            : new ValueList();
        foreach (string simple in SimpleNames(value))
        {
            names.Add(Name(simple));
        }

        return StepValue.Aggregate(names, AggregateType.AnySet);
    }

    private static StepValue Name(string text) => ((StepValue)text.ToUpperInvariant()).WithType(Marker);

    private static ReadOnlySpan<char> Unqualified(string name) =>
        name.AsSpan(name.IndexOf('.', StringComparison.Ordinal) + 1);

    private static ValueList NamesOf(NamedType type) => Known.GetValue(type, static type =>
        {
            StepValue[] names = [.. type.TypeOf().Select(id => Qualified(type.Schema, type.Schema.Names.NameAt(id)))];
            return new ValueList(names, names.Length);
        });

    /// <summary>INTEGER specialises REAL, which specialises NUMBER, and BOOLEAN specialises LOGICAL.</summary>
    private static string[] SimpleNames(in StepValue value) =>
        value.Kind switch
        {
            StepValueKind.Integer when value.Type?.Kind != ExpressTypeKind.Real => ["INTEGER", "REAL", "NUMBER"],
            StepValueKind.Integer or StepValueKind.Real => ["REAL", "NUMBER"],
            StepValueKind.Logical => value.Truth.IsUnknown || value.Type?.Kind == ExpressTypeKind.Logical
                ? ["LOGICAL"]
                : ["BOOLEAN", "LOGICAL"],
            StepValueKind.String => ["STRING"],
            StepValueKind.Binary => ["BINARY"],
            StepValueKind.Aggregate => [AggregateKindOf(value).ToString()],
            _ => [],
        };

    /// <summary>An aggregate whose type is not known, such as a literal, counts as a LIST.</summary>
    private static ExpressTypeKind AggregateKindOf(in StepValue aggregate) =>
        aggregate.Type?.Base is AggregateType type ? type.Kind : ExpressTypeKind.List;
}
