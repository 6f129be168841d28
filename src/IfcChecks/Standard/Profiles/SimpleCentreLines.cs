using IfcCodegen.Checks.Measuring;
using IfcCodegen.Core;
using IfcCodegen.Geometry.Reading;

namespace IfcCodegen.Checks.Standard.Profiles;

internal sealed class SimpleCentreLines : MeasuringRule<IfcCenterLineProfileDef>
{
    public override string Code => "IfcCenterLineProfileDef.IP2";

    public override string Requirement => "The centre line of a profile does not cross or touch itself.";

    public override string Explanation =>
        "A folded sheet passes through itself, so its solid and quantities are wrong. Redraw the centre line.";

    protected override void Check(IfcCenterLineProfileDef instance, Measurer measurer)
    {
        ShapeContext reading = measurer.ReadingFor(instance);
        List<Chord> chords = CurveChecks.ChordsOf(CurveReader.Read(instance.Curve, reading), reading);
        if (CurveChecks.FindSelfContact(chords, reading) is { } contact)
        {
            measurer.Context.Report(instance, $"The centre line of {instance} intersects itself: {contact}.");
        }
    }
}
