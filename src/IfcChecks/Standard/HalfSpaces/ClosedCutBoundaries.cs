using IfcCodegen.Checks.Measuring;
using IfcCodegen.Core;

namespace IfcCodegen.Checks.Standard.HalfSpaces;

internal sealed class ClosedCutBoundaries : MeasuringRule<IfcPolygonalBoundedHalfSpace>
{
    public override string Code => "IfcPolygonalBoundedHalfSpace.IP1";

    public override string Requirement => "The boundary of a polygonal bounded half space is closed.";

    public override string Explanation =>
        "The outline of a cut has a gap, so other programs must guess how to close it. Report it to the maker of "
        + "the exporter.";

    protected override void Check(IfcPolygonalBoundedHalfSpace instance, Measurer measurer)
    {
        if (CurveChecks.FindOpening(instance.PolygonalBoundary, measurer) is { } opening)
        {
            measurer.Context.Report(
                instance,
                $"The boundary {instance.PolygonalBoundary} of {instance} is not closed: {opening}."
            );
        }
    }
}
