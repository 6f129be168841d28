using IfcCodegen.Checks.Measuring;
using IfcCodegen.Core;

namespace IfcCodegen.Checks.Standard.Surfaces;

internal sealed class OneEnclosingBoundary : MeasuringRule<IfcCurveBoundedSurface>
{
    public override string Code => "IfcCurveBoundedSurface.IP3";

    public override string Requirement =>
        "Only one boundary of a curve-bounded surface encloses others, and that is its outer boundary if it has "
        + "one.";

    public override string Explanation =>
        "A surface has a hole within a hole, or its outline lies in a hole. Model the island as a surface of its "
        + "own.";

    protected override void Check(IfcCurveBoundedSurface instance, Measurer measurer)
    {
        if (instance.Boundaries.Count < 2)
        {
            return;
        }

        // IP2 reports boundaries that meet.
        BoundaryLoops loops = SurfaceChecks.LoopsOf(instance, measurer.ReadingFor(instance));
        if (loops.FindContact() is not null)
        {
            return;
        }

        int[] all = [.. Enumerable.Range(0, loops.Curves.Count)];
        int outer = Array.FindIndex(all, loop => loops.Curves[loop] is IfcOuterBoundaryCurve);
        if (outer < 0)
        {
            outer = Array.FindIndex(all, loop => all.Any(other => other != loop && loops.Encloses(loop, other)));
        }

        if (loops.FindNesting(mayEnclose: loop => loop == outer) is { } nesting)
        {
            measurer.Context.Report(instance, $"In {instance}, {nesting}, which only {loops.Curves[outer]} may do.");
        }
    }
}
