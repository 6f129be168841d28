using IfcCodegen.Checks.Measuring;
using IfcCodegen.Core;
using IfcCodegen.Geometry.Reading;

namespace IfcCodegen.Checks.Standard.Sweeps;

internal sealed class SimpleDiskPaths : MeasuringRule<IfcSweptDiskSolid>
{
    public override string Code => "IfcSweptDiskSolid.IP3";

    public override string Requirement => "The directrix of a swept disk does not cross or touch itself.";

    public override string Explanation =>
        "The path of a swept shape crosses itself or runs back over itself, so the shape passes through itself. "
        + "Redraw the path.";

    protected override void Check(IfcSweptDiskSolid instance, Measurer measurer)
    {
        ShapeContext reading = measurer.ReadingFor(instance);
        SweptPath.ReportSelfContact(instance, SweptPath.Of(instance, reading), reading, measurer.Context);
    }
}
