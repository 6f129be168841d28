using System.Runtime.CompilerServices;
using IfcCodegen.CompilerServices;
using IfcCodegen.Core;
using IfcCodegen.Metadata;

namespace IfcCodegen.Geometry.Reading;

/// <summary>
/// Reads the usual placements by their rows, without objects for them, their points or their directions. It gives
/// false for other kinds and for whatever calls for a remark, which <see cref="PlacementReader"/> then reads.
/// </summary>
internal static class FrameRecords
{
    private static readonly EntityType Spatial = CoreNames.Entity(nameof(IfcAxis2Placement3D));
    private static readonly EntityType Flat = CoreNames.Entity(nameof(IfcAxis2Placement2D));
    private static readonly EntityAttribute Location = Spatial.Attribute(nameof(IfcPlacement.Location));
    private static readonly EntityAttribute Axis = Spatial.Attribute(nameof(IfcAxis2Placement3D.Axis));
    private static readonly EntityAttribute SpatialReference = Spatial.Attribute(
        nameof(IfcAxis2Placement3D.RefDirection)
    );
    private static readonly EntityAttribute FlatReference = Flat.Attribute(nameof(IfcAxis2Placement2D.RefDirection));
    private static readonly EntityAttribute RelativePlacement = CoreNames
        .Entity(nameof(IfcLocalPlacement))
        .Attribute(nameof(IfcLocalPlacement.RelativePlacement));

    [MethodImpl(Jit.OptimizeAtOnce)]
    public static bool TryRead(IfcPlacement placement, out Transform3d frame)
    {
        frame = default;
        return RecordTable.TryLocate(placement, out RecordTable records, out int row)
            && TryRead(records, row, out frame);
    }

    /// <summary>Reads the frame that a local placement has within its parent.</summary>
    [MethodImpl(Jit.OptimizeAtOnce)]
    public static bool TryReadRelative(IfcLocalPlacement placement, out Transform3d frame)
    {
        frame = default;
        if (!RecordTable.TryLocate(placement, out RecordTable records, out int row))
        {
            return false;
        }

        bool hasFrame = records.TryReadRow(row, RelativePlacement, out int relative) && relative != RecordTable.NoRow;
        return hasFrame && TryRead(records, relative, out frame);
    }

    [MethodImpl(Jit.OptimizeAtOnce)]
    private static bool TryRead(RecordTable records, int row, out Transform3d frame)
    {
        frame = default;
        EntityType type = records.TypeAt(row);
        bool isSpatial = type == Spatial;
        if (!isSpatial && type != Flat)
        {
            return false;
        }

        if (!records.TryReadRow(row, Location, out int location))
        {
            return false;
        }

        Vector3d? axis = null;
        if (isSpatial && !TryReadOptionalDirection(records, row, Axis, out axis))
        {
            return false;
        }

        if (!TryReadOptionalDirection(records, row, isSpatial ? SpatialReference : FlatReference, out Vector3d? x))
        {
            return false;
        }

        Vector3d z = axis ?? Vector3d.UnitZ;
        if (PlacementReader.LiesAlong(z, x) || !PointRecords.TryReadPoint(records, location, out Vector3d origin))
        {
            return false;
        }

        frame = PlacementReader.Frame(origin, z, x);
        return true;
    }

    [MethodImpl(Jit.OptimizeAtOnce)]
    private static bool TryReadOptionalDirection(
        RecordTable records,
        int row,
        EntityAttribute attribute,
        out Vector3d? direction
    )
    {
        direction = null;
        if (!records.TryReadRow(row, attribute, out int target))
        {
            return false;
        }

        if (target == RecordTable.NoRow)
        {
            return true;
        }

        bool isRead = PointRecords.TryReadDirection(records, target, out Vector3d unit);
        direction = unit;
        return isRead;
    }
}
