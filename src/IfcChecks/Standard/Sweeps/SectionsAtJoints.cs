using IfcCodegen.Checks.Measuring;
using IfcCodegen.Core;
using IfcCodegen.Geometry;
using IfcCodegen.Geometry.Curves;
using IfcCodegen.Geometry.Reading;

namespace IfcCodegen.Checks.Standard.Sweeps;

internal sealed class SectionsAtJoints : MeasuringRule<IfcSectionedSpine>
{
    public override string Code => "IfcSectionedSpine.IP3";

    public override string Requirement =>
        "Each cross-section of a sectioned spine stands at an end of a segment of the spine.";

    public override string Explanation =>
        "A cross-section stands away from the joints of its path, so programs differ on which stretch it shapes. "
        + "Split the path there.";

    protected override void Check(IfcSectionedSpine instance, Measurer measurer)
    {
        ShapeContext reading = measurer.ReadingFor(instance);
        List<Vector3d> ends = [];
        foreach (IfcSegment segment in instance.SpineCurve.Segments)
        {
            Curve piece = CompositeCurveReader.Read(segment, reading);
            ends.Add(piece.StartPoint);
            ends.Add(piece.EndPoint);
        }

        foreach (IfcAxis2Placement3D position in instance.CrossSectionPositions)
        {
            reading.Work.Charge(ends.Count);
            Vector3d origin = PointReader.Read(position.Location, reading);
            if (!ends.Exists(end => (end - origin).Length <= reading.Tolerance.Coincidence))
            {
                measurer.Context.Report(
                    instance,
                    $"{instance} has a cross-section at {origin}, where no segment ends."
                );
                return;
            }
        }
    }
}
