using IfcCodegen.Metadata;

namespace IfcCodegen.Migration;

/// <summary>Since IFC4, objects may share some records of which IFC2X3 gives each its own. Those are copied.</summary>
internal sealed class SharedRecords
{
    /// <summary>An attribute of the owner, and its inverse, whose upper bound says if the target may share.</summary>
    private static readonly (string Attribute, string Inverse)[] Links =
    [
        ("ObjectPlacement", "PlacesObject"),
        ("HasPropertySets", "DefinesType"),
    ];

    private readonly HashSet<StepEntity> _taken = [];

    public void Unshare(RecordDraft draft)
    {
        foreach ((string attribute, string inverse) in Links)
        {
            StepValue value = draft.Result.ValueOrUnset(attribute);
            if (value.IsUnset)
            {
                continue;
            }

            draft.Attribute = attribute;
            List<StepValue> own = [.. value.Elements().Select(member => OwnOne(member.AsEntity(), inverse, draft))];
            bool isList = value.Kind == StepValueKind.Aggregate;
            draft.Result.SetValue(attribute, isList ? StepValue.FromElements(own) : own[0]);
        }
    }

    private static StepEntity Copy(StepEntity record, StepEntity owner)
    {
        StepEntity copy = record.EntityType.CreateInstance();
        foreach (EntityAttribute attribute in record.EntityType.Attributes)
        {
            StepValue value = record.ValueOrUnset(attribute.Name);
            if (!value.IsUnset)
            {
                bool isIdentity = attribute.Name == "GlobalId";
                copy.SetValue(attribute.Name, isIdentity ? DerivedGlobalId.From(owner, value.AsString()) : value);
            }
        }

        return copy;
    }

    private StepValue OwnOne(StepEntity record, string inverse, RecordDraft draft)
    {
        if (record.EntityType.FindAttribute(inverse)?.Type is not AggregateType { UpperBound: 1 })
        {
            return record;
        }

        bool isFirstOwner = _taken.Add(record);
        if (isFirstOwner)
        {
            return record;
        }

        draft.Changed(
            $"It gets its own copy of an {record.EntityName}, which {record.EntityType.Schema} cannot share."
        );
        return Copy(record, draft.Source);
    }
}
