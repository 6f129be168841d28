using IfcCodegen.Checks.Measuring;
using IfcCodegen.Core;
using IfcCodegen.Geometry;
using IfcCodegen.Geometry.Curves;
using IfcCodegen.Geometry.Reading;

namespace IfcCodegen.Checks.Standard.Sweeps;

internal sealed class RoomForDisk : MeasuringRule<IfcSweptDiskSolid>
{
    public override string Code => "IfcSweptDiskSolid.IP2";

    public override string Requirement =>
        "Each bend in the directrix of a swept disk is wider than the disk, and each straight piece is long "
        + "enough for its mitres.";

    public override string Explanation =>
        "A pipe or bar bends more tightly than its thickness allows, so it passes through itself. Widen the bend, "
        + "or lengthen the short piece.";

    protected override void Check(IfcSweptDiskSolid instance, Measurer measurer)
    {
        ShapeContext reading = measurer.ReadingFor(instance);
        Curve path = SweptPath.Of(instance, reading);
        double radius = instance.Radius.Value;
        double precision = reading.Tolerance.Coincidence;

        // Fillets take the place of mitres, and IfcSweptDiskSolidPolygonal.IP1 asks whether they fit.
        bool hasMitres = instance is not IfcSweptDiskSolidPolygonal { FilletRadius.Value: > 0 };
        List<double> samples = path.Sample(reading.Tolerance, reading.Work);
        for (int i = 1; i < samples.Count; i++)
        {
            var chord = new Chord(path.PointAt(samples[i - 1], Side.After), path.PointAt(samples[i], Side.Before));
            double length = chord.Along.Length;
            if (length < precision)
            {
                continue;
            }

            Vector3d first = path.TangentAt(samples[i - 1], Side.After);
            Vector3d last = path.TangentAt(samples[i], Side.Before);
            double turn = (last - first).Length;
            string? fault = null;
            if (turn > Tangents.MaxSineOfParallel)
            {
                // On an arc, the chord and the difference of the unit tangents are in the ratio of its radius.
                double bend = length / turn;
                fault = bend <= radius + precision ? $"bends with a radius of {Measurer.Format(bend)}" : null;
            }
            else if (hasMitres)
            {
                Vector3d before = i > 1 ? path.TangentAt(samples[i - 1], Side.Before) : first;
                Vector3d after = i + 1 < samples.Count ? path.TangentAt(samples[i], Side.After) : last;
                double needed = radius * (MitreSlope(first, after) - MitreSlope(first, before)).Length;
                fault =
                    length < needed - precision
                        ? $"is shorter than the {Measurer.Format(needed)} that its mitres take"
                        : null;
            }

            if (fault is not null)
            {
                string message =
                    $"{instance} has a radius of {Measurer.Format(radius)}, but its piece {chord} {fault}.";
                measurer.Context.Report(instance, message);
                return;
            }
        }
    }

    /// <summary>How far the mitre with a neighbour leans along a piece, for each unit across it.</summary>
    private static Vector3d MitreSlope(Vector3d along, Vector3d neighbour)
    {
        Vector3d normal = along + neighbour;
        double lean = Vector3d.Dot(normal, along);

        // A path that turns straight back has no mitre, and IP3 reports it.
        return lean < Tangents.MaxSineOfParallel ? default : (normal / lean) - along;
    }
}
