using System.ComponentModel;
using IfcCodegen.Metadata;
using IfcCodegen.Values;

namespace IfcCodegen.CompilerServices;

/// <summary>What the generated writers share.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class ValueWriter
{
    /// <summary>An item of an enumeration by its position.</summary>
    public static StepValue WriteItem(NamedType enumeration, int ordinal)
    {
        var type = (EnumerationType)enumeration;
        if ((uint)ordinal >= (uint)type.Items.Count)
        {
            throw new ArgumentOutOfRangeException(nameof(ordinal), ordinal, $"{type.Name} has no such item.");
        }

        return StepValue.OfItem(type.KeywordAt(ordinal), type);
    }

    /// <summary>An aggregate; null is unset.</summary>
    public static StepValue WriteList<T>(IList<T>? elements, Func<T, StepValue> write)
    {
        if (elements is null)
        {
            return default;
        }

        var list = new ValueList(elements.Count);
        foreach (T element in elements)
        {
            list.Add(write(element));
        }

        return StepValue.Aggregate(list, null);
    }
}
