using IfcCodegen.Checks.Measuring;
using IfcCodegen.Core;
using IfcCodegen.Geometry;
using IfcCodegen.Geometry.Reading;

namespace IfcCodegen.Checks.Standard.Slips;

/// <summary>Before IFC 4.3, IfcSameAxis2Placement compares the first location with itself.</summary>
internal sealed class ContextsAtOneOrigin : MeasuringRule<IfcGeometricRepresentationContext>
{
    /// <summary>What the schema's IfcSameValue takes if a context has no precision.</summary>
    private const double DefaultEpsilon = 1e-6;

    public override string Code => "IfcRepresentationContextSameWCS.Location";

    public override IfcReleases Releases => IfcReleases.Ifc2x3 | IfcReleases.Ifc4;

    public override string Requirement => "The world coordinate systems of all contexts have one origin.";

    public override string Explanation =>
        "The model and its plans are drawn from different origins, so programs may show them shifted against each "
        + "other. Report it to the maker of the exporter.";

    protected override void Check(IfcGeometricRepresentationContext instance, Measurer measurer)
    {
        IfcGeometricRepresentationContext first = measurer.OfThisRun(() => Select(measurer).First());
        if (instance.WorldCoordinateSystem is not IfcPlacement { Location: IfcCartesianPoint own })
        {
            return;
        }

        if (first.WorldCoordinateSystem is not IfcPlacement { Location: IfcCartesianPoint common })
        {
            return;
        }

        // As IfcSameCartesianPoint does it: by coordinate, within the precision of the first context.
        Vector3d shift = PointReader.Read(own) - PointReader.Read(common);
        double widest = Math.Max(Math.Abs(shift.X), Math.Max(Math.Abs(shift.Y), Math.Abs(shift.Z)));
        if (widest > (first.Precision?.Value ?? DefaultEpsilon))
        {
            measurer.Context.Report(instance, $"The origin of {instance} is shifted by {shift} from that of {first}.");
        }
    }

    protected override IEnumerable<IfcGeometricRepresentationContext> Select(Measurer measurer) =>
        measurer
            .Context.Model.All<IfcGeometricRepresentationContext>()
            .Where(context => context is not IfcGeometricRepresentationSubContext);
}
