using IfcCodegen.Checks.Rules;
using IfcCodegen.Core;

namespace IfcCodegen.Checks.Standard.HalfSpaces;

internal sealed class CutBoundariesOfLinesAndArcs : Proposition<IfcPolygonalBoundedHalfSpace>
{
    public override string Code => "IfcPolygonalBoundedHalfSpace.IP2";

    public override string Requirement =>
        "A composite boundary of a half space has only polylines, trimmed lines and circular arcs.";

    public override string Explanation =>
        "The outline of a cut has a curve of a kind that other programs need not support, so the cut may be lost. "
        + "Report it to the maker of the exporter.";

    protected override void Check(IfcPolygonalBoundedHalfSpace instance, RuleContext context)
    {
        foreach (IfcSegment segment in (instance.PolygonalBoundary as IfcCompositeCurve)?.Segments ?? [])
        {
            IfcCurve? parent = (segment as IfcCompositeCurveSegment)?.ParentCurve;
            if (parent is not (IfcPolyline or IfcTrimmedCurve { BasisCurve: IfcLine or IfcCircle }))
            {
                context.Report(
                    instance,
                    $"The boundary of {instance} has {segment}, which is no line or circular arc."
                );
                return;
            }
        }
    }
}
