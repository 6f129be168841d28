using System.Runtime.CompilerServices;
using IfcCodegen.Storage;
using IfcCodegen.Values;

namespace IfcCodegen.Editing;

/// <summary>Copies instances of other models, with all that they refer to, into one model.</summary>
internal sealed class InstanceImporter(RecordStore target)
{
    private readonly ConditionalWeakTable<RecordStore, Dictionary<int, OwnedRecord>> _earlierCopies = new();

    /// <summary>The row of the copy.</summary>
    public int Import(StepEntity entity)
    {
        Instance original = entity.LiveInstance;
        RecordStore? source = original.View?.Store;
        if (source is null || source == target || source.Schema != target.Schema || source.Rows.IsRemoved(original.Row))
        {
            throw new ArgumentException(
                $"{entity} is not an instance of another model of {target.Schema}.",
                nameof(entity)
            );
        }

        Dictionary<int, OwnedRecord> earlier = _earlierCopies.GetOrCreateValue(source);
        var copier = new Copier(source, target, earlier, nameof(entity));
        OwnedRecord root = copier.CopyAllBehind(original.Row);
        target.Adopter.Adopt(StepValue.Record(root));
        foreach ((int row, OwnedRecord copy) in copier.Copies)
        {
            earlier[row] = copy;
        }

        return root.Row;
    }

    /// <summary>
    /// The drafts of one import. A queue stands in for recursion, as a chain of references may be very long.
    /// </summary>
    private sealed class Copier(
        RecordStore source,
        RecordStore target,
        Dictionary<int, OwnedRecord> earlier,
        string parameterName
    )
    {
        private readonly Queue<int> _unfilled = [];

        public Dictionary<int, OwnedRecord> Copies { get; } = [];

        public OwnedRecord CopyAllBehind(int rootRow)
        {
            OwnedRecord root = DraftFor(rootRow);
            while (_unfilled.Count > 0)
            {
                var original = Instance.At(source.NativeView, _unfilled.Dequeue());
                OwnedRecord copy = Copies[original.Row];
                for (int position = 0; position < copy.Values.Length; position++)
                {
                    copy.Values[position] = RecordCopier.CopyValue(original.ValueAt(position), copy, position, value =>
                        Translate(value, original)
                    );
                }
            }

            return root;
        }

        private OwnedRecord DraftFor(int row)
        {
            if (earlier.TryGetValue(row, out OwnedRecord? known) && !target.Rows.IsRemoved(known.Row))
            {
                return known;
            }

            if (Copies.TryGetValue(row, out known))
            {
                return known;
            }

            var original = Instance.At(source.NativeView, row);
            if (!source.IsWhole(row))
            {
                throw Refusal(original, "cannot be read whole");
            }

            var draft = new OwnedRecord(original.Type, new StepValue[original.ValueCount]);
            Copies[row] = draft;
            _unfilled.Enqueue(row);
            return draft;
        }

        private StepValue Translate(in StepValue reference, in Instance original)
        {
            if (!reference.TryGetRow(out _, out int row))
            {
                throw Refusal(original, $"has {ValueText.Described(reference)}");
            }

            return StepValue.Record(DraftFor(row));
        }

        private ArgumentException Refusal(in Instance original, string cause) =>
            new($"{original} {cause}, so it cannot be copied.", parameterName);
    }
}
