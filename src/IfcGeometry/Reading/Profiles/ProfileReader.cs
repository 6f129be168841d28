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
            drawn.Regions.Count == 1
                ? Mend(drawn.Regions[0], profile, context)
                : Unite(drawn.Regions, profile, context);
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

    /// <summary>Counts one more of the profiles that one is built from, and refuses too many.</summary>
    public static void CountPart(IfcProfileDef profile, ref int parts)
    {
        parts++;
        if (parts > MaxParts)
        {
            throw new GeometryException($"It is one of more than {MaxParts} parts of a profile.", profile);
        }
    }

    /// <summary>The map from a profile's parent to itself, and the context in which to read that parent.</summary>
    public static (Transform3d Map, ShapeContext OfParent) MapOf(IfcDerivedProfileDef derived, ShapeContext context)
    {
        if (derived is IfcMirroredProfileDef)
        {
            return (Transform3d.Identity with { AxisX = -Vector3d.UnitX }, context);
        }

        Transform3d map = PlacementReader.Read(derived.Operator, context);
        double stretch = Dimensions.Positive(Math.Max(map.AxisX.Length, map.AxisY.Length), derived, context);

        // The parent's chords are stretched with it.
        Tolerance finer = context.Tolerance with { Deflection = context.Tolerance.Deflection / stretch };
        return (map, context with { Tolerance = finer });
    }

    private static List<Region> Unite(IReadOnlyList<Region> drawn, IfcProfileDef profile, ShapeContext context)
    {
        Region[] parts = [.. drawn.SelectMany(part => Mend(part, profile, context))];
        List<Region> united = Regions.Union(parts, context.Tolerance.Coincidence, context.Work);
        if (DifferInArea(parts, united, context.Tolerance))
        {
            context.GuessOrRefuse(profile, "Its parts overlap.", "What they share counts once.");
        }

        return united;
    }

    /// <summary>Whether clipping changed more than it can by moving each edge within the tolerance.</summary>
    private static bool DifferInArea(IReadOnlyList<Region> before, List<Region> after, Tolerance tolerance)
    {
        double perimeter = 0;
        double change = 0;
        foreach (Region region in before)
        {
            change -= region.Area;
            perimeter += Loops.Perimeter(region.Outline);
            foreach (Vector2d[] hole in region.Holes)
            {
                perimeter += Loops.Perimeter(hole);
            }
        }

        foreach (Region region in after)
        {
            change += region.Area;
        }

        return Math.Abs(change) > perimeter * tolerance.Coincidence;
    }

    /// <summary>
    /// The area of loops that may touch or cross themselves and each other. Most outlines are convex, and need no work.
    /// </summary>
    private static List<Region> Mend(Region region, IfcProfileDef profile, ShapeContext context)
    {
        if (region.CornerCount > MaxPointsClippedUnchecked && RegionSweep.IsSound(region))
        {
            return [region];
        }

        bool isConvex = Loops.IsConvex(region.Outline);
        if (isConvex && region.Holes.Count == 0)
        {
            return [region];
        }

        double coincidence = context.Tolerance.Coincidence;
        List<Region> inside = isConvex
            ? [new(region.Outline, [])]
            : Regions.FromLoops([region.Outline], coincidence, context.Work);
        if (region.Holes.Count > 0)
        {
            IEnumerable<Region> voids = region.Holes.Select(hole => new Region(Profile.Reversed(hole), []));
            inside = Regions.Difference(inside, voids, coincidence, context.Work);
        }

        if (DifferInArea([region], inside, context.Tolerance))
        {
            context.GuessOrRefuse(
                profile,
                "Its curves cross, or a void lies outside it.",
                "It is taken as what its outline encloses, less the voids."
            );
        }

        return inside;
    }

    private static Profile ReadPart(IfcProfileDef profile, ShapeContext context, ref int parts)
    {
        using ShapeContext.Nesting nesting = context.Enter(profile);
        CountPart(profile, ref parts);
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
        (Transform3d map, ShapeContext ofParent) = MapOf(derived, context);
        return ReadPart(derived.ParentProfile, ofParent, ref parts).Transformed(map);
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
