using IfcCodegen.Checks.Rules;
using IfcCodegen.Core;

namespace IfcCodegen.Checks.Standard.Curves;

internal sealed class FiniteCurves : Rule
{
    public override string Code => "IfcBoundedCurve.IP1";

    public override FindingKind Kind => FindingKind.Proposition;

    public override string Requirement => "A bounded curve has a finite length, so it is not built on itself.";

    public override string Explanation =>
        "A curve is made of itself and never ends, so it cannot be drawn and may hang other programs. Report it "
        + "to the maker of the exporter.";

    public override void Check(RuleContext context)
    {
        var search = new CycleSearch<IfcCurve>(PartsOf);
        IEnumerable<IfcCurve> composite = context.Model.All<IfcCompositeCurve>();
        context.CheckEach(composite.Concat(context.Model.All<IfcTrimmedCurve>()), CheckCurve);

        void CheckCurve(IfcCurve start)
        {
            foreach ((StepEntity link, IfcCurve curve) in search.From(start))
            {
                context.Report(curve, $"{curve} never ends, because it is built on itself through {link}.");
            }
        }
    }

    private static IEnumerable<(StepEntity, IfcCurve)> PartsOf(IfcCurve curve)
    {
        if (BasisOf(curve) is { } basis)
        {
            yield return (curve, basis);
        }

        foreach (IfcSegment segment in (curve as IfcCompositeCurve)?.Segments ?? [])
        {
            if (BasisOf(segment) is { } parent)
            {
                yield return (segment, parent);
            }
        }
    }

    private static IfcCurve? BasisOf(StepEntity item) =>
        item switch
        {
            IfcTrimmedCurve trimmed => trimmed.BasisCurve,
            IfcOffsetCurve offset => offset.BasisCurve,
            IfcGradientCurve gradient => gradient.BaseCurve,
            IfcSegmentedReferenceCurve canted => canted.BaseCurve,
            IfcPcurve drawn => drawn.ReferenceCurve,
            IfcSurfaceCurve onSurface => onSurface.Curve3D,
            IfcCompositeCurveSegment plain => plain.ParentCurve,
            IfcCurveSegment placed => placed.ParentCurve,
            _ => null,
        };
}
