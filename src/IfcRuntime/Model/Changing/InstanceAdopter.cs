using IfcCodegen.Primitives;
using IfcCodegen.Storage;
using IfcCodegen.Values;

namespace IfcCodegen.Model;

/// <summary>Takes new instances into a model and gives them ids.</summary>
internal sealed class InstanceAdopter(RecordStore store)
{
    private long? _lastId;

    /// <summary>Adds every new instance that a value leads to, each after those that it refers to.</summary>
    public void Adopt(in StepValue value)
    {
        if (!value.IsEntity && !value.IsAggregate)
        {
            return;
        }

        List<OwnedRecord> drafts = DraftsBehind(value);
        if (drafts.Count == 0)
        {
            return;
        }

        if (store.Schema.IsPartial && !store.Release.Equals(store.Schema.Name, StringComparison.OrdinalIgnoreCase))
        {
            throw new InvalidOperationException(
                $"{store.Schema} does not know the whole records of {store.Release}. To add instances, open the file with its own schema."
            );
        }

        long id = _lastId ??= LargestIdInUse();
        if (id > long.MaxValue - drafts.Count)
        {
            throw new InvalidOperationException(FormattableString.Invariant($"No id is left above #{id}."));
        }

        foreach (OwnedRecord draft in drafts)
        {
            int row = store.Rows.Add(++id, draft.Type.Keyword);
            store.Ids.TryAdd(id, row);
            store.Own(row, draft);
            if (draft.KnownEntity is { } entity)
            {
                store.NativeView.Instances.Put(row, entity);
            }
        }

        _lastId = id;
        foreach (OwnedRecord draft in drafts)
        {
            for (int position = 0; position < draft.Values.Length; position++)
            {
                RecordEditor.Announce(store, draft.Row, position, draft.Values[position], isAdded: true);
            }
        }
    }

    /// <summary>
    /// A reference to an instance that the file lacks must not come to mean a new one, so its id counts as in use.
    /// </summary>
    private long LargestIdInUse()
    {
        const int BlockRows = 1 << 14;
        new Workers(null, default).Run((store.SourceRows + BlockRows - 1) / BlockRows, () =>
        {
            TapeWriter writer = store.NewWriter();
            return block =>
            {
                for (int row = block * BlockRows; row < Math.Min(store.SourceRows, (block + 1L) * BlockRows); row++)
                {
                    store.Decode(row, writer);
                }
            };
        });
        return Math.Max(store.Ids.Largest, store.LargestMissingId);
    }

    /// <summary>Walks with a stack of its own, because a chain of new instances may be a million long.</summary>
    private List<OwnedRecord> DraftsBehind(in StepValue start)
    {
        var ordered = new List<OwnedRecord>();
        var seen = new HashSet<OwnedRecord>();
        var pending = new Stack<(StepValue Value, bool IsExpanded)>([(start, false)]);
        while (pending.TryPop(out (StepValue Value, bool IsExpanded) next))
        {
            StepValue value = next.Value;
            if (value.TryGetRow(out RecordStore? home, out int row))
            {
                RefuseIfForeign(home, row);
            }
            else if (next.IsExpanded)
            {
                ordered.Add((OwnedRecord)value.Content!);
            }
            else if (value.Content is OwnedRecord draft && seen.Add(draft))
            {
                if (draft.Type.Schema != store.Schema)
                {
                    throw new ArgumentException(
                        $"A new {draft.Type} of {draft.Type.Schema} cannot be added to a model of {store.Schema}."
                    );
                }

                pending.Push((value, true));
                PushInOrder(pending, StepValue.Aggregate(new ValueList(draft.Values, draft.Values.Length), null));
            }
            else if (value.IsAggregate)
            {
                PushInOrder(pending, value);
            }
        }

        return ordered;
    }

    private static void PushInOrder(Stack<(StepValue, bool)> pending, in StepValue aggregate)
    {
        for (int i = aggregate.Length - 1; i >= 0; i--)
        {
            if (aggregate.ElementAt(i) is { IsEntity: true } or { IsAggregate: true })
            {
                pending.Push((aggregate.ElementAt(i), false));
            }
        }
    }

    private void RefuseIfForeign(RecordStore home, int row)
    {
        if (home != store || store.Rows.IsRemoved(row))
        {
            string cause =
                home == store ? "has been removed from this model" : $"belongs to another model. Copy it with Import";
            throw new ArgumentException($"{Instance.At(home.NativeView, row)} {cause}.");
        }
    }
}
