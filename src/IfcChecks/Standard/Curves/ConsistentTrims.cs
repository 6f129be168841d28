using IfcCodegen.Checks.Measuring;
using IfcCodegen.Core;
using IfcCodegen.Geometry;
using IfcCodegen.Geometry.Curves;
using IfcCodegen.Geometry.Reading;

namespace IfcCodegen.Checks.Standard.Curves;

internal sealed class ConsistentTrims : MeasuringRule<IfcTrimmedCurve>
{
    public override string Code => "IfcTrimmedCurve.IP1";

    public override string Requirement => "Where a trim has both a point and a parameter, they name the same place.";

    public override string Explanation =>
        "The end of an arc or line is given twice, at different places, so programs will draw it differently. "
        + "Report it to the maker of the exporter.";

    protected override void Check(IfcTrimmedCurve instance, Measurer measurer)
    {
        foreach (Trim trim in Trim.Both(instance))
        {
            if (trim is not (IfcCartesianPoint point, double parameter))
            {
                continue;
            }

            ShapeContext reading = measurer.ReadingFor(instance);
            Curve basis = CurveReader.Read(instance.BasisCurve, reading);
            Vector3d evaluated = basis.PointAt(basis.FromAngleUnit(parameter, reading.Radians));
            double gap = (evaluated - PointReader.Read(point)).Length;
            double precision = reading.Tolerance.Coincidence;

            // IP2 reports a point that is not on the curve at all.
            if (gap > precision && Trim.DistanceFrom(basis, point, reading.Work) <= precision)
            {
                string message =
                    $"{instance} is trimmed at {point}, but the parameter beside it gives {evaluated}, "
                    + $"{Measurer.Format(gap)} away.";
                measurer.Context.Report(instance, message);
                return;
            }
        }
    }
}
