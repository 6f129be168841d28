using IfcCodegen.Core;
using IfcCodegen.Core.Reading;
using IfcCodegen.Metadata;

namespace IfcCodegen.Buildings.Restructuring;

/// <summary>
/// Gathers the records that make some objects a valid model: what they use, what they lie in, and the attachments whose
/// subjects are among them. It stops at records that the destination has already. Nothing is changed.
/// </summary>
internal sealed class Selection(StepModel source, IDestination destination)
{
    /// <summary>A longer set is not searched for its selected members. They are noted as they are selected.</summary>
    private const int MaxSearchedMembers = 64;

    private readonly Dictionary<StepEntity, IReadOnlyList<StepValue>> _taken = [];
    private readonly Dictionary<StepEntity, StepEntity> _counterparts = [];
    private readonly Dictionary<StepEntity, StepEntity> _joins = [];
    private readonly Dictionary<StepEntity, List<StepEntity>> _selectedSubjects = [];
    private readonly HashSet<StepEntity> _seen = [];
    private readonly HashSet<StepEntity> _followedCurves = [];
    private readonly Queue<StepEntity> _unvisited = [];
    private readonly Queue<StepEntity> _needingHolders = [];
    private HashSet<StepEntity> _candidates = [];

    /// <summary>The records that the destination lacks, each with the values for its copy.</summary>
    public IReadOnlyDictionary<StepEntity, IReadOnlyList<StepValue>> Taken => _taken;

    /// <summary>The records that the destination has, each with its own.</summary>
    public IReadOnlyDictionary<StepEntity, StepEntity> Counterparts => _counterparts;

    /// <summary>The attachments that are not copied, each with the one whose list its members join.</summary>
    public IReadOnlyDictionary<StepEntity, StepEntity> Joins => _joins;

    /// <summary>Selects records with all that follows from them.</summary>
    public void Add(IEnumerable<StepEntity> records)
    {
        foreach (StepEntity record in records)
        {
            Select(record);
        }

        // An attachment is judged once all that is in reach is selected, and again when it gains a subject.
        while (_unvisited.Count + _candidates.Count + _needingHolders.Count > 0)
        {
            if (_unvisited.Count > 0)
            {
                Visit(_unvisited.Dequeue());
            }
            else if (_candidates.Count > 0)
            {
                JudgeCandidates();
            }
            else
            {
                SelectHoldersOf(_needingHolders.Dequeue());
            }
        }
    }

    /// <summary>The subjects that remain in an attachment's list.</summary>
    public IEnumerable<StepEntity> MembersOf(StepEntity attachment, EntityAttribute list)
    {
        StepValue all = attachment.GetValue(list.Name);
        bool isLongSet =
            all.Kind == StepValueKind.Aggregate
            && all.Count > MaxSearchedMembers
            && list.Type.Kind == ExpressTypeKind.Set;
        IEnumerable<StepEntity> members = isLongSet
            ? _selectedSubjects.GetValueOrDefault(attachment, []).Except(attachment.SingleSubjects())
            : all.References();
        return members.Where(member => IsSubjectOf(attachment, member));
    }

    private bool IsPresent(StepEntity record) => _taken.ContainsKey(record) || _counterparts.ContainsKey(record);

    private bool IsSubjectOf(StepEntity attachment, StepEntity record)
    {
        if (_counterparts.TryGetValue(record, out StepEntity? counterpart))
        {
            return destination.Admits(attachment, counterpart);
        }

        return _taken.ContainsKey(record);
    }

    private void Select(StepEntity record)
    {
        bool isNew = record.Model == source && _seen.Add(record);
        if (!isNew)
        {
            return;
        }

        if (destination.CounterpartOf(record) is { } counterpart)
        {
            _counterparts[record] = counterpart;
            if (destination.EnrichesCounterparts && (record.Kind().IsObject || record.IsA("IfcRepresentationContext")))
            {
                NoteAttachmentsOf(record);
            }
        }
        else if (destination.CanTake(record))
        {
            _taken[record] = destination.ValuesOf(record);
            _unvisited.Enqueue(record);
        }
    }

    /// <summary>
    /// A type needs its ports and an alignment its layouts. A place or a group is whole without contents.
    /// </summary>
    private void SelectUsed(StepEntity record)
    {
        if (record.Model != source || _seen.Contains(record))
        {
            return;
        }

        Select(record);
        if (!_taken.ContainsKey(record))
        {
            return;
        }

        if (record.IsA(nameof(IfcTypeObject)) || record.IsA(nameof(IfcPositioningElement)))
        {
            SelectAll(Belongings.Around([record]));
        }
        else if (record.SubjectList() is { } list)
        {
            SelectAll(record.Linked(list.Name));
        }
    }

