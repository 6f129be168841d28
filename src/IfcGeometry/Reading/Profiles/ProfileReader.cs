using IfcCodegen.Core;
using IfcCodegen.Geometry.Polygons;
using IfcCodegen.Geometry.Profiles;

namespace IfcCodegen.Geometry.Reading;

/// <summary>Reads every kind of profile.</summary>
internal static class ProfileReader
{
    /// <summary>The most profiles that one may be built from, counting each use.</summary>
    private const int MaxParts = 4096;

    /// <summary>
    /// Clipping takes time by the square of a jagged outline's points, so a longer one is first asked whether it needs
    /// any.
    /// </summary>
    private const int MaxPointsClippedUnchecked = 1000;

    /// <summary>Regions that do not overlap, or polylines for a profile that is open or of type CURVE.</summary>
    public static Profile Read(IfcProfileDef profile, ShapeContext context) =>
        profile.ProfileType == IfcProfileTypeEnum.CURVE && profile is not IfcCenterLineProfileDef
            ? ReadAsDrawn(profile, context).Boundaries()
            : ReadArea(profile, context);

    /// <summary>The profile of a solid. A closed one is an area even where an exporter has typed it CURVE.</summary>
    public static Profile ReadArea(IfcProfileDef profile, ShapeContext context)
    {
        Profile drawn = ReadAsDrawn(profile, context);
        if (profile is IfcParameterizedProfileDef || drawn.Regions.Count == 0)
        {
            return drawn;
        }

        List<Region> regions =
            drawn.Regions.Count == 1 ? Mend(drawn.Regions[0], context) : Unite(drawn.Regions, context);
        if (regions.Count == 0)
        {
            throw new GeometryException("It encloses no area.", profile);
        }

        return drawn with
        {
            Regions = regions,
        };
    }

    /// <summary>
    /// The profile with its points in the file's order, so that they pair with another's. Loops that touch or cross
    /// stay so.
    /// </summary>
    public static Profile ReadAsDrawn(IfcProfileDef profile, ShapeContext context)
    {
        int parts = 0;
        return ReadPart(profile, context, ref parts);
    }

    private static List<Region> Unite(IReadOnlyList<Region> parts, ShapeContext context) =>
        Regions.Union([.. parts.SelectMany(part => Mend(part, context))], context.Tolerance.Coincidence, context.Work);

    /// <summary>
    /// The area of loops that may touch or cross themselves and each other. Most outlines are convex, and need no work.
    /// </summary>
    private static List<Region> Mend(Region region, ShapeContext context)
    {
        if (region.Loops.Sum(loop => loop.Length) > MaxPointsClippedUnchecked && RegionSweep.IsSound(region))
        {
            return [region];
        }

        double coincidence = context.Tolerance.Coincidence;
        List<Region> inside = Loops.IsConvex(region.Outline)
            ? [new(region.Outline, [])]
            : Regions.FromLoops([region.Outline], coincidence, context.Work);
        if (region.Holes.Count == 0)
        {
            return inside;
        }

        IEnumerable<Region> voids = region.Holes.Select(hole => new Region(Profile.Reversed(hole), []));
        return Regions.Difference(inside, voids, coincidence, context.Work);
    }

    private static Profile ReadPart(IfcProfileDef profile, ShapeContext context, ref int parts)
    {
        using ShapeContext.Nesting nesting = context.Enter(profile);
        parts++;
        if (parts > MaxParts)
        {
            throw new GeometryException($"It is one of more than {MaxParts} parts of a profile.", profile);
        }

        switch (profile)
        {
            case IfcParameterizedProfileDef parameterized:
                return Profile.Of(ParameterizedProfileReader.Read(parameterized, context));
            case IfcArbitraryClosedProfileDef closed:
                return Profile.Of(DrawnProfileReader.ReadClosed(closed, context));
            case IfcCenterLineProfileDef band:
                return Profile.Of(DrawnProfileReader.ReadCentreLine(band, context));
            case IfcArbitraryOpenProfileDef open:
                return Profile.OfPolyline(DrawnProfileReader.ReadOpen(open, context));
            case IfcOpenCrossProfileDef cross:
                return Profile.OfPolyline(DrawnProfileReader.ReadCross(cross, context));
            case IfcMirroredProfileDef mirrored:
                return ReadPart(mirrored.ParentProfile, context, ref parts)
                    .Transformed(Transform3d.Identity with { AxisX = -Vector3d.UnitX });
            case IfcDerivedProfileDef derived:
                return ReadDerived(derived, context, ref parts);
            case IfcCompositeProfileDef composite:
                return ReadComposite(composite, context, ref parts);
            default:
                throw new GeometryException("It names a profile without giving its shape.", profile);
        }
    }

    private static Profile ReadDerived(IfcDerivedProfileDef derived, ShapeContext context, ref int parts)
    {
        Transform3d map = PlacementReader.Read(derived.Operator, context);
        double stretch = Dimensions.Positive(Math.Max(map.AxisX.Length, map.AxisY.Length), derived, context);

        // The parent's chords are stretched with it.
        Tolerance finer = context.Tolerance with { Deflection = context.Tolerance.Deflection / stretch };
        return ReadPart(derived.ParentProfile, context with { Tolerance = finer }, ref parts).Transformed(map);
    }

    private static Profile ReadComposite(IfcCompositeProfileDef composite, ShapeContext context, ref int parts)
    {
        if (composite.Profiles.Count == 0)
        {
            throw new GeometryException("It has no parts.", composite);
        }

        List<Region> regions = [];
        List<Vector2d[]> polylines = [];
        foreach (IfcProfileDef member in composite.Profiles)
        {
            Profile part = ReadPart(member, context, ref parts);
            regions.AddRange(part.Regions);
            polylines.AddRange(part.Polylines);
        }

        return new Profile(regions, polylines);
    }
}
