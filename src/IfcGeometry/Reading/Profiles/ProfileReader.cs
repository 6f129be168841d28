using IfcCodegen.Core;
using IfcCodegen.Geometry.Polygons;
using IfcCodegen.Geometry.Profiles;

namespace IfcCodegen.Geometry.Reading;

/// <summary>Reads every kind of profile.</summary>
internal static class ProfileReader
{
    /// <summary>The most profiles that one may be built from, counting each use.</summary>
    private const int MostParts = 4096;

    /// <summary>Clipping takes time by the square of a jagged outline's points, so a longer one is first asked whether it needs any.</summary>
    private const int MostPointsClipped = 1000;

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

        List<Region> regions = drawn.Regions is [var only]
            ? Mend(only, context)
            : Regions.Union(
                [.. drawn.Regions.SelectMany(region => Mend(region, context))],
                context.Tolerance.Coincidence
            );
        return regions.Count > 0
            ? drawn with
            {
                Regions = regions,
            }
            : throw new GeometryException("It encloses no area.", profile);
    }

    /// <summary>The profile with its points in the file's order, so that they pair with another's. Loops that touch or cross stay so.</summary>
    public static Profile ReadAsDrawn(IfcProfileDef profile, ShapeContext context)
    {
        int parts = 0;
        return ReadPart(profile, context, ref parts);
    }

    /// <summary>The area of loops that may touch or cross themselves and each other. Most outlines are convex, and need no work.</summary>
    private static List<Region> Mend(Region region, ShapeContext context)
    {
        if (region.Loops.Sum(loop => loop.Length) > MostPointsClipped && RegionSweep.IsSound(region))
        {
            return [region];
        }

        double coincidence = context.Tolerance.Coincidence;
        List<Region> inside = Loops.IsConvex(region.Outline)
            ? [new(region.Outline, [])]
            : Regions.FromLoops([region.Outline], coincidence);
        return region.Holes.Count == 0
            ? inside
            : Regions.Difference(
                inside,
                region.Holes.Select(hole => new Region(Profile.Reversed(hole), [])),
                coincidence
            );
    }

    private static Profile ReadPart(IfcProfileDef profile, ShapeContext context, ref int parts)
    {
        using ShapeContext.Nesting nesting = context.Enter(profile);
        if (++parts > MostParts)
        {
            throw new GeometryException($"It is one of more than {MostParts} parts of a profile.", profile);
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
                Transform3d map = PlacementReader.Read(derived.Operator, context);
                double stretch = Dimensions.Positive(Math.Max(map.AxisX.Length, map.AxisY.Length), derived, context);

                // The parent's chords are stretched with it.
                ShapeContext scaled = context with
                {
                    Tolerance = context.Tolerance with { Deflection = context.Tolerance.Deflection / stretch },
                };
                return ReadPart(derived.ParentProfile, scaled, ref parts).Transformed(map);
            case IfcCompositeProfileDef composite:
                var members = new List<Profile>();
                foreach (IfcProfileDef member in composite.Profiles)
                {
                    members.Add(ReadPart(member, context, ref parts));
                }

                return members.Count > 0
                    ? new(
                        [.. members.SelectMany(member => member.Regions)],
                        [.. members.SelectMany(member => member.Polylines)]
                    )
                    : throw new GeometryException("It has no parts.", composite);
            default:
                throw new GeometryException("It names a profile without giving its shape.", profile);
        }
    }
}
