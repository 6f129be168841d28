using IfcCodegen.Checks.Measuring;
using IfcCodegen.Core;
using IfcCodegen.Geometry.Curves;
using IfcCodegen.Geometry.Reading;

namespace IfcCodegen.Checks.Standard.Curves;

internal sealed class PointsWithinCurve : MeasuringRule<IfcPointOnCurve>
{
    public override string Code => "IfcPointOnCurve.IP1";

    public override string Requirement => "The parameter of a point on a curve lies within the range of that curve.";

    public override string Explanation =>
        "A point is placed beyond the end of its curve, so programs will put it in different places. Move it onto "
        + "the curve.";

    protected override void Check(IfcPointOnCurve instance, Measurer measurer)
    {
        ShapeContext reading = measurer.ReadingFor(instance);
        Curve basis = CurveReader.Read(instance.BasisCurve, reading);
        if (CurveChecks.FindOutside(instance.PointParameter.Value, basis, reading) is { } fault)
        {
            measurer.Context.Report(instance, $"{instance} has the parameter {fault} of {instance.BasisCurve}.");
        }
    }
}
