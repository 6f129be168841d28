using IfcCodegen.Checks.Measuring;
using IfcCodegen.Core;
using IfcCodegen.Geometry.Curves;
using IfcCodegen.Geometry.Reading;

namespace IfcCodegen.Checks.Standard.Sweeps;

/// <summary>The part of its directrix that a solid is swept along.</summary>
internal static class SweptPath
{
    public static Curve Of(IfcSweptDiskSolid disk, ShapeContext reading)
    {
        Curve whole = CurveReader.Read(disk.Directrix, reading);
        return DirectrixReader.Limit(disk, whole, disk.Directrix, disk.StartParam, disk.EndParam, reading);
    }

    public static Curve Of(IfcDirectrixCurveSweptAreaSolid solid, ShapeContext reading)
    {
        Curve whole = CurveReader.Read(solid.Directrix, reading);
        return DirectrixReader.Limit(solid, whole, solid.Directrix, solid.StartParam, solid.EndParam, reading);
    }

    public static void ReportSelfContact(StepEntity sweep, Curve path, ShapeContext reading, RuleContext context)
    {
        if (
            path is not Line
            && CurveChecks.FindSelfContact(CurveChecks.ChordsOf(path, reading), reading) is { } contact
        )
        {
            context.Report(sweep, $"The directrix of {sweep} intersects itself: {contact}.");
        }
    }
}
