using System.Runtime.CompilerServices;
using IfcCodegen.CompilerServices;
using IfcCodegen.Metadata;
using IfcCodegen.Primitives;
using IfcCodegen.Storage;

namespace IfcCodegen.Values;

/// <summary>
/// The strings that TYPEOF and ROLESOF give. They have a type of their own, because they compare unlike other
/// strings: without case, and whatever schema or resource qualifies them, unless only the qualifier tells two types
/// apart.
/// </summary>
internal static class TypeNames
{
    private static readonly SimpleType Marker = new(ExpressTypeKind.String, default, false);
    private static readonly SimpleType AmbiguousMarker = new(ExpressTypeKind.String, default, false);
    private static readonly ConditionalWeakTable<NamedType, ValueList> Known = new();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsOne(in StepValue value) =>
        value.Tag == Tag.String && (value.Type == Marker || value.Type == AmbiguousMarker);

    public static bool AreAmong(in StepValue aggregate) => aggregate.Length > 0 && IsOne(aggregate.ElementAt(0));

    /// <summary>The names of a declaration, each with a suffix. One that USE FROM has renamed has several.</summary>
    public static IEnumerable<StepValue> Qualified(StepSchema schema, int id, string suffix = "")
    {
        List<SchemaBuilder.QualifiedName> listed = schema.Description.TypeNames.FindAll(name => name.Type == id);
        if (listed.Count == 0)
        {
            return [Name($"{schema.Name}.{schema.Names.NameAt(id)}{suffix}")];
        }

        return listed.Select(name => Name($"{name.Schema}.{name.Name}{suffix}", name.IsAmbiguous));
    }

    /// <summary>Compares two strings, of which at least one is a type's name.</summary>
    public static bool Match(in StepValue left, in StepValue right)
    {
        if (left.Type == AmbiguousMarker || right.Type == AmbiguousMarker)
        {
            return left.Text.Equals(right.Text, StringComparison.OrdinalIgnoreCase);
        }

        return Unqualified(left.Text).Equals(Unqualified(right.Text), StringComparison.OrdinalIgnoreCase);
    }

    /// <summary>
    /// The defined type or enumeration of a value, which it keeps in a variable of a plain aggregate type.
    /// </summary>
    public static NamedType? NamedTypeOf(in StepValue value) =>
        value.Type as NamedType ?? (value.Type as AggregateType)?.ActualType as NamedType;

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

        ValueList names = NamedTypeOf(value) is { } named
            ? ValueList.CopyOf(StepValue.Aggregate(NamesOf(named), null))
            : new ValueList();
        foreach (string simple in SimpleNames(value))
        {
            names.Add(Name(simple));
        }

        return StepValue.Aggregate(names, AggregateType.AnySet);
    }

    private static StepValue Name(string text, bool isAmbiguous = false) =>
        ((StepValue)text.ToUpperInvariant()).WithType(isAmbiguous ? AmbiguousMarker : Marker);

    private static ReadOnlySpan<char> Unqualified(string name) =>
        name.AsSpan(name.IndexOf('.', StringComparison.Ordinal) + 1);

    private static ValueList NamesOf(NamedType type) => Known.GetValue(type, static type =>
        {
            StepValue[] names = [.. type.TypeOf().SelectMany(id => Qualified(type.Schema, id))];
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
            StepValueKind.Aggregate when IsSetInBag(value) => ["SET", "BAG"],
            StepValueKind.Aggregate => [AggregateKindOf(value).ToString()],
            _ => [],
        };

    private static bool IsSetInBag(in StepValue aggregate) =>
        aggregate.Type is AggregateType { Kind: ExpressTypeKind.Bag, ActualType.Kind: ExpressTypeKind.Set };

    /// <summary>An aggregate whose type is not known, such as a literal, counts as a LIST.</summary>
    private static ExpressTypeKind AggregateKindOf(in StepValue aggregate) =>
        aggregate.Type?.Base is AggregateType type ? type.Kind : ExpressTypeKind.List;
}
