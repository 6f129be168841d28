using IfcCodegen.Primitives;
using IfcCodegen.Storage;
using IfcCodegen.Values;

namespace IfcCodegen.Editing;

/// <summary>Copies chosen records into a model without fitting their values to the schema.</summary>
internal static class RecordCopier
{
    /// <summary>The copies, in the order of their originals.</summary>
    public static StepEntity[] Copy(
        RecordStore target,
        IReadOnlyList<StepEntity> originals,
        Func<StepEntity, IReadOnlyList<StepValue>> valuesOf
    )
    {
        var drafts = new Dictionary<StepEntity, OwnedRecord>(originals.Count);
        foreach (StepEntity? original in originals)
        {
            RecordStore? source = original?.Model?.Records.Store;
            if (original is null || source?.Schema != target.Schema || !source.IsWhole(original.Instance.Row))
            {
                throw new ArgumentException(
                    $"{original?.ToString() ?? "Null"} is no whole record of a model of {target.Schema}.",
                    nameof(originals)
                );
            }

            drafts[original] = new OwnedRecord(source.TypeOf(original.Instance.Row), []);
        }

        foreach ((StepEntity original, OwnedRecord draft) in drafts)
        {
            StepValue Translate(StepValue value)
            {
                if (value.Tag == Tag.Invalid)
                {
                    throw new ArgumentException($"{original} has {ValueText.Described(value)}.", nameof(valuesOf));
                }

                OwnedRecord? copy = drafts.GetValueOrDefault(value.AsEntity());
                return copy is null ? value.WithType(null) : StepValue.Record(copy);
            }

            draft.Values = [.. valuesOf(original)];
            for (int position = 0; position < draft.Values.Length; position++)
            {
                draft.Values[position] = CopyValue(draft.Values[position], draft, position, Translate);
            }

            draft.HasOwnLists = true;
        }

        target.Adopter.Adopt(StepValue.FromElements(drafts.Values.Select(StepValue.Record)));
        return [.. originals.Select(original => target.NativeView.Instances.At(drafts[original].Row))];
    }

    /// <summary>A value that belongs to a draft alone, and does not keep its old model alive.</summary>
    /// <param name="value">The value.</param>
    /// <param name="owner">The draft.</param>
    /// <param name="position">Which of its values this is, or lies in.</param>
    /// <param name="translate">Gives the copy of a reference, and refuses a broken value.</param>
    public static StepValue CopyValue(
        in StepValue value,
        OwnedRecord owner,
        int position,
        Func<StepValue, StepValue> translate
    )
    {
        if (value.IsAggregate)
        {
            var list = new EditableList(value.Type, value.Length) { Owner = owner, Position = position };
            for (int i = 0; i < value.Length; i++)
            {
                list.Add(CopyValue(value.ElementAt(i), owner, position, translate));
            }

            return StepValue.EditableAggregate(list);
        }

        if (value.IsEntity || value.Tag == Tag.Invalid)
        {
            return translate(value);
        }

        if (value.Tag == Tag.SourceString)
        {
            return ((StepValue)value.Text).WithType(value.Type);
        }

        object? content = value.Content is RecordStore ? null : value.Content;
        return new StepValue(content, value.Type, value.Bits);
    }
}