    private void SelectAll(List<StepEntity> records)
    {
        foreach (StepEntity record in records)
        {
            Select(record);
        }
    }

    private void Visit(StepEntity record)
    {
        RecordKind kind = record.Kind();
        IReadOnlyList<StepValue> values = _taken[record];
        for (int position = 0; position < values.Count; position++)
        {
            // An attachment that is used brings its subject, but a material's styled item is complete without one.
            bool isNeeded =
                !kind.IsSubject(position)
                || (
                    values[position].Kind == StepValueKind.Entity
                    && kind.IsEssential(position)
                    && !kind.Is("IfcStyledItem")
                );
            if (!isNeeded)
            {
                continue;
            }

            foreach (StepEntity used in values[position].References())
            {
                SelectUsed(used);
            }
        }

        if (kind.IsObject)
        {
            SelectAll(Belongings.FeaturesOf(record));
            if (Belongings.ParentOf(record) is { } parent)
            {
                Select(parent);
            }
        }

        SelectAlignmentOf(record);

        // A placement without its product is multiplied into the others later, and does not bring the product.
        if (kind.Holders.Length > 0 && !kind.Is(nameof(IfcObjectPlacement)))
        {
            _needingHolders.Enqueue(record);
        }

        NoteAttachmentsOf(record);
    }

    /// <summary>Thousands of placements may lie along one curve, whose alignment is looked for once.</summary>
    private void SelectAlignmentOf(StepEntity record)
    {
        if (Alignments.CurveOf(record) is not { } curve || destination.CounterpartOf(curve) is not null)
        {
            return;
        }

        bool isNew = _followedCurves.Add(curve);
        if (isNew && Alignments.OwnerOf(curve) is { } alignment)
        {
            SelectUsed(alignment);
        }
    }

    private void NoteAttachmentsOf(StepEntity record)
    {
        foreach (StepEntity attachment in record.Attachments())
        {
            if (!_selectedSubjects.TryGetValue(attachment, out List<StepEntity>? subjects))
            {
                subjects = [];
                _selectedSubjects[attachment] = subjects;
            }

            subjects.Add(record);
            _candidates.Add(attachment);
        }
    }

    private void JudgeCandidates()
    {
        HashSet<StepEntity> candidates = _candidates;
        _candidates = [];
        foreach (StepEntity attachment in candidates)
        {
            if (_seen.Contains(attachment) || !HasItsSubjects(attachment) || !HasWhatItOffers(attachment))
            {
                continue;
            }

            if (attachment.SubjectList() is not null && destination.ListToJoin(attachment) is { } joined)
            {
                _seen.Add(attachment);
                _joins[attachment] = joined;
            }
            else
            {
                Select(attachment);
            }
        }
    }

    private bool HasItsSubjects(StepEntity attachment)
    {
        RecordKind kind = attachment.Kind();
        foreach (int position in kind.SubjectPositions.Where(kind.IsEssential))
        {
            StepValue value = attachment.GetValue(kind.Attributes[position].Name);
            if (value.Kind == StepValueKind.Entity && !IsPresent(value.AsEntity()))
            {
                return false;
            }
        }

        if (attachment.SubjectList() is { } list)
        {
            return MembersOf(attachment, list).Any();
        }

        return attachment.SingleSubjects().Exists(subject => IsSubjectOf(attachment, subject));
    }

    /// <summary>A relationship whose material or other end is broken would be left without a mandatory value.</summary>
    private bool HasWhatItOffers(StepEntity attachment)
    {
        RecordKind kind = attachment.Kind();
        IReadOnlyList<StepValue> values = attachment.RecordValues;
        for (int position = 0; position < values.Count; position++)
        {
            bool isEnd =
                kind.IsEssential(position)
                && kind.Attributes[position].Name.StartsWith("Relat", StringComparison.Ordinal);
            if (!isEnd)
            {
                continue;
            }

            StepValue end = values[position];
            bool isMissing =
                end.Kind == StepValueKind.Invalid || (end.IsUnset && !kind.Attributes[position].IsOptional);
            if (isMissing || (end.Kind == StepValueKind.Entity && !destination.CanTake(end.AsEntity())))
            {
                ProblemLog.Report(attachment, $"its {kind.Attributes[position].Name} is broken, so it was left out");
                return false;
            }
        }

        return true;
    }

    private void SelectHoldersOf(StepEntity record)
    {
        foreach (RequiredHolder required in record.Kind().Holders)
        {
            List<StepEntity> holders = [.. required.Of(record)];
            if (holders.Count == 0 || holders.Exists(holder => IsPresent(holder) || _joins.ContainsKey(holder)))
            {
                continue;
            }

            SelectUsed(holders[0]);
        }
    }
}
