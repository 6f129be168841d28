using IfcCodegen.Checks.Measuring;
using IfcCodegen.Core;
using IfcCodegen.Geometry.Reading;

namespace IfcCodegen.Checks.Standard.Outlines;

internal sealed class SimpleProfileCurves : MeasuringRule<IfcArbitraryClosedProfileDef>
{
    public override string Code => "SWE001";

    public override Severity Severity => Severity.Error;

    public override string Requirement => "No curve of a closed profile crosses or touches itself.";

    public override string Explanation =>
        "The outline of a cross-section or slab crosses or touches itself, so its inside is not defined and its "
        + "quantities may be wrong. Redraw the sketch as a simple loop.";

    protected override void Check(IfcArbitraryClosedProfileDef instance, Measurer measurer)
    {
        CheckCurve(instance, instance.OuterCurve, measurer);
        if (instance is IfcArbitraryProfileDefWithVoids holed)
        {
            foreach (IfcCurve hole in holed.InnerCurves)
            {
                CheckCurve(instance, hole, measurer);
            }
        }
    }

    private static void CheckCurve(IfcProfileDef profile, IfcCurve curve, Measurer measurer)
    {
        if (curve is IfcConic)
        {
            return;
        }

        ShapeContext reading = measurer.ReadingFor(curve);
        List<Chord> chords = [];
        if (curve is IfcCompositeCurve composite)
        {
            // Read one by one, so that no chord bridges a gap and parts two segments that are neighbours.
            foreach (IfcSegment segment in composite.Segments)
            {
                Chord.AddCurve(chords, CompositeCurveReader.Read(segment, reading), reading);
            }
        }
        else
        {
            Chord.AddCurve(chords, CurveReader.Read(curve, reading), reading);
        }

        if (measurer.CrossingsAt(reading.Tolerance.Coincidence).InBoundary(chords) is { } crossing)
        {
            measurer.Context.Report(profile, $"The curve {curve} of {profile} intersects itself: {crossing}.");
        }
    }
}
