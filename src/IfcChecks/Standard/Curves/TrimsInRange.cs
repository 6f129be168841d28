using IfcCodegen.Checks.Measuring;
using IfcCodegen.Core;
using IfcCodegen.Geometry.Curves;
using IfcCodegen.Geometry.Reading;

namespace IfcCodegen.Checks.Standard.Curves;

internal sealed class TrimsInRange : MeasuringRule<IfcTrimmedCurve>
{
    public override string Code => "IfcTrimmedCurve.IP5";

    public override string Requirement => "A parameter that trims a curve lies within its range.";

    public override string Explanation =>
        "A curve is cut beyond its end, so programs may shorten, extend or drop it. Report it to the maker of the "
        + "exporter.";

    protected override void Check(IfcTrimmedCurve instance, Measurer measurer)
    {
        if (instance.BasisCurve is IfcLine or IfcConic)
        {
            return;
        }

        ShapeContext reading = measurer.ReadingFor(instance);
        Curve basis = CurveReader.Read(instance.BasisCurve, reading);
        foreach (Trim trim in Trim.Both(instance))
        {
            if (trim.Parameter is { } value && CurveChecks.FindOutside(value, basis, reading) is { } fault)
            {
                measurer.Context.Report(instance, $"{instance} is trimmed at {fault} of {instance.BasisCurve}.");
                return;
            }
        }
    }
}
