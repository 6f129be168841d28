using IfcCodegen.Checks.Measuring;
using IfcCodegen.Core;
using IfcCodegen.Geometry;
using IfcCodegen.Geometry.Curves;
using IfcCodegen.Geometry.Reading;

namespace IfcCodegen.Checks.Standard.Surfaces;

internal sealed class BoundedSurfacesWithArea : MeasuringRule<IfcBoundedSurface>
{
    public override string Code => "IfcBoundedSurface.IP1";

    public override string Requirement => "A bounded surface has an area.";

    public override string Explanation =>
        "A surface has collapsed into a line, so nothing of it can be seen. Remove it from the model.";

    protected override void Check(IfcBoundedSurface instance, Measurer measurer)
    {
        ShapeContext reading = measurer.ReadingFor(instance);
        List<Vector3d> points = [];
        if (instance is IfcBSplineSurface spline)
        {
            points.AddRange(spline.ControlPointsList.SelectMany(row => PointReader.Read(row, reading.Work)));
        }
        else if (instance is IfcCurveBoundedPlane plane)
        {
            // IP2 reports a boundary without ends.
            Curve boundary = CurveReader.Read(plane.OuterBoundary, reading);
            points = boundary.IsBounded ? boundary.Tessellate(reading.Tolerance, reading.Work) : [];
        }

        if (points.Count > 0 && CurveChecks.AreInLine(points, reading.Tolerance.Coincidence))
        {
            measurer.Context.Report(
                instance,
                $"{instance} has no area: its points lie on one line through {points[0]}."
            );
        }
    }
}
