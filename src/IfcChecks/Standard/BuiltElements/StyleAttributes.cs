using IfcCodegen.Checks.Standard.LateBound;
using IfcCodegen.Core;

namespace IfcCodegen.Checks.Standard.BuiltElements;

/// <summary>
/// An enumeration that a door or window shares with its type, and the label that goes with the item USERDEFINED.
/// </summary>
internal sealed class StyleAttributes(string item, string label)
{
    public void CheckOccurrence(IfcObject occurrence, RuleContext context)
    {
        if (occurrence.IsTypedBy.Count == 0)
        {
            CheckLabel(occurrence, context);
        }
        else if (occurrence.TextOf(item) is { } own)
        {
            context.Report(occurrence, $"{occurrence} has a type object, and yet the {item} {own} of its own.");
        }
    }

    public void CheckLabel(StepEntity record, RuleContext context)
    {
        string? text = record.TextOf(label);
        string stated = record.TextOf(item) ?? "unset";
        if (!string.IsNullOrEmpty(text) && stated != PredefinedTypes.UserDefined)
        {
            context.Report(record, $"{record} has the {label} '{text}', but its {item} is {stated}, not USERDEFINED.");
        }
    }
}
