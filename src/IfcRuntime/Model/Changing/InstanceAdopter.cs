using IfcCodegen.Metadata;
using IfcCodegen.Primitives;
using IfcCodegen.Storage;
using IfcCodegen.Values;

namespace IfcCodegen.Model;

/// <summary>Takes new instances into a model and gives them ids.</summary>
internal sealed class InstanceAdopter(RecordStore store)
{
    private const int RowsPerJob = 1 << 14;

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
                $"{store.Schema} does not know the whole records of {store.Release}. "
                    + "To add instances, open the file with its own schema."
            );
        }

        _lastId ??= LargestIdInUse();
        if (_lastId > long.MaxValue - drafts.Count)
        {
            throw new InvalidOperationException(FormattableString.Invariant($"No id is left above #{_lastId}."));
        }

        var translations = new List<DraftTranslation>();
        foreach (OwnedRecord draft in drafts)
        {
            RecordEditor.OwnLists(draft);
            if (draft.Type.Schema != store.Schema)
            {
                translations.Add(new DraftTranslation(draft, store));
            }
        }

        Enter(drafts, translations, _lastId.Value);
    }

    private static void PushInOrder(Stack<Visit> pending, in StepValue aggregate)
    {
        for (int i = aggregate.Length - 1; i >= 0; i--)
        {
            StepValue element = aggregate.ElementAt(i);
            if (element.IsEntity || element.IsAggregate)
            {
                pending.Push(new Visit(element, IsLeaving: false));
            }
        }
    }

    /// <summary>All has been checked by now, and nothing here fails.</summary>
    private void Enter(List<OwnedRecord> drafts, List<DraftTranslation> translations, long lastId)
    {
        foreach (OwnedRecord draft in drafts)
        {
            draft.HomeView = store.Views.For(draft.Type.Schema);
        }

        foreach (DraftTranslation translation in translations)
        {
            translation.Apply();
        }

        long id = lastId;
        foreach (OwnedRecord draft in drafts)
        {
            id++;
            int row = store.Rows.Add(id, draft.Type.Keyword);
            store.Ids.TryAdd(id, row);
            store.Own(row, draft);
            if (draft.KnownEntity is { } entity)
            {
                draft.HomeView!.Instances.Put(row, entity);
            }
        }

        _lastId = id;
        foreach (OwnedRecord draft in drafts)
        {
            RecordLinks.AnnounceRecord(store, draft.Row, isAdded: true);
        }

        store.Journal.Note(() => Withdraw(drafts, lastId));
    }

    /// <summary>The ids are free again. The rows are not, because objects for them may still be held.</summary>
    private void Withdraw(List<OwnedRecord> added, long lastId)
    {
        foreach (OwnedRecord record in added)
        {
            RecordLinks.AnnounceRecord(store, record.Row, isAdded: false);
            store.Rows.Remove(record.Row);
            store.Ids.Remove(store.Index.Ids[record.Row]);
        }

        _lastId = lastId;
    }

    /// <summary>
    /// A reference to an instance that the file lacks must not come to mean a new one, so its id counts as in use.
    /// </summary>
    private long LargestIdInUse()
    {
        Action<int> CreateDecoder()
        {
            TapeWriter writer = store.NewWriter();
            return job => DecodeRows(job, writer);
        }

        int jobCount = (store.SourceRows + RowsPerJob - 1) / RowsPerJob;
        new Workers(MaxThreads: null, CancellationToken.None).Run(jobCount, CreateDecoder);
        return Math.Max(store.Ids.Largest, store.LargestMissingId);
    }

    private void DecodeRows(int job, TapeWriter writer)
    {
        long end = Math.Min(store.SourceRows, (job + 1L) * RowsPerJob);
        store.Decode(job * RowsPerJob, (int)end, writer);
    }

    /// <summary>
    /// A depth-first walk with a stack of its own, because a chain of new instances may be a million long.
    /// </summary>
    private List<OwnedRecord> DraftsBehind(in StepValue start)
    {
        var ordered = new List<OwnedRecord>();
        var seen = new HashSet<OwnedRecord>();
        var pending = new Stack<Visit>([new Visit(start, IsLeaving: false)]);
        while (pending.Count > 0)
        {
            (StepValue value, bool isLeaving) = pending.Pop();
            if (value.TryGetRow(out RecordStore? home, out int row))
            {
                RefuseIfForeign(home, row);
            }
            else if (value.IsAggregate)
            {
                PushInOrder(pending, value);
            }
            else if (isLeaving)
            {
                ordered.Add((OwnedRecord)value.Content!);
            }
            else if (value.Content is OwnedRecord draft && !seen.Contains(draft))
            {
                RefuseIfOfOtherSchema(draft.Type);
                seen.Add(draft);
                pending.Push(new Visit(value, IsLeaving: true));
                PushInOrder(pending, StepValue.Aggregate(new ValueList(draft.Values, draft.Values.Length), null));
            }
        }

        return ordered;
    }

    private void RefuseIfOfOtherSchema(EntityType type)
    {
        if (type.Schema == store.Schema || type.Schema.IsPartial)
        {
            return;
        }

        string hint = type.Schema.Name == store.Schema.Name ? $" {store.Schema.TwinAdvice(type.Schema.GetType())}" : "";
        throw new ArgumentException(
            $"A new {type} of {type.Schema} cannot be added to a model of {store.Schema}.{hint}"
        );
    }

    private void RefuseIfForeign(RecordStore home, int row)
    {
        if (home != store)
        {
            throw new ArgumentException(
                $"{Instance.At(home.NativeView, row)} belongs to another model. Copy it with Import."
            );
        }

        if (store.Rows.IsRemoved(row))
        {
            throw new ArgumentException($"{Instance.At(home.NativeView, row)} has been removed from this model.");
        }
    }

    /// <summary>A value to look into, or a draft all of whose values have been looked into.</summary>
    private readonly record struct Visit(StepValue Value, bool IsLeaving);
}
