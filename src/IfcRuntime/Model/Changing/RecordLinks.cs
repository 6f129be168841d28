using IfcCodegen.Primitives;
using IfcCodegen.Storage;
using IfcCodegen.Values;

namespace IfcCodegen.Model;

/// <summary>Keeps lists and indexes in step with the values that a record gains and loses.</summary>
internal static class RecordLinks
{
    /// <summary>
    /// A value has entered or left a position of a record. A list that belongs to no record gives null.
    /// </summary>
    public static void Change(OwnedRecord? record, int position, in StepValue value, bool isAdded)
    {
        SetOwner(value, isAdded ? record : null, position);
        if (record?.Store is { } store)
        {
            Announce(store, record.Row, position, value, isAdded);
        }
    }

    /// <summary>Tells the indexes that a whole record has entered or left the model.</summary>
    public static void AnnounceRecord(RecordStore store, int row, bool isAdded)
    {
        int count = store.ValueCount(row);
        for (int position = 0; position < count; position++)
        {
            Announce(store, row, position, store.ValueAt(row, position, null), isAdded);
        }
    }

    private static void Announce(RecordStore store, int row, int position, in StepValue value, bool isAdded)
    {
        if (value.IsString && isAdded)
        {
            foreach (ModelView view in store.Views.All)
            {
                view.NoteText(row, position, value);
            }
        }

        if (!value.IsEntity && !value.IsAggregate)
        {
            return;
        }

        var targets = new List<int>();
        References.InValue(value, targets);
        if (targets.Count == 0)
        {
            return;
        }

        foreach (ModelView view in store.Views.All)
        {
            view.References.Change(row, position, targets, isAdded);
        }
    }

    private static void SetOwner(in StepValue value, OwnedRecord? record, int position)
    {
        if (value.Tag != Tag.EditableList)
        {
            return;
        }

        EditableList list = value.Editable;
        list.Owner = record;
        list.Position = position;
        for (int i = 0; list.HasNestedLists && i < list.Count; i++)
        {
            SetOwner(list[i], record, position);
        }
    }
}
