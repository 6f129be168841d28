using IfcCodegen.Core;

namespace IfcCodegen.Checks.Standard.BuiltElements;

internal sealed class WindowPartitioning : Rule
{
    private static readonly StyleAttributes Attributes = new(
        nameof(IfcWindow.PartitioningType),
        nameof(IfcWindow.UserDefinedPartitioningType)
    );

    public override string Code => "BLT002";

    public override IfcReleases Releases => IfcReleases.Ifc4 | IfcReleases.Ifc4x3;

    public override string Requirement =>
        "A window with a type leaves PartitioningType to that type, and a UserDefinedPartitioningType goes with "
        + "USERDEFINED.";

    public override string Explanation =>
        "The window says in two places how its panels are laid out, and programs may pick either. State it once: "
        + "on the type if there is one, and as a text only for a user-defined kind.";

    public override void Check(RuleContext context)
    {
        context.CheckEach(context.Model.All<IfcWindow>(), window => Attributes.CheckOccurrence(window, context));
        context.CheckEach(context.Model.All<IfcWindowType>(), type => Attributes.CheckLabel(type, context));
    }
}
