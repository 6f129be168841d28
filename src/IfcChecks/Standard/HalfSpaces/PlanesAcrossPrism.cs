using IfcCodegen.Checks.Measuring;
using IfcCodegen.Core;
using IfcCodegen.Geometry;
using IfcCodegen.Geometry.Reading;

namespace IfcCodegen.Checks.Standard.HalfSpaces;

internal sealed class PlanesAcrossPrism : MeasuringRule<IfcPolygonalBoundedHalfSpace>
{
    public override string Code => "IfcPolygonalBoundedHalfSpace.IP4";

    public override string Requirement =>
        "The base plane of a polygonal bounded half space is not parallel to the Z axis of its position.";

    public override string Explanation =>
        "The plane of a cut runs along the prism that limits it, so programs differ on what it removes. Report it "
        + "to the maker of the exporter.";

    protected override void Check(IfcPolygonalBoundedHalfSpace instance, Measurer measurer)
    {
        if (instance.BaseSurface is not IfcPlane plane)
        {
            return;
        }

        Vector3d normal = PointReader.OptionalDirection(plane.Position.Axis) ?? Vector3d.UnitZ;
        Vector3d axis = PointReader.OptionalDirection(instance.Position.Axis) ?? Vector3d.UnitZ;
        if (Math.Abs(Vector3d.Dot(normal, axis)) < Tangents.MaxSineOfParallel)
        {
            measurer.Context.Report(
                instance,
                $"The normal of {plane} is at a right angle to the Z axis of {instance}."
            );
        }
    }
}
