using IfcCodegen.Checks.Standard.LateBound;
using IfcCodegen.Core;

namespace IfcCodegen.Checks.Standard.Files;

/// <summary>
/// Sorts out the records that no rooted record refers to, directly or through others. Some are in use all the same, as
/// <see cref="Attachments"/>, and so is what those refer to.
/// </summary>
internal sealed class UnusedRecords
{
    private readonly StepEntity[] _candidates;
    private readonly HashSet<StepEntity> _left;

    /// <summary>The attachments of each subject that is not yet known to be in use.</summary>
    private readonly Dictionary<StepEntity, List<StepEntity>> _waiting = [];

    /// <param name="candidates">The records that no rooted record leads to, in the file's order.</param>
    public UnusedRecords(IReadOnlyList<StepEntity> candidates)
    {
        _candidates = [.. candidates];
        _left = [.. _candidates];
    }

    /// <summary>Sets aside what is attached to records in use, and what records of unknown entities may need.</summary>
    public void KeepAttached(Attachments attachments, CancellationToken cancellation)
    {
        List<StepEntity> used = [];
        foreach (StepEntity record in _candidates)
        {
            cancellation.ThrowIfCancellationRequested();
            if (!record.EntityType.IsKnown)
            {
                used.Add(record);
                continue;
            }

            foreach (StepEntity subject in attachments.SubjectsOf(record))
            {
                if (!_left.Contains(subject))
                {
                    used.Add(record);
                    break;
                }

                _waiting.TryAdd(subject, []);
                _waiting[subject].Add(record);
            }
        }

        Take(used);
    }

    /// <summary>
    /// The unused records that lead to all the other unused ones, each with the number of records that go with it.
    /// </summary>
    public IEnumerable<(StepEntity Head, int Followers)> TakeHeads()
    {
        HashSet<StepEntity> referenced = [.. _left.SelectMany(ReferencesOf)];

        // Records in a cycle have no head, so the first of them that is left stands for the rest.
        foreach (StepEntity record in _candidates.Where(_left.Contains).OrderBy(referenced.Contains))
        {
            int taken = Take([record]);
            if (taken > 0)
            {
                yield return (record, taken - 1);
            }
        }
    }

    private static List<StepEntity> ReferencesOf(StepEntity record)
    {
        List<StepEntity> references = [];

        // A relationship between two resources does not put its other end to use.
        if (record.IsA(nameof(IfcResourceLevelRelationship)))
        {
            return references;
        }

        IReadOnlyList<StepValue> values = record.RecordValues;
        for (int position = 0; position < values.Count; position++)
        {
            values[position].AddReferencesTo(references);
        }

        return references;
    }

    /// <summary>Takes some records, and all that they lead to, from those that are left. Returns how many.</summary>
    private int Take(List<StepEntity> starts)
    {
        int countBefore = _left.Count;
        Stack<StepEntity> pending = new(starts);
        Action<StepEntity> push = pending.Push;
        while (pending.Count > 0)
        {
            StepEntity record = pending.Pop();
            bool wasLeft = _left.Remove(record);
            if (!wasLeft)
            {
                continue;
            }

            ReferencesOf(record).ForEach(push);
            _waiting.GetValueOrDefault(record)?.ForEach(push);
        }

        return countBefore - _left.Count;
    }
}
