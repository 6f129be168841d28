using IfcCodegen.Checks.Measuring;
using IfcCodegen.Core;
using IfcCodegen.Geometry;
using IfcCodegen.Geometry.Reading;

namespace IfcCodegen.Checks.Standard.Curves;

internal sealed class TrimsInSense : MeasuringRule<IfcTrimmedCurve>
{
    public override string Code => "IfcTrimmedCurve.IP3";

    public override string Requirement =>
        "On an open curve, SenseAgreement is true just if the first trim has the lower parameter.";

    public override string Explanation =>
        "A line is said to run one way while its ends say the other, so programs may reverse or drop it. Report "
        + "it to the maker of the exporter.";

    protected override void Check(IfcTrimmedCurve instance, Measurer measurer)
    {
        if (instance.BasisCurve is IfcConic || !Trim.RunAgainstSense(instance))
        {
            return;
        }

        if (!CurveReader.Read(instance.BasisCurve, measurer.ReadingFor(instance)).IsClosed)
        {
            Trim[] trims = Trim.Both(instance);
            string range = Wording.Of($"from {trims[0].Parameter} to {trims[1].Parameter}");
            measurer.Context.Report(instance, $"{instance} runs {range}, against its SenseAgreement.");
        }
    }
}
