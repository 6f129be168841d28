using IfcCodegen.Metadata;
using IfcCodegen.Model;
using IfcCodegen.Storage;
using IfcCodegen.Values;

namespace IfcCodegen.Editing;

/// <summary>
/// Removes instances from a model, and every reference to them. It costs what is removed, not the length of the lists
/// that held it.
/// </summary>
internal sealed class InstanceRemover(RecordStore store)
{
    private readonly HashSet<int> _doomed = [];

    /// <summary>The rows that lost a reference, in order.</summary>
    public int[] Remove(IEnumerable<StepEntity> entities)
    {
        foreach (StepEntity? entity in entities)
        {
            if (entity?.Instance.View?.Store != store || store.Rows.IsRemoved(entity.Instance.Row))
            {
                throw new ArgumentException($"{entity?.ToString() ?? "Null"} is not in this model.", nameof(entities));
            }

            _doomed.Add(entity.Instance.Row);
        }

        Dictionary<int, List<int>> targetsByReferrer = FindReferrers();
        int[] referrers = [.. targetsByReferrer.Keys.Order()];
        foreach (int row in referrers)
        {
            RecordEditor.RefuseIfLocked(Instance.At(store.NativeView, row));
        }

        foreach (int row in referrers)
        {
            TakeOutOfRecord(RecordEditor.Own(Instance.At(store.NativeView, row)), targetsByReferrer[row]);
        }

        foreach (int row in _doomed)
        {
            RecordLinks.AnnounceRecord(store, row, isAdded: false);
            store.Rows.Remove(row);
        }

        store.Journal.Note(RestoreRows);
        return referrers;
    }

    /// <summary>For each row that stays, the doomed rows that it refers to.</summary>
    private Dictionary<int, List<int>> FindReferrers()
    {
        ReferenceIndex references = store.NativeView.References.Through(ReferenceTable.AnyAttribute);
        var targetsByReferrer = new Dictionary<int, List<int>>();
        foreach (int target in _doomed)
        {
            foreach (int referrer in references.ReferrersOf(target))
            {
                if (_doomed.Contains(referrer))
                {
                    continue;
                }

                if (!targetsByReferrer.TryGetValue(referrer, out List<int>? targets))
                {
                    targets = [];
                    targetsByReferrer[referrer] = targets;
                }

                targets.Add(target);
            }
        }

        return targetsByReferrer;
    }

    private void TakeOutOfRecord(OwnedRecord record, List<int> targets)
    {
        for (int position = 0; position < record.Values.Length; position++)
        {
            StepValue value = record.Values[position];
            if (IsDoomed(value))
            {
                RecordEditor.Replace(record, position, default);
            }
            else if (value.IsAggregate)
            {
                TakeOutOfList(value.Editable, targets);
            }
        }
    }

    /// <summary>Edits lists in place, so that typed lists which were handed out stay right.</summary>
    private void TakeOutOfList(EditableList list, List<int> targets)
    {
        // Looking up each target pays only while they are few beside the elements.
        const int MinElementsPerTarget = 8;
        if (!list.HasNestedLists && targets.Count < list.Count / MinElementsPerTarget)
        {
            // A target is listed once for each reference to it, so one turn for each entry is enough.
            foreach (int target in targets)
            {
                int index = list.IndexOfRow(target);
                if (index >= 0)
                {
                    TakeOutElement(list, index);
                }
            }

            return;
        }

        for (int index = list.Count - 1; index >= 0; index--)
        {
            StepValue element = list[index];
            if (IsDoomed(element))
            {
                TakeOutElement(list, index);
            }
            else if (element.IsAggregate)
            {
                TakeOutOfList(element.Editable, targets);
            }
        }
    }

    /// <summary>An ARRAY has a fixed size, so its element is unset and not taken out.</summary>
    private void TakeOutElement(EditableList list, int index)
    {
        var editor = new ListEditor(list, store.Journal);
        if (list.Type?.Kind == ExpressTypeKind.Array)
        {
            editor.Set(index, default);
        }
        else
        {
            editor.RemoveAt(index);
        }
    }

    private bool IsDoomed(in StepValue value) => value.TryGetRow(out _, out int row) && _doomed.Contains(row);

    private void RestoreRows()
    {
        foreach (int row in _doomed)
        {
            store.Rows.Restore(row);
            RecordLinks.AnnounceRecord(store, row, isAdded: true);
        }
    }
}
