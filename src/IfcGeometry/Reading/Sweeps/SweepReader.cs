using IfcCodegen.Core;
using IfcCodegen.Geometry.Curves;
using IfcCodegen.Geometry.Meshes;
using IfcCodegen.Geometry.Profiles;
using IfcCodegen.Geometry.Sweeps;

namespace IfcCodegen.Geometry.Reading;

/// <summary>Reads every kind of swept solid, and the sectioned surface.</summary>
internal static class SweepReader
{
    /// <summary>A direction that rises by less from the plane of the profile lies in it.</summary>
    private const double MinSineOfExtrusion = 1e-12;

    /// <summary>A revolution by fewer radians sweeps nothing.</summary>
    private const double MinAngleOfRevolution = 1e-12;

    /// <summary>An axis that leans by less from the normal of the profile is that normal.</summary>
    private const double MinSineOfAxis = Epsilon.ParallelSine;

    /// <summary>No solid turns by more, so a file that says so in radians means degrees.</summary>
    private const double MaxPlausibleRadians = 1.1 * (2 * Math.PI);

    /// <summary>
    /// The mesh of a sweep, or null if the item is none. An extrusion is for <see cref="ReadPrism"/> first.
    /// </summary>
    public static TriangleMesh? Read(IfcRepresentationItem item, ShapeContext context)
    {
        try
        {
            return item switch
            {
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

        if (RegionsOf(solid.SweptArea, context) is not { } regions)
        {
            return null;
        }

        return new Prism(regions, PlacementReader.Read(solid.Position, context), SweepOf(solid, context));
    }

    /// <summary>The areas of a profile, or null if it has an open curve.</summary>
    private static IReadOnlyList<Region>? RegionsOf(IfcProfileDef definition, ShapeContext context)
    {
        if (definition is IfcParameterizedProfileDef parameterized)
        {
            return [ParameterizedProfileReader.Read(parameterized, context)];
        }

        Profile profile = ProfileReader.ReadArea(definition, context);
        return profile.Polylines.Count == 0 ? profile.Regions : null;
    }

    private static TriangleMesh ReadUnplaced(IfcSweptAreaSolid solid, ShapeContext context)
    {
        IfcProfileDef end = solid switch
        {
            IfcExtrudedAreaSolidTapered tapered => tapered.EndSweptArea,
            IfcRevolvedAreaSolidTapered tapered => tapered.EndSweptArea,
            _ => solid.SweptArea,
        };
        Profile[] profiles = ProfileSeriesReader.Read([solid.SweptArea, end], context);
        return solid switch
        {
            IfcExtrudedAreaSolid extrusion => Extrusion.Sweep(
                profiles[0],
                profiles[1],
                SweepOf(extrusion, context),
                context.Tolerance,
                context.Work
            ),
            IfcRevolvedAreaSolid revolved => Revolve(revolved, profiles, context),
            IfcDirectrixCurveSweptAreaSolid swept => DirectrixSweepReader.ReadArea(swept, profiles[0], context),
            _ => throw new GeometryException("This kind of sweep is not supported."),
        };
    }

    private static Vector3d SweepOf(IfcExtrudedAreaSolid solid, ShapeContext context)
    {
        Vector3d direction = PointReader.Direction(solid.ExtrudedDirection);
        if (Math.Abs(direction.Z) <= MinSineOfExtrusion)
        {
            throw new GeometryException("Its direction lies in the plane of its profile.", solid);
        }

        double depth = solid.Depth.Value;
        if (depth < 0)
        {
            context.GuessOrRefuse(solid, "Its depth is negative.", "It is extruded against its direction.");
            return -direction * Dimensions.Positive(-depth, solid, context);
        }

        return direction * Dimensions.Positive(depth, solid, context);
    }

    private static TriangleMesh Revolve(IfcRevolvedAreaSolid solid, Profile[] profiles, ShapeContext context)
    {
        Transform3d axis = PlacementReader.Read(solid.Axis, context);
        var revolution = new Revolution(axis.Origin, axis.AxisZ, AngleOf(solid, context));
        if (Math.Abs(revolution.Angle) is not > MinAngleOfRevolution || axis.AxisZ.XY.Length < MinSineOfAxis)
        {
            throw new GeometryException(
                "Its angle is zero, or its axis is square to its profile, so it sweeps no volume."
            );
        }

        IEnumerable<Region> regions = profiles.SelectMany(profile => profile.Regions);
        if (regions.Any(region => revolution.Crosses(region, context.Tolerance)))
        {
            context.Report(solid, "Its axis passes through its profile, so it sweeps through itself.");
        }

        return revolution.Sweep(profiles[0], profiles[1], context.Tolerance, context.Work);
    }

    /// <summary>In radians.</summary>
    private static double AngleOf(IfcRevolvedAreaSolid solid, ShapeContext context)
    {
        const string Fault = "Its angle is more than a full turn.";
        double angle = solid.Angle.Value * context.Radians;
        if (context.Radians == 1 && Math.Abs(angle) > MaxPlausibleRadians)
        {
            context.GuessOrRefuse(solid, Fault, "It is taken as degrees, though the file's unit is the radian.");
            return angle * (Math.PI / 180);
        }

        if (Math.Abs(angle) > Math.Tau * (1 + Curve.MaxExcessOfWholeTurn))
        {
            context.GuessOrRefuse(solid, Fault, "It is taken as one turn.");
        }

        return angle;
    }
}
