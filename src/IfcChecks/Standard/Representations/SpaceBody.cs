using IfcCodegen.Core;

namespace IfcCodegen.Checks.Standard.Representations;

internal sealed class SpaceBody : Rule<IfcSpace>
{
    public override string Code => "GEM002";

    public override FindingKind Kind => FindingKind.Proposition;

    public override Severity Severity => Severity.Error;

    public override string Requirement =>
        "A space has a 'Body' of the type 'SweptSolid', 'Clipping', 'Brep' or 'Tessellation', and with a 'Brep' "
        + "also a 'FootPrint'.";

    public override string Explanation =>
        "Programs that measure rooms or simulate them need each room's volume in a plain form. Export the room "
        + "with its 3D shape and, where that is a free form, with its outline on the floor.";

    protected override void Check(IfcSpace instance, RuleContext context)
    {
        IList<IfcRepresentation> representations = instance.Representations();
        IfcRepresentation[] bodies = [.. representations.Where(shape => shape.Identifier() == "Body")];
        if (bodies.Length == 0)
        {
            context.Report(instance, $"{instance} has no 'Body' representation.");
            return;
        }

        if (!bodies.Any(body => body.TypeLabel() is "SweptSolid" or "Clipping" or "Brep" or "Tessellation"))
        {
            string type = ProductShapes.Describe("type", bodies[0].TypeLabel());
            context.Report(instance, $"The body {bodies[0]} of {instance} has {type}, which a space may not have.");
            return;
        }

        IfcRepresentation? brep = Array.Find(bodies, body => body.TypeLabel() == "Brep");
        if (brep is not null && !representations.Any(shape => shape.Identifier() == "FootPrint"))
        {
            context.Report(instance, $"{instance} has the 'Brep' body {brep}, but no 'FootPrint' representation.");
        }
    }
}
