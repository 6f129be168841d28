using IfcCodegen.Core;
using IfcCodegen.Core.Reading;
using IfcCodegen.Metadata;

namespace IfcCodegen.Buildings.Restructuring;

/// <summary>
/// Removes records in waves, by counting references. A wave takes the referrers that cannot do without it. What the
/// wave leaves unused or invalid is the next one. The cost is that of what goes, whatever the size of the model. The
/// caller holds a transaction.
/// </summary>
/// <param name="model">The model, in its release's schema.</param>
/// <param name="answerSchema">The schema that <see cref="RemovedObjects"/> are given in.</param>
internal sealed class Remover(StepModel model, StepSchema answerSchema)
{
    private readonly HashSet<StepEntity> _doomed = [];
    private readonly List<StepEntity> _objects = [];

    /// <summary>The records that have lost a referrer, and whether that was a holder which they require.</summary>
    private Dictionary<StepEntity, bool> _released = [];
    private HashSet<StepEntity> _orphanedPlacements = [];
    private List<StepEntity> _wave = [];

    /// <summary>The objects that went, with their belongings and those that could not stay without them.</summary>
    public IReadOnlyList<StepEntity> RemovedObjects => _objects;

    /// <summary>Dooms objects with their belongings.</summary>
    public void DoomObjects(IReadOnlyList<StepEntity> objects)
    {
        Rehousing.VacateSpaces(objects);
        List<StepEntity> all = Belongings.Around(objects).FindAll(found => !_doomed.Contains(found));
        foreach (StepEntity found in all)
        {
            Doom(found);
        }

        foreach (StepEntity found in all)
        {
            if (found.IsA(nameof(IfcGrid)))
            {
                Release(Reanchoring.LeaveGrid(found, _doomed));
            }
            else if (Alignments.IsOne(found))
            {
                Reanchoring.LeaveAlignment(found);
            }
            else if (found.IsA(nameof(IfcOpeningElement)))
            {
                Rehousing.KeepFillings(found, _doomed);
            }
        }
    }

    /// <summary>Dooms one record alone.</summary>
    public void Doom(StepEntity record)
    {
        bool isNew = _doomed.Add(record);
        if (!isNew)
        {
            return;
        }

        _wave.Add(record);
        if (record.Kind().IsObject)
        {
            _objects.Add(record.InView(answerSchema));
        }
    }

    /// <summary>Has a placement removed if it places nothing and its release does not allow that.</summary>
    public void CheckPlacement(StepEntity placement) => _released[placement] = true;

    /// <summary>Removes what is doomed, and all that follows from it.</summary>
    public void Run()
    {
        while (_wave.Count + _released.Count + _orphanedPlacements.Count > 0)
        {
            if (_wave.Count > 0)
            {
                RemoveWave();
            }
            else if (_released.Count > 0)
            {
                JudgeReleased();
            }
            else
            {
                // This comes last, so that no placement is rewritten that would have gone anyway.
                BypassOrphanedPlacements();
            }
        }
    }

    private static bool LacksHolder(StepEntity record) =>
        Array.Exists(record.Kind().Holders, holder => !holder.Of(record).Any());

    /// <summary>
    /// A type or a group serves its members, unless the project declares it or it has groups below it.
    /// </summary>
    private static bool IsOnlyForMembers(StepEntity record) =>
        record.IsA(nameof(IfcTypeObject)) || (record.IsA(nameof(IfcGroup)) && Belongings.PartsOf(record).Count == 0);

    private static int[] ListSizesOf(StepEntity record) =>
        [.. record.RecordValues.Select(value => value.Kind == StepValueKind.Aggregate ? value.Count : 0)];

    private void RemoveWave()
    {
        HashSet<StepEntity> survivors = SpreadToReferrers();
        Dictionary<StepEntity, int[]> sizesBefore = survivors.ToDictionary(survivor => survivor, ListSizesOf);
        List<StepEntity> wave = _wave;
        _wave = [];
        foreach (StepEntity record in wave)
        {
            ReleaseTargetsOf(record);
        }

        model.Remove(wave);
        foreach ((StepEntity survivor, int[] sizes) in sizesBefore)
        {
            MendLists(survivor, sizes);
        }
    }

    /// <summary>Adds to the wave the referrers that go with it, and returns the others.</summary>
    private HashSet<StepEntity> SpreadToReferrers()
    {
        HashSet<StepEntity> survivors = [];
        for (int i = 0; i < _wave.Count; i++)
        {
            StepEntity record = _wave[i];
            foreach (StepEntity referrer in record.GetReferrers())
            {
                if (_doomed.Contains(referrer))
                {
                    continue;
                }

                if (CannotLose(referrer, record))
                {
                    DoomWhole(referrer);
                }
                else
                {
                    survivors.Add(referrer);
                }
            }
        }

        survivors.RemoveWhere(_doomed.Contains);
        foreach (StepEntity unknown in survivors.Where(survivor => !survivor.EntityType.IsKnown))
        {
            ProblemLog.Report(unknown, "the schema lacks its entity, and it has lost a reference that it may need");
        }

        return survivors;
    }

