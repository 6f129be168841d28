using IfcCodegen.Checks.Measuring;
using IfcCodegen.Core;
using IfcCodegen.Geometry.Curves;
using IfcCodegen.Geometry.Reading;

namespace IfcCodegen.Checks.Standard.Curves;

internal sealed class TrimPointsOnBasis : MeasuringRule<IfcTrimmedCurve>
{
    public override string Code => "IfcTrimmedCurve.IP2";

    public override string Requirement => "A point that trims a curve lies on it.";

    public override string Explanation =>
        "The end of an arc or line lies beside it, so programs must guess where it stops. Report it to the maker "
        + "of the exporter.";

    protected override void Check(IfcTrimmedCurve instance, Measurer measurer)
    {
        foreach (Trim trim in Trim.Both(instance))
        {
            if (trim.Point is not { } point)
            {
                continue;
            }

            ShapeContext reading = measurer.ReadingFor(instance);
            Curve basis = CurveReader.Read(instance.BasisCurve, reading);
            double distance = Trim.DistanceFrom(basis, point, reading.Work);
            if (distance > reading.Tolerance.Coincidence)
            {
                string message =
                    $"{instance} is trimmed at {point}, {Measurer.Format(distance)} from {instance.BasisCurve}.";
                measurer.Context.Report(instance, message);
                return;
            }
        }
    }
}
