using IfcCodegen.Checks.Measuring;
using IfcCodegen.Core;
using IfcCodegen.Geometry;
using IfcCodegen.Geometry.Reading;

namespace IfcCodegen.Checks.Standard.Grids;

internal sealed class AxesCrossOnce : MeasuringRule<IfcGrid>
{
    public override string Code => "IfcGrid.IP2";

    public override string Requirement => "No two axes of a grid cross twice.";

    public override string Explanation =>
        "Two grid lines cross in two places, so what is placed at their crossing may end up at either. Split one "
        + "of them.";

    protected override void Check(IfcGrid instance, Measurer measurer)
    {
        ShapeContext reading = measurer.ReadingFor(instance);
        List<GridLine> lines = GridLine.Of(instance, reading);
        foreach (GridLine curved in lines.Where(line => !line.IsStraight))
        {
            foreach (GridLine other in lines.Where(line => line.Axis != curved.Axis))
            {
                if (
                    FindTwoCrossings(curved.Chords, other.ChordsPast(curved), reading) is
                    (Vector3d first, Vector3d second)
                )
                {
                    string message =
                        $"In {instance}, {curved.Axis} and {other.Axis} cross near {first} and near {second}.";
                    measurer.Context.Report(instance, message);
                    return;
                }
            }
        }
    }

    private static (Vector3d, Vector3d)? FindTwoCrossings(List<Chord> curved, List<Chord> other, ShapeContext reading)
    {
        double precision = reading.Tolerance.Coincidence;
        using var tree = new BoxTree([.. other.Select(chord => chord.Box)]);
        reading.Work.Charge(other.Count);
        List<int> near = [];
        Vector3d? first = null;
        foreach (Chord chord in curved)
        {
            tree.Find(chord.Box, precision, near, reading.Work);
            foreach (int index in near)
            {
                if (chord.DistanceTo(other[index]) >= precision)
                {
                    continue;
                }

                // Both chords at a vertex find a crossing that lies there.
                Vector3d crossing = CrossingOf(chord, other[index]);
                first ??= crossing;
                if ((crossing - first.Value).Length > reading.Tolerance.Deflection)
                {
                    return (first.Value, crossing);
                }
            }
        }

        return null;
    }

    private static Vector3d CrossingOf(Chord chord, Chord other)
    {
        if (Tangents.AreParallel(chord.Along.Normalized(), other.Along.Normalized()))
        {
            return other.NearestTo(chord.Start);
        }

        double part =
            Vector2d.Cross((other.Start - chord.Start).XY, other.Along.XY)
            / Vector2d.Cross(chord.Along.XY, other.Along.XY);
        return Vector3d.Lerp(chord.Start, chord.End, Math.Clamp(part, 0, 1));
    }
}
