using IfcCodegen.Checks.Measuring;
using IfcCodegen.Checks.Standard.Alignments.Layouts;
using IfcCodegen.Checks.Standard.Representations;
using IfcCodegen.Core;
using IfcCodegen.Geometry;

namespace IfcCodegen.Checks.Standard.Alignments.Curves;

/// <summary>A rule that the segments of an alignment's curves join as smoothly as their Transition claims.</summary>
internal abstract class ContinuityRule : MeasuringRule<IfcAlignment>
{
    public sealed override FindingKind Kind => FindingKind.Practice;

    public sealed override IfcReleases Releases => IfcReleases.Ifc4x3;

    /// <summary>The type of the representations that are searched for curves.</summary>
    protected abstract string RepresentationType { get; }

    /// <summary>The layout whose curves are checked.</summary>
    protected abstract LayoutKind DrawnLayout { get; }

    protected sealed override void Check(IfcAlignment instance, Measurer measurer)
    {
        RuleContext context = measurer.Context;
        CurveSearch search = measurer.OfThisRun(() => new CurveSearch(context.CancellationToken));
        List<IfcCompositeCurve> curves = search.NewCurvesOf(
            instance.Representations().Where(shape => shape.TypeLabel() == RepresentationType)
        );
        context.CheckEach(curves.Where(curve => curve.DrawnLayout() == DrawnLayout), curve =>
            CheckCurve(instance, curve, measurer)
        );
    }

    /// <summary>How the tangents at a joint differ, as in <c>turns by 2 degrees</c>. Null if they agree.</summary>
    protected abstract string? DescribeKink(Joint joint, double precision);

    private void CheckCurve(IfcAlignment alignment, IfcCompositeCurve curve, Measurer measurer)
    {
        RuleContext context = measurer.Context;
        IList<IfcSegment> segments = curve.Segments;
        context.CheckEach(segments.Zip(segments.Skip(1)), pair => CheckJoint(pair.First, pair.Second));

        void CheckJoint(IfcSegment first, IfcSegment second)
        {
            IfcTransitionCode transition = first.Transition;
            if (transition == IfcTransitionCode.DISCONTINUOUS)
            {
                return;
            }

            Joint? joint = measurer.MeasureStrictly(alignment, shapes => Joint.Between(first, second, shapes));
            string? fault = joint is null ? null : FaultOf(joint.Value, transition, context.GetPrecision(first));
            if (fault is not null)
            {
                context.Report(
                    alignment,
                    $"{curve} of {alignment} {fault} from {first} to {second}, whose joint is called {transition}."
                );
            }
        }
    }

    private string? FaultOf(Joint joint, IfcTransitionCode transition, double precision)
    {
        if (joint.Gap > precision)
        {
            return Wording.Of($"jumps by {joint.Gap:G4}, more than the precision {precision},");
        }

        return transition == IfcTransitionCode.CONTINUOUS ? null : DescribeKink(joint, precision);
    }
}
