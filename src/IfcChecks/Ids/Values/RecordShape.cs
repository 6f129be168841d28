using System.Runtime.CompilerServices;
using IfcCodegen.Metadata;

namespace IfcCodegen.Checks.Ids.Values;

/// <summary>Tells a record with too few or too many values, any of which may stand in another's place.</summary>
internal static class RecordShape
{
    private static readonly ConditionalWeakTable<EntityType, StrongBox<int>> ValueCounts = new();

    /// <param name="instance">In the schema that the file was read with.</param>
    /// <exception cref="UndecidedException">Its values do not line up with its attributes.</exception>
    public static void RequireAligned(StepEntity instance)
    {
        // A partial schema leaves attributes out.
        EntityType entity = instance.EntityType;
        if (!entity.IsKnown || entity.Schema.IsPartial)
        {
            return;
        }

        int expected = ValueCounts.GetValue(entity, CountValues).Value;
        IReadOnlyList<StepValue> values = instance.RecordValues;
        int found = values.Count;

        // A spare $ at the end says nothing, and buildingSMART's own test cases have one.
        bool hasSpareValue = found > expected && values.Skip(expected).Any(value => !value.IsUnset);
        if (found < expected || hasSpareValue)
        {
            throw new UndecidedException(
                FormattableString.Invariant($"{instance} has {found} values, where {entity.Schema} has {expected}.")
            );
        }
    }

    private static StrongBox<int> CountValues(EntityType entity) => new(StoredNamesOf(entity).Distinct().Count());

    /// <summary>An attribute that a subtype derives keeps its place in the record.</summary>
    private static IEnumerable<string> StoredNamesOf(EntityType entity) =>
        entity
            .Attributes.Where(attribute => attribute.Kind == AttributeKind.Explicit)
            .Select(attribute => attribute.Name)
            .Concat(entity.Supertypes.SelectMany(StoredNamesOf));
}
