using IfcCodegen.Metadata;
using IfcCodegen.Primitives;
using IfcCodegen.Storage;
using IfcCodegen.Values;

namespace IfcCodegen.Model;

/// <summary>Changes the elements of an aggregate, and notes in a journal, if there is one, how to undo that.</summary>
internal readonly struct ListEditor(EditableList list, Journal? journal)
{
    /// <summary>
    /// The list that has taken the place of an aggregate, if its record has been edited since it was read.
    /// </summary>
    public static StepValue Current(in Instance instance, in StepValue aggregate)
    {
        OwnedRecord? record = instance.Draft ?? instance.View!.Store.OwnedAt(instance.Row);
        EditableList? copy = record?.ListCopies?.GetValueOrDefault((aggregate.Content, aggregate.Bits));
        return copy is null ? aggregate : StepValue.EditableAggregate(copy);
    }

    /// <summary>
    /// Replaces some elements of an instance's aggregate. The change is checked in full before any of it is made.
    /// </summary>
    public static void Splice(
        in Instance instance,
        string attributeName,
        in StepValue aggregate,
        int index,
        int removed,
        ReadOnlySpan<StepValue> inserted
    )
    {
        StepValue current = Current(instance, aggregate);
        bool isEditable = current.Tag == Tag.EditableList;
        ExpressType? type = isEditable ? current.Editable.Type : current.Type;
        var conformer = new ValueConformer(instance, attributeName);
        var added = new ValueList(inserted.Length);
        foreach (StepValue element in inserted)
        {
            added.Add(conformer.Element(element, type));
        }

        RecordEditor.RefuseIfLocked(instance);
        bool hasLeftItsRecord = isEditable && current.Editable.Owner is null;
        if (!hasLeftItsRecord)
        {
            instance.View?.Store.Adopter.Adopt(StepValue.Aggregate(added, null));
            RecordEditor.Own(instance);
        }

        var editor = new ListEditor(Current(instance, aggregate).Editable, instance.View?.Store.Journal);
        int replaced = Math.Min(removed, added.Count);
        for (int i = 0; i < replaced; i++)
        {
            editor.Set(index + i, added[i]);
        }

        for (int i = removed - 1; i >= replaced; i--)
        {
            editor.RemoveAt(index + i);
        }

        for (int i = replaced; i < added.Count; i++)
        {
            editor.Insert(index + i, added[i]);
        }
    }

    public void Set(int index, StepValue value)
    {
        StepValue before = list[index];
        Link(before, isAdded: false);
        list[index] = value;
        Link(value, isAdded: true);

        ListEditor editor = this;
        journal?.Note(() => editor.Set(index, before));
    }

    public void RemoveAt(int index)
    {
        StepValue before = list[index];
        Link(before, isAdded: false);
        int place = list.RemoveAt(index);

        ListEditor editor = this;
        journal?.Note(() => editor.Restore(index, place, before));
    }

    private void Insert(int index, StepValue value)
    {
        list.Insert(index, value);
        Link(value, isAdded: true);

        ListEditor editor = this;
        journal?.Note(() => editor.RemoveAt(index));
    }

    private void Restore(int index, int place, in StepValue value)
    {
        list.Restore(index, place, value);
        Link(value, isAdded: true);
    }

    private void Link(in StepValue value, bool isAdded) =>
        RecordLinks.Change(list.Owner, list.Position, value, isAdded);
}
