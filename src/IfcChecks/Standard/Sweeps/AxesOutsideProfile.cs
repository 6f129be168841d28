using IfcCodegen.Checks.Measuring;
using IfcCodegen.Core;
using IfcCodegen.Geometry;
using IfcCodegen.Geometry.Reading;

namespace IfcCodegen.Checks.Standard.Sweeps;

internal sealed class AxesOutsideProfile : MeasuringRule<IfcRevolvedAreaSolid>
{
    public override string Code => "IfcRevolvedAreaSolid.IP2";

    public override string Requirement => "The axis of a revolved solid does not pass through its profile.";

    public override string Explanation =>
        "A revolved solid passes through itself, so its volume is wrong. Keep the profile on one side of the "
        + "axis.";

    protected override void Check(IfcRevolvedAreaSolid instance, Measurer measurer)
    {
        ShapeContext reading = measurer.ReadingFor(instance);
        Transform3d axis = PlacementReader.Read(instance.Axis, reading);
        Vector2d along = axis.AxisZ.XY.Normalized();
        double precision = reading.Tolerance.Coincidence;

        // A region is connected, so the axis passes through it just if its outline has points on both sides.
        foreach (Region region in ProfileReader.ReadArea(instance.SweptArea, reading).Regions)
        {
            double[] offsets = Array.ConvertAll(region.Outline, point => Vector2d.Cross(along, point - axis.Origin.XY));
            double overlap = Math.Min(offsets.Max(), -offsets.Min());
            if (overlap > precision)
            {
                string message = $"The profile of {instance} reaches {Measurer.Format(overlap)} across the axis.";
                measurer.Context.Report(instance, message);
                return;
            }
        }
    }
}
