using IfcCodegen.Checks.Measuring;
using IfcCodegen.Core;
using IfcCodegen.Geometry;
using IfcCodegen.Geometry.Reading;

namespace IfcCodegen.Checks.Standard.Surfaces;

internal sealed class SimpleRevolvedSurfaces : MeasuringRule<IfcSurfaceOfRevolution>
{
    public override string Code => "IfcSurfaceOfRevolution.IP1";

    public override string Requirement => "A revolved surface does not pass through itself.";

    public override string Explanation =>
        "A surface passes through itself, so its sides are not defined and cuts with it may fail. Redraw its "
        + "profile.";

    protected override void Check(IfcSurfaceOfRevolution instance, Measurer measurer)
    {
        ShapeContext reading = measurer.ReadingFor(instance);
        Transform3d toAxis = PlacementReader.Read(instance.AxisPosition, reading).Inverse();
        foreach (Vector3d[] path in SurfaceChecks.PathsOf(instance, reading))
        {
            Vector3d[] local = Array.ConvertAll(path, toAxis.Apply);
            if (FindAxisCrossing(local, reading.Tolerance.Coincidence) is { } crossing)
            {
                measurer.Context.Report(
                    instance,
                    $"{instance} intersects itself: its curve crosses the axis after {path[crossing]}."
                );
                return;
            }

            List<Chord> chords = CurveChecks.ChordsThrough(Meridian(local), reading);
            if (CurveChecks.FindSelfContact(chords, reading) is { } contact)
            {
                measurer.Context.Report(instance, $"{instance} intersects itself. By radius and height, {contact}.");
                return;
            }
        }
    }

    /// <summary>The index of the last point before a path goes through the Z axis to its other side.</summary>
    private static int? FindAxisCrossing(Vector3d[] path, double precision)
    {
        int[] offAxis = [.. Enumerable.Range(0, path.Length).Where(i => path[i].XY.Length > precision)];
        for (int i = 1; i < offAxis.Length; i++)
        {
            var fromAbove = new Chord(path[offAxis[i - 1]].XY.At(0), path[offAxis[i]].XY.At(0));
            if (fromAbove.DistanceTo(default(Vector3d)) < precision)
            {
                return offAxis[i - 1];
            }
        }

        return null;
    }

    /// <summary>
    /// The path turned into one plane through the Z axis. A piece that passes the axis at a distance bends there, so
    /// its nearest point is added.
    /// </summary>
    private static Vector3d[] Meridian(Vector3d[] path)
    {
        static Vector3d Turned(Vector3d point) => new(point.XY.Length, point.Z, 0);

        List<Vector3d> points = [Turned(path[0])];
        for (int i = 1; i < path.Length; i++)
        {
            Vector2d along = (path[i] - path[i - 1]).XY;
            double part = -Vector2d.Dot(path[i - 1].XY, along) / along.LengthSquared;
            if (part is > 0 and < 1)
            {
                points.Add(Turned(Vector3d.Lerp(path[i - 1], path[i], part)));
            }

            points.Add(Turned(path[i]));
        }

        return [.. points];
    }
}