    private static bool CannotLose(StepEntity referrer, StepEntity record)
    {
        RecordKind kind = referrer.Kind();
        if (kind.IsAttachment && !referrer.IsWhole())
        {
            ProblemLog.Report(referrer, $"it is damaged and cannot be edited, so it was removed with {record}");
            return true;
        }

        IReadOnlyList<StepValue> values = referrer.RecordValues;
        for (int position = 0; position < values.Count; position++)
        {
            StepValue value = values[position];
            if (value.Kind != StepValueKind.Entity || !kind.IsEssential(position) || value.AsEntity() != record)
            {
                continue;
            }

            // A styled item may serve a material as well as the item that goes.
            bool servesOthers = kind.Attributes[position].IsOptional && !kind.IsRelationship && referrer.IsUsed();
            if (!servesOthers)
            {
                return true;
            }
        }

        return false;
    }

    private void ReleaseTargetsOf(StepEntity record)
    {
        RecordKind kind = record.Kind();
        IReadOnlyList<StepValue> values = record.RecordValues;
        for (int position = 0; position < values.Count; position++)
        {
            foreach (StepEntity target in values[position].References())
            {
                bool wasHolder = Array.Exists(target.Kind().Holders, holder => holder.Accepts(kind.Type));
                if (wasHolder)
                {
                    _released[target] = true;
                }
                else if (!kind.IsSubject(position))
                {
                    _released.TryAdd(target, false);
                }
            }
        }
    }

    private void Release(List<StepEntity> records)
    {
        foreach (StepEntity record in records)
        {
            _released.TryAdd(record, false);
        }
    }

    /// <summary>A list that has become too short is unset if it may be, and else takes its record along.</summary>
    private void MendLists(StepEntity survivor, int[] sizesBefore)
    {
        RecordKind kind = survivor.Kind();
        int[] sizes = ListSizesOf(survivor);
        for (int position = 0; position < sizes.Length; position++)
        {
            if (sizes[position] == sizesBefore[position] || !kind.IsStored(position))
            {
                continue;
            }

            EntityAttribute attribute = kind.Attributes[position];
            long minSize = (attribute.Type as AggregateType)?.LowerBound ?? 1;
            if (sizes[position] >= minSize)
            {
                continue;
            }

            if (kind.IsEssential(position))
            {
                DoomWhole(survivor);
                return;
            }

            Release(survivor.Linked(attribute.Name));
            survivor.SetValue(attribute.Name, default);
        }
    }

    private void JudgeReleased()
    {
        Dictionary<StepEntity, bool> released = _released;
        _released = [];
        foreach ((StepEntity record, bool hasLostHolder) in released)
        {
            if (!_doomed.Contains(record))
            {
                Judge(record, hasLostHolder);
            }
        }
    }

    private void Judge(StepEntity record, bool hasLostHolder)
    {
        RecordKind kind = record.Kind();
        if (kind.IsObject)
        {
            if ((hasLostHolder && LacksHolder(record)) || (IsOnlyForMembers(record) && !record.IsUsed()))
            {
                DoomObjects([record]);
            }
        }
        else if (!record.IsUsed())
        {
            DoomUnlessAttached(record);
        }
        else if (kind.Is(nameof(IfcObjectPlacement)))
        {
            if (hasLostHolder && LacksHolder(record))
            {
                _orphanedPlacements.Add(record);
            }
        }
        else if (hasLostHolder && !record.IsHub() && !StaysWithoutHolder(record) && LacksHolder(record))
        {
            Doom(record);
        }
    }

    /// <summary>The placements that still use a removed grid's axis are going, and then it is released again.</summary>
    private static bool StaysWithoutHolder(StepEntity record) => record.IsA(nameof(IfcGridAxis));

    /// <summary>An attachment that nothing uses any more still lives as long as its subject.</summary>
    private void DoomUnlessAttached(StepEntity record)
    {
        List<StepEntity> subjects = record.SingleSubjects();
        if (subjects.Count == 0)
        {
            Doom(record);
        }
        else
        {
            Release(subjects.FindAll(subject => !subject.Kind().IsObject));
        }
    }

    private void DoomWhole(StepEntity record)
    {
        if (record.Kind().IsObject)
        {
            DoomObjects([record]);
        }
        else
        {
            Doom(record);
        }
    }

    private void BypassOrphanedPlacements()
    {
        HashSet<StepEntity> orphans = _orphanedPlacements;
        _orphanedPlacements = [];
        orphans.RemoveWhere(_doomed.Contains);
        Release(Reanchoring.Bypass(orphans));
    }
}
