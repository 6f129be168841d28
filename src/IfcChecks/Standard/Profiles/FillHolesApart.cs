using IfcCodegen.Checks.Measuring;
using IfcCodegen.Core;

namespace IfcCodegen.Checks.Standard.Profiles;

internal sealed class FillHolesApart : MeasuringRule<IfcAnnotationFillArea>
{
    public override string Code => "IfcAnnotationFillArea.IP1";

    public override string Requirement => "No inner boundary of a fill area meets or encloses another.";

    public override string Explanation =>
        "Two holes in a hatched area overlap, so programs will fill it differently. Merge the holes.";

    protected override void Check(IfcAnnotationFillArea instance, Measurer measurer)
    {
        if (instance.InnerBoundaries is not { Count: > 1 } holes)
        {
            return;
        }

        var loops = new BoundaryLoops([.. holes], measurer.ReadingFor(instance));
        string? fault = loops.FindContact() ?? loops.FindNesting(mayEnclose: _ => false);
        if (fault is not null)
        {
            measurer.Context.Report(instance, $"Among the holes of {instance}, {fault}.");
        }
    }
}
