using IfcCodegen.Core;
using IfcCodegen.Geometry.Meshes;
using IfcCodegen.Geometry.Profiles;
using IfcCodegen.Geometry.Sweeps;

namespace IfcCodegen.Geometry.Reading;

/// <summary>Reads every kind of swept solid, and the sectioned surface.</summary>
internal static class SweepReader
{
    /// <summary>The mesh of a sweep, or null if the item is none.</summary>
    public static TriangleMesh? Read(IfcRepresentationItem item, ShapeContext context)
    {
        try
        {
            return item switch
            {
                IfcExtrudedAreaSolid extrusion when ReadPrism(extrusion, context) is { } prism => prism.ToMesh(),
                IfcSweptAreaSolid solid => ReadUnplaced(solid, context)
                    .Transformed(PlacementReader.Read(solid.Position, context)),
                IfcSweptDiskSolid disk => DirectrixSweepReader.ReadDisk(disk, context),
                IfcSectionedSolidHorizontal solid => SectionedReader.ReadSolid(solid, context),
                IfcSectionedSurface surface => SectionedReader.ReadSurface(surface, context),
                IfcSectionedSpine spine => SectionedReader.ReadSpine(spine, context),
                _ => null,
            };
        }
        catch (GeometryException exception) when (exception.Instance is null)
        {
            throw new GeometryException(exception.Cause, item, exception);
        }
    }

    /// <summary>The extrusion as a prism, or null if it tapers or its profile is open.</summary>
    public static Prism? ReadPrism(IfcExtrudedAreaSolid solid, ShapeContext context)
    {
        if (solid is IfcExtrudedAreaSolidTapered)
        {
            return null;
        }

        IReadOnlyList<Region>? regions =
            solid.SweptArea is IfcParameterizedProfileDef parameterized
                ? [ParameterizedProfileReader.Read(parameterized, context)]
            : ProfileReader.ReadArea(solid.SweptArea, context) is { Polylines.Count: 0 } profile ? profile.Regions
            : null;
        return regions is null
            ? null
            : new Prism(regions, PlacementReader.Read(solid.Position, context), SweepOf(solid, context));
    }

    private static TriangleMesh ReadUnplaced(IfcSweptAreaSolid solid, ShapeContext context)
    {
        IfcProfileDef end = (solid as IfcExtrudedAreaSolidTapered)?.EndSweptArea
            ?? (solid as IfcRevolvedAreaSolidTapered)?.EndSweptArea
            ?? solid.SweptArea;
        Profile[] profiles = ProfileSeriesReader.Read([solid.SweptArea, end], context);
        return solid switch
        {
            IfcExtrudedAreaSolid extrusion => Extrusion.Sweep(
                profiles[0],
                profiles[1],
                SweepOf(extrusion, context),
                context.Tolerance,
                context.Cancellation
            ),
            IfcRevolvedAreaSolid revolved => Revolve(revolved, profiles, context),
            IfcDirectrixCurveSweptAreaSolid swept => DirectrixSweepReader.ReadArea(swept, profiles[0], context),
            _ => throw new GeometryException("This kind of sweep is not supported."),
        };
    }

    private static Vector3d SweepOf(IfcExtrudedAreaSolid solid, ShapeContext context)
    {
        Vector3d direction = PointReader.Direction(solid.ExtrudedDirection);
        return Math.Abs(direction.Z) > 1e-12
            ? direction * Dimensions.Positive(solid.Depth.Value, solid, context)
            : throw new GeometryException("Its direction lies in the plane of its profile.", solid);
    }

    private static TriangleMesh Revolve(IfcRevolvedAreaSolid solid, Profile[] profiles, ShapeContext context)
    {
        Transform3d axis = PlacementReader.Read(solid.Axis, context);

        // No solid turns much more than once, so a file that says so in radians means degrees.
        double radians =
            context.Radians == 1 && Math.Abs(solid.Angle.Value) > 1.1 * Math.Tau ? Math.PI / 180 : context.Radians;
        var revolution = new Revolution(axis.Origin, axis.AxisZ, solid.Angle.Value * radians);
        if (!(Math.Abs(revolution.Angle) > 1e-12) || axis.AxisZ.XY.Length < 1e-9)
        {
            throw new GeometryException(
                "Its angle is zero, or its axis is square to its profile, so it sweeps no volume."
            );
        }

        if (
            profiles.SelectMany(profile => profile.Regions).Any(region => revolution.Crosses(region, context.Tolerance))
        )
        {
            context.Report(solid, "Its axis passes through its profile, so it sweeps through itself.");
        }

        return revolution.Sweep(profiles[0], profiles[1], context.Tolerance, context.Cancellation);
    }
}
