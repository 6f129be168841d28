using IfcCodegen.Checks.Measuring;
using IfcCodegen.Core;
using IfcCodegen.Geometry;
using IfcCodegen.Geometry.Curves;
using IfcCodegen.Geometry.Reading;

namespace IfcCodegen.Checks.Standard.Curves;

internal sealed class DistinctTrims : MeasuringRule<IfcTrimmedCurve>
{
    public override string Code => "IfcTrimmedCurve.IP4";

    public override string Requirement =>
        "The two parameters that trim a curve differ, and on a closed curve by other than whole turns.";

    public override string Explanation =>
        "An arc or line starts and ends at the same place, so programs may draw all of the circle or nothing. Use "
        + "a whole circle or two arcs, or remove it.";

    protected override void Check(IfcTrimmedCurve instance, Measurer measurer)
    {
        if (Trim.Of(instance.Trim1).Parameter is not { } first || Trim.Of(instance.Trim2).Parameter is not { } second)
        {
            return;
        }

        ShapeContext reading = measurer.ReadingFor(instance);
        Curve basis = CurveReader.Read(instance.BasisCurve, reading);
        double from = basis.FromAngleUnit(first, reading.Radians);
        double span = basis.FromAngleUnit(second, reading.Radians) - from;
        if (basis.Period is { } period)
        {
            span = Math.IEEERemainder(span, period);
        }

        if (
            span == 0
            || Math.Abs(basis.DistanceAt(from + span) - basis.DistanceAt(from)) < reading.Tolerance.Coincidence
        )
        {
            string message = Wording.Of($"{instance} is trimmed at {first} and {second}");
            measurer.Context.Report(instance, $"{message}, which are one place on {instance.BasisCurve}.");
        }
    }
}
