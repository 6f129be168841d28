using IfcCodegen.Checks.Measuring;
using IfcCodegen.Core;

namespace IfcCodegen.Checks.Standard.Profiles;

internal sealed class FillOutlineClear : MeasuringRule<IfcAnnotationFillArea>
{
    public override string Code => "IfcAnnotationFillArea.IP2";

    public override string Requirement => "No inner boundary of a fill area meets or encloses the outer one.";

    public override string Explanation =>
        "A hole reaches over the edge of a hatched area, so programs will fill it differently. Draw it as a notch "
        + "in the outline.";

    protected override void Check(IfcAnnotationFillArea instance, Measurer measurer)
    {
        if (instance.InnerBoundaries is not { Count: > 0 } holes)
        {
            return;
        }

        var loops = new BoundaryLoops([instance.OuterBoundary, .. holes], measurer.ReadingFor(instance));
        if (loops.FindContact((first, _) => first == 0) is { } contact)
        {
            measurer.Context.Report(instance, $"In {instance}, {contact}.");
            return;
        }

        for (int hole = 1; hole < loops.Curves.Count; hole++)
        {
            if (loops.Encloses(hole, 0))
            {
                measurer.Context.Report(instance, $"The hole {loops.Curves[hole]} of {instance} encloses its outline.");
                return;
            }
        }
    }
}
