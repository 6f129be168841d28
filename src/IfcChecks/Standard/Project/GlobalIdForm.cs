using IfcCodegen.Core;

namespace IfcCodegen.Checks.Standard.Project;

internal sealed class GlobalIdForm : Rule<IfcRoot>
{
    public override string Code => "PJS003";

    public override string Requirement =>
        "A GlobalId has 22 of the characters 0-9, A-Z, a-z, _ and $, and starts with 0 to 3.";

    public override string Explanation =>
        "The identifier is not a GUID in IFC's form, so other programs may refuse the object or lose track of it. "
        + "Have the exporter assign a new one.";

    protected override void Check(IfcRoot instance, RuleContext context)
    {
        // The schema's own checks report a GlobalId that is unset or no text.
        StepValue globalId = instance.GetValue(nameof(IfcRoot.GlobalId));
        if (globalId.Kind == StepValueKind.String && !IfcGuid.TryToGuid(globalId.AsString(), out _))
        {
            context.Report(instance, $"{instance} has the malformed GlobalId {globalId}.");
        }
    }
}
