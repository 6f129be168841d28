using IfcCodegen.Core;
using IfcCodegen.Geometry.Curves;
using IfcCodegen.Geometry.Meshes;
using IfcCodegen.Geometry.Profiles;
using IfcCodegen.Geometry.Sweeps;

namespace IfcCodegen.Geometry.Reading;

/// <summary>Reads the solids that carry one profile along a directrix.</summary>
internal static class DirectrixSweepReader
{
    /// <summary>
    /// Added to the upward part of a frame's Z axis, so that rounding gives a vertical tangent no cant.
    /// </summary>
    private const double MinUpwardPart = 1e-12;

    public static TriangleMesh ReadDisk(IfcSweptDiskSolid disk, ShapeContext context)
    {
        double radius = Dimensions.Positive(disk.Radius.Value, disk, context);
        double bore = disk.InnerRadius?.Value ?? 0;
        if (bore >= radius)
        {
            throw new GeometryException("Its inner radius is not less than its radius.");
        }

        Curve whole = CurveReader.Read(disk.Directrix, context);
        Curve curve = DirectrixReader.Limit(disk, whole, disk.Directrix, disk.StartParam, disk.EndParam, context);
        double fillet = (disk as IfcSweptDiskSolidPolygonal)?.FilletRadius?.Value ?? 0;
        if (fillet > 0)
        {
            curve = Rounded(curve, fillet, disk, context);
        }

        Profile ring = Profile.Of(Outlines.Ring(radius, bore, context.Tolerance));
        return PathSweep.Untwisted(ring, curve, context.Tolerance, context.Work);
    }

    /// <summary>The solid before its position moves it.</summary>
    public static TriangleMesh ReadArea(IfcDirectrixCurveSweptAreaSolid solid, Profile profile, ShapeContext context)
    {
        Curve whole = CurveReader.Read(solid.Directrix, context);
        Curve curve = DirectrixReader.Limit(solid, whole, solid.Directrix, solid.StartParam, solid.EndParam, context);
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
        return PathSweep.Guided(profile, curve, guide, context.Tolerance, context.Work);
    }

    private static Guide Fixed(Vector3d reference) => (_, _) => reference;

    /// <summary>
    /// A fixed reference, rolled by as much as the cant has changed since the start of the whole directrix.
    /// </summary>
    private static Guide Canted(Vector3d reference, Curve curve, Curve whole)
    {
        static double Cant(Transform3d frame) => Math.Atan2(frame.AxisY.Z, Math.Abs(frame.AxisZ.Z) + MinUpwardPart);

        double initial = Cant(whole.FrameAt(whole.Start, Side.After));
        return (t, side) =>
        {
            Transform3d frame = curve.FrameAt(t, side);
            return Waypoint.Across(reference, frame.AxisX).Turned(frame.AxisX, Math.SinCos(Cant(frame) - initial));
        };
    }

    private static Polyline Rounded(Curve polygon, double radius, IfcSweptDiskSolid disk, ShapeContext context)
    {
        Tolerance tolerance = context.Tolerance;
        var directrix = Directrix.Of(polygon, polygon.Sample(tolerance, context.Work), tolerance, context.Work);

        // A sharp turn has several waypoints at one corner.
        IEnumerable<Waypoint> distinct = directrix.Waypoints.DistinctBy(waypoint =>
            (waypoint.Parameter, waypoint.Point)
        );
        Vector3d[] corners = [.. distinct.Select(waypoint => waypoint.Point)];
        Fillet[] fillets = Fillets.Fit(corners, [.. corners.Select(_ => radius)], directrix.IsClosed, tolerance);
        Dimensions.CheckFit(fillets, disk, context);
        List<Vector3d> points = Fillets.Trace(fillets, directrix.IsClosed, tolerance, context.Work);
        return new Polyline(directrix.IsClosed ? [.. points, points[0]] : [.. points]);
    }
}
