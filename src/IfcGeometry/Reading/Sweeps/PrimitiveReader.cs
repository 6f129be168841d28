using IfcCodegen.Core;
using IfcCodegen.Geometry.Meshes;
using IfcCodegen.Geometry.Profiles;
using IfcCodegen.Geometry.Sweeps;

namespace IfcCodegen.Geometry.Reading;

/// <summary>Reads the primitives of constructive solid geometry.</summary>
internal static class PrimitiveReader
{
    public static TriangleMesh Read(IfcCsgPrimitive3D primitive, ShapeContext context)
    {
        Transform3d position = PlacementReader.Read(primitive.Position, context);
        double Size(IfcPositiveLengthMeasure size) => Dimensions.Positive(size.Value, primitive, context);
        Region Disk(IfcPositiveLengthMeasure radius) => Outlines.Ring(Size(radius), 0, context.Tolerance);

        switch (primitive)
        {
            case IfcBlock block:
                var size = new Vector3d(Size(block.XLength), Size(block.YLength), Size(block.ZLength));
                return Prism.Block(position, size).ToMesh(context.Work);
            case IfcRightCircularCylinder cylinder:
                return new Prism([Disk(cylinder.Radius)], position, Vector3d.UnitZ * Size(cylinder.Height)).ToMesh(
                    context.Work
                );
            case IfcRectangularPyramid pyramid:
                Vector2d[] foot = Outlines.Rectangle(Size(pyramid.XLength), Size(pyramid.YLength));
                return ElementarySolids.Pyramid(foot, Size(pyramid.Height)).Transformed(position);
            case IfcRightCircularCone cone:
                return ElementarySolids
                    .Pyramid(Disk(cone.BottomRadius).Outline, Size(cone.Height))
                    .Transformed(position);
            case IfcSphere sphere:
                return ElementarySolids
                    .Sphere(Size(sphere.Radius), context.Tolerance, context.Work)
                    .Transformed(position);
            default:
                throw new GeometryException("This kind of primitive is not supported.", primitive);
        }
    }
}
