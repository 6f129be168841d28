using IfcCodegen.Core;
using IfcCodegen.Core.Reading;
using IfcCodegen.Metadata;

namespace IfcCodegen.Buildings.Restructuring;

/// <summary>
/// Tells whether records of two models mean the same, whatever their ids, units, rounding and the order in their sets.
/// An object that they refer to counts by its GlobalId.
/// </summary>
/// <param name="left">The model of each first argument.</param>
/// <param name="right">The model of each second argument.</param>
/// <param name="withAttachments">Whether their styles and the like must be equal too.</param>
internal sealed class RecordComparer(ComparedModel left, ComparedModel right, bool withAttachments)
{
    /// <summary>The LISTs whose order means nothing.</summary>
    private static readonly HashSet<string> UnorderedLists = ["Representations", "RepresentationMaps"];

    private readonly Dictionary<(StepEntity, StepEntity), bool> _known = [];
    private readonly SortKeys _leftKeys = new(left);
    private readonly SortKeys _rightKeys = new(right);

    public bool AreEqual(StepEntity? first, StepEntity? second)
    {
        if (first is null || second is null)
        {
            return first is null && second is null;
        }

        if (first.Kind().IsObject && second.Kind().IsObject)
        {
            return first.TextOf("GlobalId") == second.TextOf("GlobalId");
        }

        return HaveEqualContent(first, second);
    }

    /// <summary>As <see cref="AreEqual(StepEntity, StepEntity)"/>, but it also looks into two objects.</summary>
    public bool HaveEqualContent(StepEntity first, StepEntity second)
    {
        if (!first.EntityName.Equals(second.EntityName, StringComparison.OrdinalIgnoreCase))
        {
            return false;
        }

        if (!_known.TryGetValue((first, second), out bool areEqual))
        {
            // A pair that leads back to itself is equal unless something else in it differs.
            _known[(first, second)] = true;
            areEqual = DeepStack.Run(() => HaveEqualAttributes(first, second) && HaveEqualAttachments(first, second));
            _known[(first, second)] = areEqual;
        }

        return areEqual;
    }

    /// <summary>Compares two values of an attribute, which are in SI already.</summary>
    public bool AreEqual(string attribute, StepValue first, StepValue second, bool isGeometry = false)
    {
        bool areLists = first.Kind == StepValueKind.Aggregate && second.Kind == StepValueKind.Aggregate;
        return areLists && UnorderedLists.Contains(attribute)
            ? AreEqualSets(first.AsList(), second.AsList(), isGeometry)
            : AreEqual(first, second, isGeometry);
    }

    /// <summary>Whether two placements, either of which may be absent, lead to one position and direction.</summary>
    public bool AreAtSamePlace(StepEntity? first, StepEntity? second)
    {
        AnchoredFrame here = left.Locate(first);
        AnchoredFrame there = right.Locate(second);
        return Rounding.AreClose(here.Frame, there.Frame)
            && AreEqual(here.Anchor?.InRelease(), there.Anchor?.InRelease());
    }

    private static List<StepValue> OwnAttachmentsOf(StepEntity record)
    {
        List<StepEntity> all = record.Model is null || record.Kind().IsObject ? [] : record.Attachments();
        IEnumerable<StepEntity> own = all.Where(attachment =>
            !attachment.Kind().IsRelationship && attachment.SubjectList() is null
        );
        return [.. own.Select(attachment => attachment.ToStepValue())];
    }

    private bool HaveEqualAttributes(StepEntity first, StepEntity second)
    {
        bool isGeometry = Rounding.IsGeometry(first.Kind());
        Dictionary<string, StepValue> here = left.AttributesOf(first);
        Dictionary<string, StepValue> there = right.AttributesOf(second);
        if (here.Count != there.Count)
        {
            return false;
        }

        // An IFC4 property set or a material may hold any kind of value, and then its type is part of it.
        foreach ((string name, StepValue value) in here)
        {
            StepValue other = there.GetValueOrDefault(name);
            bool isOtherType =
                name == nameof(IfcPropertySingleValue.NominalValue) && $"{value.Type}" != $"{other.Type}";
            if (isOtherType || !AreEqual(name, value, other, isGeometry))
            {
                return false;
            }
        }

        return true;
    }

    private bool HaveEqualAttachments(StepEntity first, StepEntity second) =>
        !withAttachments || AreEqualSets(OwnAttachmentsOf(first), OwnAttachmentsOf(second), isGeometry: false);

    private bool AreEqual(StepValue first, StepValue second, bool isGeometry)
    {
        if (first.IsNumber() && second.IsNumber())
        {
            bool areWhole = first.Kind == StepValueKind.Integer && second.Kind == StepValueKind.Integer;
            return areWhole ? first == second : Rounding.AreClose(first.AsReal(), second.AsReal(), isGeometry);
        }

        if (first.Kind != second.Kind)
        {
            return false;
        }

        return first.Kind switch
        {
            StepValueKind.Entity => AreEqual(first.AsEntity(), second.AsEntity()),
            StepValueKind.Aggregate => AreEqualAggregates(first, second, isGeometry),
            StepValueKind.String or StepValueKind.Enumeration => first.AsString() == second.AsString(),
            StepValueKind.Invalid => first.ToString() == second.ToString(),
            _ => first == second,
        };
    }

    private bool AreEqualAggregates(StepValue first, StepValue second, bool isGeometry)
    {
        if (first.Type?.Kind is ExpressTypeKind.Set or ExpressTypeKind.Bag)
        {
            return AreEqualSets(first.AsList(), second.AsList(), isGeometry);
        }

        // In an indexed curve, the same three indices are an arc or two lines by their type.
        bool isOtherType = first.Type is NamedType named && second.Type is NamedType other && named.Name != other.Name;
        return !isOtherType && AreEqualLists(first.AsList(), second.AsList(), isGeometry);
    }

    private bool AreEqualLists(IReadOnlyList<StepValue> first, IReadOnlyList<StepValue> second, bool isGeometry)
    {
        if (first.Count != second.Count)
        {
            return false;
        }

        for (int i = 0; i < first.Count; i++)
        {
            if (!AreEqual(first[i], second[i], isGeometry))
            {
                return false;
            }
        }

        return true;
    }

    private bool AreEqualSets(IReadOnlyList<StepValue> first, IReadOnlyList<StepValue> second, bool isGeometry)
    {
        if (AreEqualLists(first, second, isGeometry))
        {
            return true;
        }

        if (first.Count != second.Count || first.Count == 1)
        {
            return false;
        }

        var unmatched = new LinkedList<(double Key, StepValue Value)>(Sorted(second, _rightKeys, isGeometry));
        foreach ((double key, StepValue value) in Sorted(first, _leftKeys, isGeometry))
        {
            LinkedListNode<(double Key, StepValue Value)>? candidate = unmatched.First;
            bool IsNear() => candidate is not null && Math.Abs(candidate.Value.Key - key) <= SortKeys.MaxDifference;
            while (IsNear() && !AreEqual(value, candidate!.Value.Value, isGeometry))
            {
                candidate = candidate.Next;
            }

            if (!IsNear())
            {
                return false;
            }

            unmatched.Remove(candidate!);
        }

        return true;
    }

    private static IEnumerable<(double Key, StepValue Value)> Sorted(
        IReadOnlyList<StepValue> values,
        SortKeys keys,
        bool isGeometry
    ) => values.Select(value => (Key: keys.Of(value, isGeometry), Value: value)).OrderBy(pair => pair.Key);
}
