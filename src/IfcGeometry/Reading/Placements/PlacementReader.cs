using IfcCodegen.Core;

namespace IfcCodegen.Geometry.Reading;

/// <summary>Placements and operators, as maps from the placed thing's coordinates to those around it.</summary>
internal static class PlacementReader
{
    /// <summary>The most object placements that may be relative to each other.</summary>
    public const int LongestChain = 10_000;

    public static Transform3d Read(IfcPlacement? placement, ShapeContext context) =>
        placement switch
        {
            null => Transform3d.Identity,
            IfcAxis2Placement3D spatial => Frame(
                PointReader.Read(spatial.Location, context),
                Direction(spatial.Axis) ?? Vector3d.UnitZ,
                Direction(spatial.RefDirection)
            ),
            IfcAxis2Placement2D flat => Frame(
                PointReader.Read(flat.Location, context),
                Vector3d.UnitZ,
                Direction(flat.RefDirection)
            ),
            IfcAxis2PlacementLinear linear => LinearPlacementReader.Read(linear, context),
            IfcAxis1Placement axis => Frame(
                PointReader.Read(axis.Location, context),
                Direction(axis.Axis) ?? Vector3d.UnitZ,
                null
            ),
            _ => throw new GeometryException("This kind of placement is not supported.", placement),
        };

    // A member of the SELECT is a placement too, so each needs an overload of its own.
    public static Transform3d Read(IfcAxis2Placement? placement, ShapeContext context) =>
        Read((IfcPlacement?)placement, context);

    public static Transform3d Read(IfcAxis2Placement2D? placement, ShapeContext context) =>
        Read((IfcPlacement?)placement, context);

    public static Transform3d Read(IfcAxis2Placement3D? placement, ShapeContext context) =>
        Read((IfcPlacement?)placement, context);

    /// <summary>The map to the project's coordinates.</summary>
    public static Transform3d Read(IfcObjectPlacement? placement, ShapeContext context)
    {
        Transform3d whole = Transform3d.Identity;
        for (int links = 0; placement is not null; links++)
        {
            if (links == LongestChain)
            {
                throw new GeometryException(
                    $"It is placed relative to itself, or to a chain of more than {LongestChain} others.",
                    placement
                );
            }

            (Transform3d own, placement) = placement switch
            {
                IfcLocalPlacement local => (Read(local.RelativePlacement, context), local.PlacementRelTo),
                IfcGridPlacement grid => (
                    GridPlacementReader.Read(grid, context),
                    GridPlacementReader.PlacementOfGrid(grid)
                ),
                IfcLinearPlacement linear => (Read(linear.RelativePlacement, context), linear.PlacementRelTo),
                _ => throw new GeometryException("This kind of placement is not supported.", placement),
            };
            whole = own * whole;
        }

        return whole;
    }

    public static Transform3d Read(IfcCartesianTransformationOperator? transformation, ShapeContext context)
    {
        if (transformation is null)
        {
            return Transform3d.Identity;
        }

        (Vector3d? first, Vector3d? second) = (Direction(transformation.Axis1), Direction(transformation.Axis2));
        Vector3d origin = PointReader.Read(transformation.LocalOrigin, context);
        Transform3d frame = transformation is IfcCartesianTransformationOperator3D spatial
            ? Frame(origin, Direction(spatial.Axis3) ?? Vector3d.UnitZ, first)
            : Frame(origin, Vector3d.UnitZ, first ?? (second is { } y ? new Vector3d(y.Y, -y.X, 0) : null));

        // In space the schema's default for the second axis is (0, 1, 0), even where that mirrors.
        second ??= transformation is IfcCartesianTransformationOperator3D ? Vector3d.UnitY : frame.AxisY;
        double handedness = Vector3d.Dot(second.Value, frame.AxisY) < -1e-9 ? -1 : 1;
        double scale = transformation.Scale?.Value ?? 1;
        (double scaleY, double scaleZ) = transformation switch
        {
            IfcCartesianTransformationOperator3DnonUniform uneven => (
                uneven.Scale2?.Value ?? scale,
                uneven.Scale3?.Value ?? scale
            ),
            IfcCartesianTransformationOperator2DnonUniform uneven => (uneven.Scale2?.Value ?? scale, 1),
            IfcCartesianTransformationOperator2D => (scale, 1),
            _ => (scale, scale),
        };
        return Math.Abs(scale * scaleY * scaleZ) is > 0 and < double.PositiveInfinity
            ? new Transform3d(frame.AxisX * scale, frame.AxisY * (handedness * scaleY), frame.AxisZ * scaleZ, origin)
            : throw new GeometryException("Its scale is zero or out of range.", transformation);
    }

    /// <summary>The right-handed frame with a given unit Z axis whose X axis is nearest to a direction, or else to that of the frame around it.</summary>
    public static Transform3d Frame(Vector3d origin, Vector3d z, Vector3d? towardsX)
    {
        Vector3d y = Vector3d.Cross(z, towardsX ?? Vector3d.UnitX);
        if (y.LengthSquared < 1e-20)
        {
            y = Vector3d.Cross(z, Math.Abs(z.X) > 0.9 ? Vector3d.UnitY : Vector3d.UnitX);
        }

        y = y.Normalized();
        return new Transform3d(Vector3d.Cross(y, z), y, z, origin);
    }

    private static Vector3d? Direction(IfcDirection? direction) =>
        direction is null ? null : PointReader.Direction(direction);
}
