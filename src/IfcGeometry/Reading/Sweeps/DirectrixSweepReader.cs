using IfcCodegen.Core;
using IfcCodegen.Geometry.Curves;
using IfcCodegen.Geometry.Meshes;
using IfcCodegen.Geometry.Profiles;
using IfcCodegen.Geometry.Sweeps;

namespace IfcCodegen.Geometry.Reading;

/// <summary>Reads the solids that carry one profile along a directrix.</summary>
internal static class DirectrixSweepReader
{
    public static TriangleMesh ReadDisk(IfcSweptDiskSolid disk, ShapeContext context)
    {
        (double radius, double bore) = (
            Dimensions.Positive(disk.Radius.Value, disk, context),
            disk.InnerRadius?.Value ?? 0
        );
        if (bore >= radius)
        {
            throw new GeometryException("Its inner radius is not less than its radius.");
        }

        Curve curve = DirectrixReader.Limit(
            CurveReader.Read(disk.Directrix, context),
            disk.Directrix,
            disk.StartParam,
            disk.EndParam,
            context
        );
        if (disk is IfcSweptDiskSolidPolygonal { FilletRadius.Value: > 0 and var fillet })
        {
            curve = Rounded(curve, fillet, context.Tolerance);
        }

        return PathSweep.Untwisted(
            Profile.Of(Outlines.Ring(radius, bore, context.Tolerance)),
            curve,
            context.Tolerance,
            context.Cancellation
        );
    }

    /// <summary>The solid before its position moves it.</summary>
    public static TriangleMesh ReadArea(IfcDirectrixCurveSweptAreaSolid solid, Profile profile, ShapeContext context)
    {
        Curve whole = CurveReader.Read(solid.Directrix, context);
        Curve curve = DirectrixReader.Limit(whole, solid.Directrix, solid.StartParam, solid.EndParam, context);
        Guide guide = solid switch
        {
            IfcDirectrixDerivedReferenceSweptAreaSolid derived => Canted(
                PointReader.Direction(derived.FixedReference),
                curve,
                whole.IsBounded ? whole : curve
            ),
            IfcFixedReferenceSweptAreaSolid constant => Fixed(PointReader.Direction(constant.FixedReference)),
            IfcSurfaceCurveSweptAreaSolid lying => ReferenceSurfaceReader.Read(lying.ReferenceSurface, curve, context),
            _ => throw new GeometryException("This kind of sweep is not supported."),
        };
        return PathSweep.Guided(profile, curve, guide, context.Tolerance, context.Cancellation);
    }

    private static Guide Fixed(Vector3d reference) => (_, _) => reference;

    /// <summary>A fixed reference, rolled by as much as the cant has changed since the start of the whole directrix.</summary>
    private static Guide Canted(Vector3d reference, Curve curve, Curve whole)
    {
        static double Cant(Transform3d frame) => Math.Atan2(frame.AxisY.Z, Math.Abs(frame.AxisZ.Z) + 1e-12);

        double initial = Cant(whole.FrameAt(whole.Start, Side.After));
        return (t, side) =>
        {
            Transform3d frame = curve.FrameAt(t, side);
            return Waypoint.Across(reference, frame.AxisX).Turned(frame.AxisX, Math.SinCos(Cant(frame) - initial));
        };
    }

    private static Polyline Rounded(Curve polygon, double radius, Tolerance tolerance)
    {
        var directrix = Directrix.Of(polygon, polygon.Sample(tolerance), tolerance);
        Vector3d[] corners =
        [
            .. directrix
                .Waypoints.DistinctBy(waypoint => (waypoint.Parameter, waypoint.Point))
                .Select(waypoint => waypoint.Point),
        ];
        List<Vector3d> points = Fillets.Round(corners, [.. corners.Select(_ => radius)], directrix.IsClosed, tolerance);
        return new Polyline(directrix.IsClosed ? [.. points, points[0]] : [.. points]);
    }
}
