using IfcCodegen.Checks.Measuring;
using IfcCodegen.Core;
using IfcCodegen.Geometry;
using IfcCodegen.Geometry.Reading;
using IfcCodegen.Geometry.Surfaces;

namespace IfcCodegen.Checks.Standard.HalfSpaces;

internal sealed class DividedEnclosures : MeasuringRule<IfcBoxedHalfSpace>
{
    public override string Code => "IfcHalfSpaceSolid.IP1";

    public override string Requirement => "The base surface of a boxed half space divides its box in two.";

    public override string Explanation =>
        "A cut misses the box that it is limited to, so programs differ on what it removes. Report it to the "
        + "maker of the exporter.";

    protected override void Check(IfcBoxedHalfSpace instance, Measurer measurer)
    {
        // IP2 reports the surfaces that are not elementary.
        if (instance.BaseSurface is not IfcElementarySurface)
        {
            return;
        }

        ShapeContext reading = measurer.ReadingFor(instance);
        Surface surface = SurfaceReader.Read(instance.BaseSurface, reading);
        IfcBoundingBox box = instance.Enclosure;
        Vector3d corner = PointReader.Read(box.Corner);
        var half = new Vector3d(box.XDim.Value, box.YDim.Value, box.ZDim.Value) / 2;
        double distance = surface.DistanceTo(corner + half);

        // How far the box reaches from its centre towards a plane, and at most towards any other surface.
        double reach = half.Length;
        if (instance.BaseSurface is IfcPlane)
        {
            Vector3d normal = surface.NormalAt(default);
            reach = Math.Abs(normal.X * half.X) + Math.Abs(normal.Y * half.Y) + Math.Abs(normal.Z * half.Z);
        }

        if (distance > reach + reading.Tolerance.Coincidence)
        {
            measurer.Context.Report(
                instance,
                $"The base surface {instance.BaseSurface} of {instance} misses its box {box}."
            );
        }
    }
}
