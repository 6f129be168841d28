namespace IfcCodegen.Buildings.Restructuring;

/// <summary>
/// Reads records of any release by the names of their attributes. An attribute that the release lacks is unset, and a
/// broken reference leads nowhere.
/// </summary>
internal static class RecordReading
{
    public static StepValue ValueOf(this StepEntity record, string attribute)
    {
        bool hasAttribute = record.EntityType.IsKnown && record.EntityType.FindAttribute(attribute) is not null;
        return hasAttribute ? record.GetValue(attribute) : default;
    }

    public static string? TextOf(this StepEntity record, string attribute)
    {
        StepValue value = record.ValueOf(attribute);
        return value.Kind is StepValueKind.String or StepValueKind.Enumeration ? value.AsString() : null;
    }

    /// <summary>The records in an explicit or inverse attribute, at any depth.</summary>
    public static List<StepEntity> Linked(this StepEntity record, string attribute) =>
        record.ValueOf(attribute).References();

    public static StepEntity? FirstLinked(this StepEntity record, string attribute) =>
        record.Linked(attribute).FirstOrDefault();

    /// <summary>The records in a value, at any depth.</summary>
    public static List<StepEntity> References(this StepValue value)
    {
        List<StepEntity> found = [];
        value.AddReferencesTo(found);
        return found;
    }

    public static void AddReferencesTo(this StepValue value, List<StepEntity> found)
    {
        if (value.Kind == StepValueKind.Entity)
        {
            found.Add(value.AsEntity());
        }
        else if (value.Kind == StepValueKind.Aggregate)
        {
            for (int i = 0; i < value.Count; i++)
            {
                value[i].AddReferencesTo(found);
            }
        }
    }

    public static bool IsWhole(this StepEntity record) => record.Model!.IsWhole(record);

    public static bool IsNumber(this StepValue value) => value.Kind is StepValueKind.Real or StepValueKind.Integer;

    /// <summary>The instances of an entity and its subtypes, or none if the release lacks the entity.</summary>
    public static IReadOnlyList<StepEntity> AllOf(this StepModel model, string entity) =>
        model.Schema.FindType(entity) is { } type ? model.All(type) : [];
}
