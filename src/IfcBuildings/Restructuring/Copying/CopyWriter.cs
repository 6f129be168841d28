using IfcCodegen.Core;
using IfcCodegen.Core.Reading;
using IfcCodegen.Metadata;

namespace IfcCodegen.Buildings.Restructuring;

/// <summary>Makes the copies of a selection and adds them to a model. The caller holds a transaction.</summary>
internal sealed class CopyWriter(StepModel source, StepModel target, Selection selection)
{
    private readonly Dictionary<StepEntity, StepEntity> _copies = [];

    /// <summary>The record of the target for each original, whether it is new or was there.</summary>
    public Dictionary<StepEntity, StepEntity> Write()
    {
        StepEntity[] originals = [.. selection.Taken.Keys.OrderBy(original => original.InstanceId)];
        foreach (StepEntity original in originals)
        {
            _copies[original] = original.EntityType.CreateInstance();
        }

        foreach ((StepEntity original, StepEntity counterpart) in selection.Counterparts)
        {
            _copies[original] = counterpart;
        }

        // Within one model a list changes as members join it, so all are read before anything is added.
        (StepEntity Joined, StepEntity[] Members)[] joins = [.. selection.Joins.Select(JoinOf)];
        foreach (StepEntity original in originals)
        {
            Fill(original);
        }

        foreach (StepEntity original in originals)
        {
            target.Add(_copies[original]);
        }

        foreach ((StepEntity joined, StepEntity[] members) in joins)
        {
            Members.Add(joined, members);
        }

        RemoveOrphanedPlacements(originals);
        return _copies;
    }

    /// <summary>Whether the value fits. The caller reports one that does not, with the original's place.</summary>
    private static bool TrySet(StepEntity copy, string attribute, StepValue value)
    {
        try
        {
            copy.SetValue(attribute, value);
            return true;
        }
        catch (ArgumentException)
        {
            return false;
        }
    }

    private (StepEntity Joined, StepEntity[] Members) JoinOf(KeyValuePair<StepEntity, StepEntity> join)
    {
        IEnumerable<StepEntity> members = selection.MembersOf(join.Key, join.Key.SubjectList()!);
        return (join.Value, [.. members.Select(member => _copies[member])]);
    }

    private void Fill(StepEntity original)
    {
        RecordKind kind = original.Kind();
        IReadOnlyList<StepValue> values = selection.Taken[original];
        for (int position = 0; position < values.Count; position++)
        {
            StepValue value = values[position];
            if (value.Kind is StepValueKind.Unset or StepValueKind.Derived || kind.IsDerived(position))
            {
                continue;
            }

            if (!kind.IsStored(position))
            {
                string number = FormattableString.Invariant($"{position + 1}");
                ProblemLog.Report(original, $"its entity has no place for its value {number}, which was left out");
                continue;
            }

            EntityAttribute attribute = kind.Attributes[position];
            if (kind.IsSubject(position) && value.Kind == StepValueKind.Aggregate)
            {
                value = StepValue.FromElements(
                    selection.MembersOf(original, attribute).Select(member => member.ToStepValue())
                );
            }

            Set(original, attribute, Translate(value, original, attribute));
        }
    }

    /// <summary>
    /// A value that does not fit its attribute is left out, and of a list only the elements that do not.
    /// </summary>
    private void Set(StepEntity original, EntityAttribute attribute, StepValue value)
    {
        StepEntity copy = _copies[original];
        bool isDone = value.IsUnset || TrySet(copy, attribute.Name, value);
        if (isDone)
        {
            return;
        }

        ProblemLog.Report(original, $"its {attribute.Name} has a value of the wrong type, which was left out");
        if (value.Kind != StepValueKind.Aggregate)
        {
            return;
        }

        bool Fits(StepValue element) => TrySet(copy, attribute.Name, StepValue.FromElements([element]));
        StepValue[] fitting = [.. value.AsList().Where(Fits)];
        if (fitting.Length > 0)
        {
            copy.SetValue(attribute.Name, StepValue.FromElements(fitting));
        }
    }

    /// <summary>
    /// The value with its references led to the copies. What has no copy is unset, or left out of its list.
    /// </summary>
    private StepValue Translate(StepValue value, StepEntity original, EntityAttribute attribute)
    {
        switch (value.Kind)
        {
            case StepValueKind.Entity:
                StepEntity referred = value.AsEntity();
                return referred.Model == source ? _copies.GetValueOrDefault(referred) : value;
            case StepValueKind.Invalid:
                ProblemLog.Report(original, $"its {attribute.Name} has the broken value {value}, which was left out");
                return default;
            case StepValueKind.Aggregate:
                return TranslateList(value, original, attribute);
            default:
                return value;
        }
    }

    private StepValue TranslateList(StepValue list, StepEntity original, EntityAttribute attribute)
    {
        var elements = new List<StepValue>(list.Count);
        for (int i = 0; i < list.Count; i++)
        {
            StepValue element = Translate(list[i], original, attribute);
            if (!element.IsUnset || list[i].IsUnset)
            {
                elements.Add(element);
            }
        }

        bool hasLostAll = elements.Count == 0 && list.Count > 0;
        return hasLostAll ? default : StepValue.FromElements(elements).WithType(list.Type);
    }

    /// <summary>A door's placement brings those above it, also where their wall has stayed behind.</summary>
    private void RemoveOrphanedPlacements(StepEntity[] originals)
    {
        var remover = new Remover(target, target.Schema);
        foreach (StepEntity original in originals.Where(original => original.IsA(nameof(IfcObjectPlacement))))
        {
            remover.CheckPlacement(_copies[original]);
        }

        remover.Run();
    }
}
