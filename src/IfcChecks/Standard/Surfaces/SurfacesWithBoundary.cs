using IfcCodegen.Checks.Measuring;
using IfcCodegen.Core;
using IfcCodegen.Geometry.Reading;
using IfcCodegen.Geometry.Surfaces;

namespace IfcCodegen.Checks.Standard.Surfaces;

internal sealed class SurfacesWithBoundary : MeasuringRule<IfcBoundedSurface>
{
    public override string Code => "IfcBoundedSurface.IP2";

    public override string Requirement => "A bounded surface has curves that bound it.";

    public override string Explanation =>
        "Nothing says where a surface stops, so it cannot be drawn. Report it to the maker of the exporter.";

    protected override void Check(IfcBoundedSurface instance, Measurer measurer)
    {
        if (instance is IfcCurveBoundedPlane { OuterBoundary: not (IfcBoundedCurve or IfcConic) } plane)
        {
            if (!CurveReader.Read(plane.OuterBoundary, measurer.ReadingFor(plane)).IsBounded)
            {
                measurer.Context.Report(plane, $"The outer boundary of {plane}, {plane.OuterBoundary}, has no ends.");
            }
        }
        else if (instance is IfcCurveBoundedSurface { ImplicitOuter.Value: true } bounded)
        {
            Surface basis = SurfaceReader.Read(bounded.BasisSurface, measurer.ReadingFor(bounded));
            if (bounded.BasisSurface is not IfcBoundedSurface && !(basis.U.IsBounded && basis.V.IsBounded))
            {
                string message = $"{bounded} takes its outer boundary from {bounded.BasisSurface}, which has none.";
                measurer.Context.Report(bounded, message);
            }
        }
    }
}
