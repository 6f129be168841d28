using System.Runtime.CompilerServices;
using IfcCodegen.Primitives;
using IfcCodegen.Storage;
using IfcCodegen.Values;

namespace IfcCodegen.Editing;

/// <summary>Copies instances of other models, with all that they refer to, into one model.</summary>
internal sealed class InstanceImporter(RecordStore target)
{
    private readonly ConditionalWeakTable<RecordStore, Dictionary<int, OwnedRecord>> _earlierCopies = [];

    /// <summary>The row of the copy.</summary>
    public int Import(StepEntity entity)
    {
        if (entity.Model?.Records.Store is not { } source || source == target || source.Schema != target.Schema)
        {
            throw new ArgumentException(
                $"{entity} is not an instance of another model of {target.Schema}.",
                nameof(entity)
            );
        }

        Dictionary<int, OwnedRecord> earlier = _earlierCopies.GetOrCreateValue(source);
        var copies = new Dictionary<int, OwnedRecord>();
        var unfilled = new Queue<int>();

        OwnedRecord CopyOf(int row)
        {
            if (
                (earlier.TryGetValue(row, out OwnedRecord? copy) && !target.Rows.IsRemoved(copy.Row))
                || copies.TryGetValue(row, out copy)
            )
            {
                return copy;
            }

            var original = Instance.At(source.NativeView, row);
            if (source.IsDamaged(row) || original.Type is { IsComplex: true, IsKnown: false })
            {
                throw new ArgumentException(
                    $"{original} cannot be read whole, so it cannot be copied.",
                    nameof(entity)
                );
            }

            unfilled.Enqueue(row);
            return copies[row] = new OwnedRecord(original.Type, new StepValue[original.ValueCount]);
        }

        StepValue Copy(StepValue value, Instance original, OwnedRecord owner, int position)
        {
            if (value.IsAggregate)
            {
                var list = new ValueList(value.Length) { Owner = owner, Position = position };
                for (int i = 0; i < value.Length; i++)
                {
                    list.Add(Copy(value.ElementAt(i), original, owner, position));
                }

                return StepValue.EditableAggregate(list, value.Type);
            }

            return value.Tag switch
            {
                Tag.Invalid => throw new ArgumentException(
                    $"{original} has {ValueText.Described(value)}, so it cannot be copied.",
                    nameof(entity)
                ),
                Tag.SourceString => ((StepValue)value.Text).WithType(value.Type),
                _ when value.TryGetRow(out _, out int row) => StepValue.Record(CopyOf(row)),

                // A value from the tape names its store, which the copy must not keep alive.
                _ => new StepValue(value.Content is RecordStore ? null : value.Content, value.Type, value.Bits),
            };
        }

        OwnedRecord root = CopyOf(entity.LiveInstance.Row);
        while (unfilled.TryDequeue(out int row))
        {
            var original = Instance.At(source.NativeView, row);
            OwnedRecord copy = copies[row];
            for (int position = 0; position < copy.Values.Length; position++)
            {
                copy.Values[position] = Copy(original.ValueAt(position), original, copy, position);
            }
        }

        target.Adopter.Adopt(StepValue.Record(root));
        foreach ((int row, OwnedRecord copy) in copies)
        {
            earlier[row] = copy;
        }

        return root.Row;
    }
}
