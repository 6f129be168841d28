using IfcCodegen.Core;
using IfcCodegen.Geometry.Meshes;
using IfcCodegen.Geometry.Profiles;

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
                return Prism
                    .Block(position, new Vector3d(Size(block.XLength), Size(block.YLength), Size(block.ZLength)))
                    .ToMesh();
            case IfcRightCircularCylinder cylinder:
                return new Prism([Disk(cylinder.Radius)], position, Vector3d.UnitZ * Size(cylinder.Height)).ToMesh();
            case IfcRectangularPyramid pyramid:
                return Geometry
                    .Sweeps.Primitives.Pyramid(
                        Outlines.Rectangle(Size(pyramid.XLength), Size(pyramid.YLength)),
                        Size(pyramid.Height)
                    )
                    .Transformed(position);
            case IfcRightCircularCone cone:
                return Geometry
                    .Sweeps.Primitives.Pyramid(Disk(cone.BottomRadius).Outline, Size(cone.Height))
                    .Transformed(position);
            case IfcSphere sphere:
                return Geometry
                    .Sweeps.Primitives.Sphere(Size(sphere.Radius), context.Tolerance, context.Cancellation)
                    .Transformed(position);
            default:
                throw new GeometryException("This kind of primitive is not supported.", primitive);
        }
    }
}
