using IfcCodegen.Checks.Measuring;
using IfcCodegen.Core;
using IfcCodegen.Geometry;
using IfcCodegen.Geometry.Reading;

namespace IfcCodegen.Checks.Standard.Surfaces;

internal sealed class RevolvedCurvesOffAxis : MeasuringRule<IfcSurfaceOfRevolution>
{
    public override string Code => "IfcSurfaceOfRevolution.IP2";

    public override string Requirement => "No stretch of a revolved curve lies on the axis.";

    public override string Explanation =>
        "Part of a revolved surface is only a line, which other programs may fail to mesh. Remove that part from "
        + "the profile.";

    protected override void Check(IfcSurfaceOfRevolution instance, Measurer measurer)
    {
        ShapeContext reading = measurer.ReadingFor(instance);
        Transform3d toAxis = PlacementReader.Read(instance.AxisPosition, reading).Inverse();
        bool IsOnAxis(Vector3d point) => toAxis.Apply(point).XY.Length < reading.Tolerance.Coincidence;

        foreach (Vector3d[] path in SurfaceChecks.PathsOf(instance, reading))
        {
            foreach (Chord chord in CurveChecks.ChordsThrough(path, reading))
            {
                if (IsOnAxis(chord.Start) && IsOnAxis(chord.End))
                {
                    measurer.Context.Report(instance, $"The curve of {instance} lies on the axis {chord}.");
                    return;
                }
            }
        }
    }
}
