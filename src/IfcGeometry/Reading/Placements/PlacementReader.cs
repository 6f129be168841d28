using System.Runtime.CompilerServices;
using IfcCodegen.Core;

namespace IfcCodegen.Geometry.Reading;

/// <summary>Placements and operators, as maps from the placed thing's coordinates to those around it.</summary>
internal static class PlacementReader
{
    /// <summary>Two unit directions are parallel if the square of their cross product is smaller.</summary>
    private const double MinSquaredSineBetweenAxes = 1e-20;

    /// <summary>A Z axis with a greater cosine to the outer X axis takes the outer Y axis as its reference.</summary>
    private const double MaxCosineToDefaultReference = 0.9;

    /// <summary>
    /// An operator mirrors if its second axis points against the right-handed one by more than this cosine.
    /// </summary>
    private const double MinCosineOfMirroring = Epsilon.ParallelSine;

    public static Transform3d Read(IfcPlacement? placement, ShapeContext context)
    {
        if (placement is null)
        {
            return Transform3d.Identity;
        }

        return FrameRecords.TryRead(placement, out Transform3d frame) ? frame : ReadAnyKind(placement, context);
    }

    private static Transform3d ReadAnyKind(IfcPlacement placement, ShapeContext context) =>
        placement switch
        {
            IfcAxis2Placement3D spatial => ReadSpatial(spatial, context),
            IfcAxis2Placement2D flat => Frame(
                PointReader.Read(flat.Location, context),
                Vector3d.UnitZ,
                PointReader.OptionalDirection(flat.RefDirection)
            ),
            IfcAxis2PlacementLinear linear => LinearPlacementReader.Read(linear, context),
            IfcAxis1Placement axis => Frame(
                PointReader.Read(axis.Location, context),
                PointReader.OptionalDirection(axis.Axis) ?? Vector3d.UnitZ,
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
    public static Transform3d Read(IfcObjectPlacement? placement, ShapeContext context) =>
        placement is null ? Transform3d.Identity : context.Placements.Read(placement, context);

    /// <summary>
    /// Notes a RefDirection that lies along its Axis, for which <see cref="Frame"/> takes the default.
    /// </summary>
    public static void CheckAxes(IfcPlacement placement, Vector3d z, Vector3d? towardsX, ShapeContext context)
    {
        if (LiesAlong(z, towardsX))
        {
            context.GuessOrRefuse(
                placement,
                "Its RefDirection lies along its Axis.",
                "The default direction is taken."
            );
        }
    }

    /// <summary>Whether a RefDirection is given, and is parallel to its Axis.</summary>
    [MethodImpl(Jit.InlineOrOptimize)]
    public static bool LiesAlong(Vector3d z, Vector3d? towardsX) =>
        towardsX is { } x && Vector3d.Cross(z, x).LengthSquared < MinSquaredSineBetweenAxes;

    private static Transform3d ReadSpatial(IfcAxis2Placement3D placement, ShapeContext context)
    {
        Vector3d origin = PointReader.Read(placement.Location, context);
        Vector3d z = PointReader.OptionalDirection(placement.Axis) ?? Vector3d.UnitZ;
        Vector3d? towardsX = PointReader.OptionalDirection(placement.RefDirection);
        CheckAxes(placement, z, towardsX, context);
        return Frame(origin, z, towardsX);
    }

    public static Transform3d Read(IfcCartesianTransformationOperator? transformation, ShapeContext context)
    {
        if (transformation is null)
        {
            return Transform3d.Identity;
        }

        Vector3d? first = PointReader.OptionalDirection(transformation.Axis1);
        Vector3d? second = PointReader.OptionalDirection(transformation.Axis2);
        Vector3d origin = PointReader.Read(transformation.LocalOrigin, context);
        Vector3d z = Vector3d.UnitZ;
        if (transformation is IfcCartesianTransformationOperator3D spatial)
        {
            z = PointReader.OptionalDirection(spatial.Axis3) ?? z;
        }
        else if (first is null && second is { } y)
        {
            first = new Vector3d(y.Y, -y.X, 0);
        }

        Transform3d frame = Frame(origin, z, first);

        // In space the schema's default for the second axis is (0, 1, 0), even where that mirrors.
        second ??= transformation is IfcCartesianTransformationOperator3D ? Vector3d.UnitY : frame.AxisY;
        double handedness = Vector3d.Dot(second.Value, frame.AxisY) < -MinCosineOfMirroring ? -1 : 1;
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
        if (Math.Abs(scale * scaleY * scaleZ) is not (> 0 and < double.PositiveInfinity))
        {
            throw new GeometryException("Its scale is zero or out of range.", transformation);
        }

        return new Transform3d(frame.AxisX * scale, frame.AxisY * (handedness * scaleY), frame.AxisZ * scaleZ, origin);
    }

    /// <summary>
    /// The right-handed frame with a given unit Z axis whose X axis is nearest to a direction, or else to that of the
    /// frame around it.
    /// </summary>
    [MethodImpl(Jit.OptimizeAtOnce)]
    public static Transform3d Frame(Vector3d origin, Vector3d z, Vector3d? towardsX)
    {
        Vector3d y = Vector3d.Cross(z, towardsX ?? Vector3d.UnitX);
        if (y.LengthSquared < MinSquaredSineBetweenAxes)
        {
            y = Vector3d.Cross(z, Math.Abs(z.X) > MaxCosineToDefaultReference ? Vector3d.UnitY : Vector3d.UnitX);
        }

        y = y.Normalized();
        return new Transform3d(Vector3d.Cross(y, z), y, z, origin);
    }
}
