using IfcCodegen.Checks.Rules;
using IfcCodegen.Core;

namespace IfcCodegen.Checks.Standard.HalfSpaces;

internal sealed class PlanarBaseSurfaces : Proposition<IfcPolygonalBoundedHalfSpace>
{
    public override string Code => "IfcPolygonalBoundedHalfSpace.IP3";

    public override string Requirement => "The base surface of a polygonal bounded half space is a plane.";

    public override string Explanation =>
        "The surface that cuts a solid is of a kind that other programs need not support, so the cut may be lost. "
        + "Report it to the maker of the exporter.";

    protected override void Check(IfcPolygonalBoundedHalfSpace instance, RuleContext context)
    {
        if (instance.BaseSurface is not IfcPlane)
        {
            context.Report(instance, $"The base surface of {instance}, {instance.BaseSurface}, is not a plane.");
        }
    }
}
