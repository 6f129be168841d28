using IfcCodegen.Core;
using IfcCodegen.Metadata;

namespace IfcCodegen.Buildings.Restructuring;

/// <summary>Gives a copy another value where a UNIQUE rule forbids the one that the target has already.</summary>
internal sealed class UniqueValues(StepModel source, StepModel target)
{
    /// <summary>
    /// The texts besides the GlobalId that a release demands to be unique. The last five are IFC2X3's.
    /// </summary>
    private static readonly (string Entity, string Attribute)[] UniqueTexts =
    [
        ("IfcApplication", "ApplicationIdentifier"),
        ("IfcPropertyEnumeration", "Name"),
        ("IfcActionRequest", "RequestID"),
        ("IfcCostSchedule", "ID"),
        ("IfcOrderAction", "ActionID"),
        ("IfcPermit", "PermitID"),
        ("IfcProjectOrder", "ID"),
    ];

    /// <summary>The records of a model whose attribute is a text. The index is that of the declaring entity.</summary>
    public static IReadOnlyList<StepEntity> Find(StepModel model, RecordKind kind, string attribute, string? text)
    {
        EntityAttribute? declared = kind.Type.FindAttribute(attribute);
        return declared is null || text is null ? [] : model.FindBy(declared, text);
    }

    public void Apply(RecordDraft draft)
    {
        const string GlobalId = nameof(IfcRoot.GlobalId);
        if (draft.Kind.Is(nameof(IfcRoot)) && IsInTarget(draft, GlobalId))
        {
            draft[GlobalId] = target.NewGlobalId();
        }

        foreach ((string entity, string attribute) in UniqueTexts)
        {
            if (draft.Kind.Is(entity) && IsInTarget(draft, attribute))
            {
                draft[attribute] = FreeText(draft.Kind, attribute, draft[attribute].AsString());
            }
        }
    }

    private bool IsInTarget(RecordDraft draft, string attribute) =>
        draft[attribute] is { Kind: StepValueKind.String } text
        && Find(target, draft.Kind, attribute, text.AsString()).Count > 0;

    private string FreeText(RecordKind kind, string attribute, string taken)
    {
        for (int number = 2; ; number++)
        {
            string text = FormattableString.Invariant($"{taken} ({number})");
            if (Find(target, kind, attribute, text).Count == 0 && Find(source, kind, attribute, text).Count == 0)
            {
                return text;
            }
        }
    }
}
