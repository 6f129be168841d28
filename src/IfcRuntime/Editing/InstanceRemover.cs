using IfcCodegen.Metadata;
using IfcCodegen.Model;
using IfcCodegen.Storage;
using IfcCodegen.Values;

namespace IfcCodegen.Editing;

/// <summary>Removes instances from a model, and every reference to them.</summary>
internal static class InstanceRemover
{
    /// <summary>The rows that lost a reference, in order.</summary>
    public static int[] Remove(RecordStore store, StepEntity[] entities)
    {
        var doomed = new HashSet<int>();
        foreach (StepEntity entity in entities)
        {
            doomed.Add(
                entity?.Model?.Records.Store == store
                    ? entity.Instance.Row
                    : throw new ArgumentException(
                        $"{entity?.ToString() ?? "Null"} is not in this model.",
                        nameof(entities)
                    )
            );
        }

        ReferenceIndex references = store.NativeView.References.Through(ReferenceTable.AnyAttribute);
        int[] referrers = [.. doomed.SelectMany(row => references.ReferrersOf(row).ToArray()).Except(doomed).Order()];
        foreach (int row in referrers)
        {
            RecordEditor.RefuseIfLocked(Instance.At(store.NativeView, row));
        }

        foreach (int row in referrers)
        {
            StepValue[] values = RecordEditor.Own(Instance.At(store.NativeView, row)).Values;
            for (int position = 0; position < values.Length; position++)
            {
                var lost = new ValueList();
                values[position] = Without(values[position], doomed, lost);
                RecordEditor.Announce(store, row, position, StepValue.Aggregate(lost, null), isAdded: false);
            }
        }

        foreach (int row in doomed)
        {
            var instance = Instance.At(store.NativeView, row);
            for (int position = 0; position < instance.ValueCount; position++)
            {
                RecordEditor.Announce(store, row, position, instance.ValueAt(position), isAdded: false);
            }

            store.Rows.Remove(row);
        }

        return referrers;
    }

    /// <summary>Edits lists in place, so that typed lists which were handed out stay right.</summary>
    private static StepValue Without(in StepValue value, HashSet<int> doomed, ValueList lost)
    {
        if (value.TryGetRow(out _, out int row) && doomed.Contains(row))
        {
            lost.Add(value);
            return default;
        }

        if (value.IsAggregate)
        {
            // An ARRAY has a fixed size, so its element is unset and not taken out.
            int kept = 0;
            for (int i = 0; i < value.Length; i++)
            {
                StepValue element = Without(value.List[i], doomed, lost);
                if (!element.IsUnset || value.List[i].IsUnset || value.Type?.Kind == ExpressTypeKind.Array)
                {
                    value.List[kept++] = element;
                }
            }

            value.List.Replace(kept, value.Length - kept, ValueList.Empty);
        }

        return value;
    }
}
