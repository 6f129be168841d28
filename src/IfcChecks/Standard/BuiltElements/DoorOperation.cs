using IfcCodegen.Core;

namespace IfcCodegen.Checks.Standard.BuiltElements;

internal sealed class DoorOperation : Rule
{
    private static readonly StyleAttributes Attributes = new(
        nameof(IfcDoor.OperationType),
        nameof(IfcDoor.UserDefinedOperationType)
    );

    public override string Code => "BLT001";

    public override IfcReleases Releases => IfcReleases.Ifc4 | IfcReleases.Ifc4x3;

    public override string Requirement =>
        "A door with a type leaves OperationType to that type, and a UserDefinedOperationType goes with USERDEFINED.";

    public override string Explanation =>
        "The door says in two places how it opens, and programs may pick either. State it once: on the type if "
        + "there is one, and as a text only for a user-defined kind.";

    public override void Check(RuleContext context)
    {
        context.CheckEach(context.Model.All<IfcDoor>(), door => Attributes.CheckOccurrence(door, context));
        context.CheckEach(context.Model.All<IfcDoorType>(), type => Attributes.CheckLabel(type, context));
    }
}
