namespace IfcCodegen.Migration;

/// <summary>Mends what fits the target's attributes but would break one of its WHERE rules.</summary>
internal static class RuleRepairs
{
    private const string RepresentationType = "RepresentationType";

    /// <summary>The first type whose entities cover all items of a representation describes it.</summary>
    private static readonly (string Type, string[] Entities)[] RepresentationTypes =
    [
        ("Tessellation", ["IfcTessellatedItem"]),
        ("Brep", ["IfcFacetedBrep"]),
        ("SolidModel", ["IfcSolidModel"]),
        ("SurfaceModel", ["IfcShellBasedSurfaceModel", "IfcFaceBasedSurfaceModel", "IfcFacetedBrep"]),
    ];

    public static void Apply(RecordDraft draft)
    {
        if (draft.Plan.Target.Name == "IfcShapeRepresentation" && (draft.HasSubstitute || IsNarrowedCsg(draft)))
        {
            Relabel(draft);
        }
        else if (draft.Plan.Target.Name == "IfcOwnerHistory")
        {
            DateTheChange(draft);
        }
        else if (draft.Plan.Target.Name is Equivalents.Proxy or "IfcPropertySet")
        {
            NameTheStandIn(draft);
        }
    }

    /// <summary>In IFC2X3 the type CSG means boolean results alone, and not an IfcCsgSolid.</summary>
    private static bool IsNarrowedCsg(RecordDraft draft) =>
        draft.Plan.Target.Schema.Name == "IFC2X3" && draft.Result.GetValue(RepresentationType) == (StepValue)"CSG";

    private static void Relabel(RecordDraft draft)
    {
        List<StepEntity> items = [.. draft.Result.GetValue("Items").Elements().Select(item => item.AsEntity())];
        StepValue before = draft.Result.GetValue(RepresentationType);
        string? old = before.IsUnset ? null : before.AsString();
        string? label = LabelFor(items, old);
        if (items.Count > 0 && label is not null && label != old)
        {
            draft.Attribute = RepresentationType;
            draft.Result.SetValue(RepresentationType, label);
            draft.Changed($"{RepresentationType} becomes {label}, to match its new items.");
        }
    }

    private static string? LabelFor(List<StepEntity> items, string? old)
    {
        foreach ((string type, string[] entities) in RepresentationTypes)
        {
            if (items.TrueForAll(item => Array.Exists(entities, item.IsA)))
            {
                return type;
            }
        }

        bool wereSegments = old == "Segment" && items.TrueForAll(item => item.IsA("IfcCurve"));
        return wereSegments ? "Curve" : null;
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
