namespace IfcCodegen.Migration;

/// <summary>Keeps what an object is in the attribute that IFC has for kinds that it does not list.</summary>
internal static class TypeLabels
{
    private const int MaxLabelLength = 255;

    private static readonly string[] Attributes = ["ObjectType", "ElementType", "UserDefinedType"];

    /// <summary>Whether the record has such an attribute, and the source leaves it empty.</summary>
    public static bool IsFree(RecordDraft draft) =>
        AttributeOf(draft) is { } attribute && TextOf(draft.Source, attribute).Length == 0;

    public static void Write(RecordDraft draft)
    {
        if (AttributeOf(draft) is not { } attribute)
        {
            return;
        }

        string own = TextOf(draft.Result, attribute);
        string label = draft.UserDefinedType ?? own;
        bool hidesKind = Equivalents.IsLastResort(draft.Plan.Target) || label.Length == 0;
        if (IsStandIn(draft) && hidesKind)
        {
            label = label.Length == 0 ? draft.Source.EntityName : $"{draft.Source.EntityName}: {label}";
        }

        if (label != own && label.Length <= MaxLabelLength)
        {
            draft.Attribute = attribute;
            draft.Result.SetValue(attribute, label);
            draft.Changed($"{attribute} now says what kind of object it was.");
        }
    }

    private static bool IsStandIn(RecordDraft draft) =>
        draft.Source.EntityName != draft.Plan.Target.Name
        && !Equivalents.IsVariant(draft.Plan.Source)
        && !Equivalents.IsVariant(draft.Plan.Target);

    private static string? AttributeOf(RecordDraft draft) =>
        Array.Find(Attributes, name => draft.Plan.Target.ExplicitAttribute(name) is not null);

    private static string TextOf(StepEntity record, string attribute)
    {
        StepValue value = record.ValueOrUnset(attribute);
        return value.Kind == StepValueKind.String ? value.AsString() : "";
    }
}
