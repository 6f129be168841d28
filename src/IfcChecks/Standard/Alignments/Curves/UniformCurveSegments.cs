using IfcCodegen.Checks.Standard.Alignments.Layouts;
using IfcCodegen.Checks.Standard.Representations;
using IfcCodegen.Core;

namespace IfcCodegen.Checks.Standard.Alignments.Curves;

internal sealed class UniformCurveSegments : Rule<IfcAlignment>
{
    public override string Code => "ALS011";

    public override IfcReleases Releases => IfcReleases.Ifc4x3;

    public override string Requirement =>
        "The segments of an alignment's curve are all of one entity, which for heights and cant is "
        + "IfcCurveSegment.";

    public override string Explanation =>
        "The alignment's curve mixes pieces that are placed and measured in different ways, which programs may "
        + "join wrongly. Have the exporter use one form.";

    protected override void Check(IfcAlignment instance, RuleContext context)
    {
        List<IfcCompositeCurve> curves = [];
        foreach (IfcCompositeCurve curve in instance.Items().OfType<IfcCompositeCurve>())
        {
            if (curve.DrawnLayout() is not null)
            {
                curves.Add(curve);
            }

            if (curve.Base() is IfcCompositeCurve plan && plan.IsPlainComposite())
            {
                curves.Add(plan);
            }
        }

        foreach (IfcCompositeCurve curve in curves.Distinct())
        {
            IList<IfcSegment> segments = curve.Segments;
            string? expected = curve.IsPlainComposite()
                ? segments.FirstOrDefault()?.EntityName
                : nameof(IfcCurveSegment);
            IfcSegment? other = segments.FirstOrDefault(segment => segment.EntityName != expected);
            if (other is not null)
            {
                context.Report(instance, $"{curve} of {instance} has {other} where it needs an {expected}.");
            }
        }
    }
}
