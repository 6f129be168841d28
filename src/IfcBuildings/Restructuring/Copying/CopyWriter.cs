using IfcCodegen.Core;
using IfcCodegen.Core.Reading;

namespace IfcCodegen.Buildings.Restructuring;

/// <summary>
/// Adds the copies of a selection to a model. A record that does not fit its schema is copied as it is, so it has the
/// same faults and no others. The caller holds a transaction.
/// </summary>
internal sealed class CopyWriter(StepModel source, StepModel target, Selection selection)
{
    /// <summary>The record of the target for each original, whether it is new or was there.</summary>
    public Dictionary<StepEntity, StepEntity> Write()
    {
        // Within one model a list changes as members join it, so all are read before anything is added.
        ILookup<StepEntity, StepEntity> joining = selection
            .Joins.SelectMany(
                join => selection.MembersOf(join.Key, join.Key.SubjectList()!),
                (join, member) => (Joined: join.Value, Member: member)
            )
            .ToLookup(entry => entry.Joined, entry => entry.Member);

        StepEntity[] originals = [.. selection.Taken.Keys.OrderBy(original => original.InstanceId)];
        Dictionary<StepEntity, StepEntity> copies = selection.Counterparts.ToDictionary();
        foreach ((StepEntity original, StepEntity copy) in originals.Zip(target.CopyRecords(originals, ValuesOf)))
        {
            copies[original] = copy;
        }

        foreach (IGrouping<StepEntity, StepEntity> members in joining)
        {
            Members.Add(members.Key, [.. members.Select(member => copies[member]).Distinct()]);
        }

        IEnumerable<StepEntity> placements = originals.Where(original => original.IsA(nameof(IfcObjectPlacement)));
        RemoveOrphans(placements.Select(placement => copies[placement]));
        return copies;
    }

    private StepValue[] ValuesOf(StepEntity original)
    {
        RecordKind kind = original.Kind();
        StepValue[] values = [.. selection.Taken[original]];
        for (int position = 0; position < values.Length; position++)
        {
            StepValue value = values[position];
            if (kind.IsSubject(position) && value.Kind == StepValueKind.Aggregate)
            {
                IEnumerable<StepEntity> members = selection.MembersOf(original, kind.Attributes[position]);
                value = StepValue.FromElements(members.Select(member => member.ToStepValue())).WithType(value.Type);
            }

            values[position] = Translate(value, original);
        }

        return values;
    }

    /// <summary>
    /// Leads references to their counterparts. What is not in the target and does not come along is unset, or left out
    /// of its list.
    /// </summary>
    private StepValue Translate(StepValue value, StepEntity original)
    {
        switch (value.Kind)
        {
            case StepValueKind.Entity:
                StepEntity referred = value.AsEntity();
                bool staysAsItIs = referred.Model != source || selection.Taken.ContainsKey(referred);
                return staysAsItIs ? value : selection.Counterparts.GetValueOrDefault(referred);
            case StepValueKind.Invalid:
                ProblemLog.Report(original, $"it has the broken value {value}, which was left out");
                return default;
            case StepValueKind.Aggregate:
                return TranslateList(value, original);
            default:
                return value;
        }
    }

    private StepValue TranslateList(StepValue list, StepEntity original)
    {
        var elements = new List<StepValue>(list.Count);
        for (int i = 0; i < list.Count; i++)
        {
            StepValue element = Translate(list[i], original);
            if (!element.IsUnset || list[i].IsUnset)
            {
                elements.Add(element);
            }
        }

        bool hasLostAll = elements.Count == 0 && list.Count > 0;
        return hasLostAll ? default : StepValue.FromElements(elements).WithType(list.Type);
    }

    /// <summary>A door's placement brings those above it, also where their wall has stayed behind.</summary>
    private void RemoveOrphans(IEnumerable<StepEntity> placements)
    {
        var remover = new Remover(target, target.Schema);
        foreach (StepEntity placement in placements)
        {
            remover.CheckPlacement(placement);
        }

        remover.Run();
    }
}
