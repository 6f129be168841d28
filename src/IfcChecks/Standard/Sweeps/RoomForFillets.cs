using IfcCodegen.Checks.Measuring;
using IfcCodegen.Core;
using IfcCodegen.Geometry.Reading;

namespace IfcCodegen.Checks.Standard.Sweeps;

internal sealed class RoomForFillets : MeasuringRule<IfcSweptDiskSolidPolygonal>
{
    public override string Code => "IfcSweptDiskSolidPolygonal.IP1";

    public override string Requirement =>
        "The fillet radius of a polygonal swept disk is at most the length of its first and last piece, and half "
        + "that of any other.";

    public override string Explanation =>
        "The bends of a pipe or bar are too wide for the straight pieces between them. Use a smaller bend radius.";

    protected override void Check(IfcSweptDiskSolidPolygonal instance, Measurer measurer)
    {
        if (instance.FilletRadius?.Value is not { } fillet)
        {
            return;
        }

        ShapeContext reading = measurer.ReadingFor(instance);
        List<Chord> chords = CurveChecks.ChordsOf(CurveReader.Read(instance.Directrix, reading), reading);
        for (int i = 0; i < chords.Count; i++)
        {
            bool isAtEnd = i == 0 || i == chords.Count - 1;
            double needed = isAtEnd ? fillet : 2 * fillet;
            if (chords[i].Along.Length < needed - reading.Tolerance.Coincidence)
            {
                string message =
                    $"The piece {chords[i]} of {instance} is too short for fillets of {Measurer.Format(fillet)}.";
                measurer.Context.Report(instance, message);
                return;
            }
        }
    }
}
