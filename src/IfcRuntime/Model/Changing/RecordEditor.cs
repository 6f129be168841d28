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
        int position = instance.Layout.PositionOf(attributeId);
        if (position < 0)
        {
            throw new InvalidOperationException(
                attribute.Kind == AttributeKind.Explicit
                    ? $"{instance} has no attribute {attribute.Name} in {instance.View!.Store.Release}."
                    : $"{attribute.Name} of {instance} is computed, and cannot be set."
            );
        }

        EntityAttribute? stored = instance.Layout.Stored[position];
        if (value.IsUnset && stored is { IsOptional: false })
        {
            throw new ArgumentNullException(nameof(value), $"{instance}: {attribute.Name} is mandatory.");
        }

        StepValue own = value.IsUnset
            ? default
            : new ValueConformer(instance, attribute.Name).Conform(value, stored?.Type);
        RefuseIfLocked(instance);
        if (instance.Draft is null && position < instance.ValueCount && IsUnchanged(instance.ValueAt(position), own))
        {
            return;
        }

        instance.View?.Store.Adopter.Adopt(own);
        Replace(Own(instance), position, own);
    }

    /// <summary>Replaces some elements of a list, which may still be on the tape.</summary>
    public static void Splice(
        in Instance instance,
        string attributeName,
        in StepValue aggregate,
        int index,
        int removed,
        ReadOnlySpan<StepValue> inserted
    )
    {
        var conformer = new ValueConformer(instance, attributeName);
        var added = new ValueList(inserted.Length);
        foreach (StepValue element in inserted)
        {
            added.Add(conformer.Element(element, aggregate.Type));
        }

        RefuseIfLocked(instance);
        if (Current(instance, aggregate) is { Tag: Tag.TapeList } or { List.Owner: not null })
        {
            instance.View?.Store.Adopter.Adopt(StepValue.Aggregate(added, null));
            Own(instance);
        }

        ValueList list = Current(instance, aggregate).List;
        for (int i = index; i < index + removed; i++)
        {
            Link(list.Owner, list.Position, list[i], isAdded: false);
        }

        list.Replace(index, removed, added);
        for (int i = 0; i < added.Count; i++)
        {
            Link(list.Owner, list.Position, added[i], isAdded: true);
        }
    }

    /// <summary>The list that has taken the place of one on the tape, if its record has been edited.</summary>
    public static StepValue Current(in Instance instance, in StepValue aggregate) =>
        aggregate.Tag == Tag.TapeList
        && instance.View?.Store.OwnedAt(instance.Row)?.TapeCopies?.GetValueOrDefault(aggregate.Bits) is { } copy
            ? StepValue.EditableAggregate(copy, aggregate.Type)
            : aggregate;

    public static void Replace(OwnedRecord record, int position, in StepValue value)
    {
        if (position >= record.Values.Length)
        {
            record.Values =
            [
                .. record.Values,
                .. record
                    .Store!.NativeView.Layouts.OfRow(record.Row)
                    .BlankValues()
                    .AsSpan(record.Values.Length..(position + 1)),
            ];
        }

        Link(record, position, record.Values[position], isAdded: false);
        record.Values[position] = value;
        Link(record, position, value, isAdded: true);
    }

    /// <summary>
    /// Moves a record's values off the tape, so that they can change. From then on the record is saved anew.
    /// </summary>
    public static OwnedRecord Own(in Instance instance)
    {
        if ((instance.Draft ?? instance.View!.Store.OwnedAt(instance.Row)) is { } owned)
        {
            return owned;
        }

        RecordStore store = instance.View!.Store;
        var record = new OwnedRecord(store.TypeOf(instance.Row), new StepValue[instance.ValueCount]);
        for (int position = 0; position < record.Values.Length; position++)
        {
            record.Values[position] = OffTape(instance.ValueAt(position), record, position);
        }

        store.Own(instance.Row, record);
        return record;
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

        if (store.IsDamaged(instance.Row) || store.TypeOf(instance.Row) is { IsComplex: true, IsKnown: false })
        {
            throw new InvalidOperationException(
                FormattableString.Invariant(
                    $"{instance}, line {store.LineOf(instance.Row)}, cannot be read whole, and writing it anew would lose a part. Remove it, or mend it in the file."
                )
            );
        }
    }

    /// <summary>Tells the reference indexes of a value that a record has gained or lost at a position.</summary>
    public static void Announce(RecordStore store, int row, int position, in StepValue value, bool isAdded)
    {
        if (!value.IsEntity && !value.IsAggregate)
        {
            return;
        }

        var targets = new List<int>();
        References.InValue(value, targets);
        foreach (ModelView model in targets.Count == 0 ? [] : store.Views.All)
        {
            model.References.Change(row, position, targets, isAdded);
        }
    }

    private static bool IsUnchanged(in StepValue before, in StepValue after) =>
        !before.IsAggregate
        && before.Kind == after.Kind
        && before == after
        && (before.IsEntity || before.IsUnset || before.Type == after.Type)
        && (!before.IsReal || before.Bits == after.Bits);

    private static void Link(OwnedRecord? record, int position, in StepValue value, bool isAdded)
    {
        SetOwner(value, isAdded ? record : null, position);
        if (record?.Store is { } store)
        {
            Announce(store, record.Row, position, value, isAdded);
        }
    }

    private static void SetOwner(in StepValue value, OwnedRecord? record, int position)
    {
        if (value.Tag == Tag.List)
        {
            (value.List.Owner, value.List.Position) = (record, position);
            for (int i = 0; i < value.Length; i++)
            {
                SetOwner(value.List[i], record, position);
            }
        }
    }

    private static StepValue OffTape(in StepValue value, OwnedRecord record, int position)
    {
        if (value.Tag != Tag.TapeList)
        {
            return value;
        }

        var copy = new ValueList(value.Length) { Owner = record, Position = position };
        for (int i = 0; i < value.Length; i++)
        {
            copy.Add(OffTape(value.ElementAt(i), record, position));
        }

        (record.TapeCopies ??= [])[value.Bits] = copy;
        return StepValue.EditableAggregate(copy, value.Type);
    }
}
