namespace IfcCodegen.Migration;

/// <summary>Gives a shape representation the identifier and the type that the target's rules ask for.</summary>
internal static class RepresentationRepairs
{
    private const string Identifier = "RepresentationIdentifier";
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
        Identify(draft);
        if (draft.HasSubstitute || IsNarrowedCsg(draft))
        {
            Relabel(draft);
        }
    }

    /// <summary>Since IFC4 a representation needs an identifier.</summary>
    private static void Identify(RecordDraft draft)
    {
        if (!draft.Result.ValueOrUnset(Identifier).IsUnset)
        {
            return;
        }

        bool hasRule = draft.Plan.Target.Rules.Any(rule => rule.Name.EndsWith(Identifier, StringComparison.Ordinal));
        if (hasRule && ImpliedIdentifier(draft.Result) is { Length: > 0 } name)
        {
            draft.Attribute = Identifier;
            draft.Result.SetValue(Identifier, name);
            draft.Supplied($"{Identifier} is set to {name}, which its type or context implies.");
        }
    }

    private static string? ImpliedIdentifier(StepEntity representation)
    {
        if (representation.ValueOrUnset(RepresentationType).TextOrNull() == "BoundingBox")
        {
            return "Box";
        }

        StepEntity? context = representation.Referenced("ContextOfItems").FirstOrDefault();
        if (context is null || !context.IsA("IfcGeometricRepresentationSubContext"))
        {
            return null;
        }

        return context.ValueOrUnset("ContextIdentifier").TextOrNull();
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
}
