using IfcCodegen.Checks.Rules;
using IfcCodegen.Core;

namespace IfcCodegen.Checks.Standard.HalfSpaces;

internal sealed class ElementaryBaseSurfaces : Proposition<IfcHalfSpaceSolid>
{
    public override string Code => "IfcHalfSpaceSolid.IP2";

    public override string Requirement =>
        "The base surface of a half space is an elementary surface, which has no edge.";

    public override string Explanation =>
        "The surface that cuts a solid is of a kind that other programs need not support, so the cut may be lost. "
        + "Report it to the maker of the exporter.";

    protected override void Check(IfcHalfSpaceSolid instance, RuleContext context)
    {
        // IfcPolygonalBoundedHalfSpace.IP3 asks for more, and a WHERE rule reports a bounded surface in a box.
        bool isReportedElsewhere =
            instance is IfcPolygonalBoundedHalfSpace or IfcBoxedHalfSpace { BaseSurface: IfcCurveBoundedPlane };
        if (!isReportedElsewhere && instance.BaseSurface is not IfcElementarySurface)
        {
            context.Report(instance, $"The base surface of {instance}, {instance.BaseSurface}, is not elementary.");
        }
    }
}
