using IfcCodegen.Metadata;
using IfcCodegen.Primitives;
using IfcCodegen.Storage;
using IfcCodegen.Values;

namespace IfcCodegen.Model;

/// <summary>Changes the values of one record. Each change is checked in full before any of it is made.</summary>
internal static class RecordEditor
{
    public static void Set(in Instance instance, int attributeId, in StepValue value)
    {
        EntityAttribute attribute = instance.Type.AttributeWithId(attributeId)!;
        if (attribute.Kind != AttributeKind.Explicit)
        {
            throw new InvalidOperationException($"{attribute.Name} of {instance} is computed, and cannot be set.");
        }

        int position = instance.Layout.PositionOf(attributeId);
        if (position < 0)
        {
            throw new InvalidOperationException(
                $"{instance} has no attribute {attribute.Name} in {instance.View!.Store.Release}."
            );
        }

        EntityAttribute? stored = instance.Layout.Stored[position];
        if (value.IsUnset && stored is { IsOptional: false })
        {
            throw new ArgumentNullException(nameof(value), $"{instance}: {attribute.Name} is mandatory.");
        }

        var conformer = new ValueConformer(instance, attribute.Name);
        StepValue before = position < instance.ValueCount ? instance.ValueAt(position) : default;
        StepValue own = value.IsUnset ? default : conformer.Conform(value, stored?.Type, before.Type);
        RefuseIfLocked(instance);
        bool isStored = instance.Draft is null && position < instance.ValueCount;
        if (isStored && IsUnchanged(before, own))
        {
            return;
        }

        instance.View?.Store.Adopter.Adopt(own);
        Replace(Own(instance), position, own);
    }

    public static void Replace(OwnedRecord record, int position, in StepValue value)
    {
        if (position >= record.Values.Length)
        {
            Lengthen(record, position + 1);
        }

        StepValue before = record.Values[position];
        RecordLinks.Change(record, position, before, isAdded: false);
        record.Values[position] = value;
        RecordLinks.Change(record, position, value, isAdded: true);
        record.Store?.Journal.Note(() => Replace(record, position, before));
    }

    /// <summary>
    /// Moves a record's values off the tape, so that they can change. From then on the record is saved anew.
    /// </summary>
    public static OwnedRecord Own(in Instance instance)
    {
        OwnedRecord? record = instance.Draft ?? instance.View!.Store.OwnedAt(instance.Row);
        if (record is null)
        {
            RecordStore store = instance.View!.Store;
            record = store.RevertedAt(instance.Row) ?? CopyFromTape(instance);
            store.Own(instance.Row, record);
        }

        OwnLists(record);
        return record;
    }

    /// <summary>Copies the aggregates that lie on the tape, or that a rule has shared with other values.</summary>
    public static void OwnLists(OwnedRecord record)
    {
        if (record.HasOwnLists)
        {
            return;
        }

        for (int position = 0; position < record.Values.Length; position++)
        {
            record.Values[position] = WithOwnLists(record.Values[position], record, position);
        }

        record.HasOwnLists = true;
    }

    public static void RefuseIfLocked(in Instance instance)
    {
        if (instance.View?.Store is not { } store)
        {
            return;
        }

        if (store.Rows.IsRemoved(instance.Row))
        {
            throw new InvalidOperationException($"{instance} has been removed from its model.");
        }

        if (!store.IsWhole(instance.Row))
        {
            string place = FormattableString.Invariant($"{instance}, line {store.LineOf(instance.Row)}");
            throw new InvalidOperationException(
                $"{place}, cannot be read whole, and writing it anew would lose a part. "
                    + "Remove it, or mend it in the file."
            );
        }
    }

    /// <summary>Setting a value to what it is must not have its record written anew.</summary>
    private static bool IsUnchanged(in StepValue before, in StepValue after)
    {
        if (before.IsAggregate || before.Kind != after.Kind || before != after)
        {
            return false;
        }

        if (!SelectKeywords.AreSame(before.Type, after.Type))
        {
            return false;
        }

        if (before.IsEntity || before.IsUnset)
        {
            return true;
        }

        // 0. and -0. are equal, and are written differently.
        bool isSameReal = !before.IsReal || before.Bits == after.Bits;
        bool isSameType = before.Type == after.Type || before.Type?.WrittenKeywords is not null;
        return isSameType && isSameReal;
    }

    /// <summary>Fills up a record that came with too few values.</summary>
    private static void Lengthen(OwnedRecord record, int length)
    {
        RecordStore store = record.Store!;
        int shortLength = record.Values.Length;
        StepValue[] blanks = store.NativeView.Layouts.OfRow(record.Row).BlankValues();
        record.Values = [.. record.Values, .. blanks.AsSpan(shortLength..length)];
        store.Journal.Note(() => record.Values = record.Values[..shortLength]);
    }

    private static OwnedRecord CopyFromTape(in Instance instance)
    {
        var values = new StepValue[instance.ValueCount];
        for (int position = 0; position < values.Length; position++)
        {
            values[position] = instance.ValueAt(position);
        }

        return new OwnedRecord(instance.View!.Store.TypeOf(instance.Row), values);
    }

    private static StepValue WithOwnLists(in StepValue value, OwnedRecord record, int position)
    {
        bool isOwn = value.Tag == Tag.EditableList && value.Editable.Owner == record;
        if (!value.IsAggregate || isOwn)
        {
            return value;
        }

        var copy = new EditableList(value.Type, value.Length) { Owner = record, Position = position };
        for (int i = 0; i < value.Length; i++)
        {
            copy.Add(WithOwnLists(value.ElementAt(i), record, position));
        }

        record.ListCopies ??= [];
        record.ListCopies[(value.Content, value.Bits)] = copy;
        return StepValue.EditableAggregate(copy);
    }
}
