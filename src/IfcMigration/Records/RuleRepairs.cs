namespace IfcCodegen.Migration;

/// <summary>Mends what fits the target's attributes but would break one of its WHERE rules.</summary>
internal static class RuleRepairs
{
    public static void Apply(RecordDraft draft)
    {
        switch (draft.Plan.Target.Name)
        {
            case "IfcShapeRepresentation":
                RepresentationRepairs.Apply(draft);
                break;
            case "IfcPerson":
                NameThePerson(draft);
                break;
            case "IfcOwnerHistory":
                DateTheChange(draft);
                break;
            case "IfcPropertySet":
                NameTheStandIn(draft);
                RepeatedMembers.Remove(draft, "HasProperties");
                break;
            case "IfcElementQuantity":
                RepeatedMembers.Remove(draft, "Quantities");
                break;
            case Equivalents.Proxy:
                NameTheStandIn(draft);
                break;
            default:
                NameTheType(draft);
                break;
        }

        PlaceTheProduct(draft);
    }

    /// <summary>IFC2X3 asks for a family name or a given name, where later releases also take an id.</summary>
    private static void NameThePerson(RecordDraft draft)
    {
        const string familyName = "FamilyName";
        StepEntity person = draft.Result;
        bool isUnnamed = person.ValueOrUnset(familyName).IsUnset && person.ValueOrUnset("GivenName").IsUnset;
        if (isUnnamed && person.ValueOrUnset("Id").TextOrNull() is { } id)
        {
            draft.Attribute = familyName;
            person.SetValue(familyName, id);
            draft.Supplied($"{familyName} is set to the person's id.");
        }
    }

    /// <summary>IFC2X3 asks for a placement also where a product has only topology, in world coordinates.</summary>
    private static void PlaceTheProduct(RecordDraft draft)
    {
        const string placement = "ObjectPlacement";
        StepSchema target = draft.Plan.Target.Schema;
        if (target.Name != "IFC2X3" || !draft.Result.IsA("IfcProduct"))
        {
            return;
        }

        // A placement that was lost is not made up: the origin would be a wrong place.
        bool neverHadOne = draft.Source.ValueOrUnset(placement).IsUnset && draft.Result.GetValue(placement).IsUnset;
        if (neverHadOne && !draft.Result.GetValue("Representation").IsUnset)
        {
            StepEntity origin = new GeometryWriter(target).AxesAt(default);
            draft.Attribute = placement;
            draft.Result.SetValue(placement, target.New("IfcLocalPlacement", ("RelativePlacement", origin)));
            draft.Supplied($"{placement} is set to the origin, since a product with a shape must have one.");
        }
    }

    private static void NameTheType(RecordDraft draft)
    {
        if (draft.Result.IsA("IfcTypeObject") && draft.Result.GetValue("Name").IsUnset)
        {
            draft.Attribute = "Name";
            draft.Result.SetValue("Name", draft.Source.EntityName);
            draft.Supplied("Name is set to the name of its entity, since a type must have one.");
        }
    }

    /// <summary>Since IFC4, a history that tells of a change must say when it was made.</summary>
    private static void DateTheChange(RecordDraft draft)
    {
        const string lastModified = "LastModifiedDate";
        StepEntity history = draft.Result;
        bool hasRule = draft.Plan.Target.Rules.Count > draft.Plan.Source.Rules.Count;
        bool isUndatedAddition =
            history.GetValue("ChangeAction").IsItem("ADDED") && history.GetValue(lastModified).IsUnset;
        if (hasRule && isUndatedAddition)
        {
            draft.Attribute = lastModified;
            history.SetValue(lastModified, history.GetValue("CreationDate"));
            draft.Supplied($"{lastModified} is set to the date of creation.");
        }
    }

    private static void NameTheStandIn(RecordDraft draft)
    {
        if (draft.Source.EntityName != draft.Plan.Target.Name && draft.Result.GetValue("Name").IsUnset)
        {
            draft.Attribute = "Name";
            draft.Result.SetValue("Name", draft.Source.EntityName);
            draft.Supplied("Name is set to the name of its former entity.");
        }
    }
}
