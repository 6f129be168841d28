using IfcCodegen.Core;
using IfcCodegen.Geometry.Profiles;

namespace IfcCodegen.Geometry.Reading;

/// <summary>Reads the profiles of a sweep whose section changes.</summary>
internal static class ProfileSeriesReader
{
    /// <summary>The profiles with one layout, so that their points correspond.</summary>
    public static Profile[] Read(IReadOnlyList<IfcProfileDef> definitions, ShapeContext context)
    {
        if (definitions.All(definition => definition == definitions[0]))
        {
            return [.. Enumerable.Repeat(ProfileReader.ReadArea(definitions[0], context), definitions.Count)];
        }

        Profile[] profiles = ReadEach(definitions, context);
        string[][] tags = [.. definitions.Select(TagsOf)];
        if (
            profiles
                .Zip(tags)
                .All(each => each.First is { Regions: [], Polylines: [var line] } && line.Length == each.Second.Length)
        )
        {
            return
            [
                .. TagPairing
                    .Match([.. profiles.Select(profile => profile.Polylines[0])], tags)
                    .Select(Profile.OfPolyline),
            ];
        }

        if (!profiles.All(profiles[0].HasLayoutOf))
        {
            // Arcs of different radii get equally many chords when their angle alone decides. The first reading has reported the problems.
            double radius =
                profiles
                    .Select(profile => profile.Points.ToArray())
                    .Max(points => points.Max(point => (point - points[0]).Length)) / 2;
            Tolerance byAngle = context.Tolerance with
            {
                Deflection = double.PositiveInfinity,
                Angle = Math.Tau / Outlines.ChordsForCircle(radius, context.Tolerance),
            };
            profiles = ReadEach(
                definitions,
                new ShapeContext(context.Metres, context.Radians, byAngle, context.Cancellation)
            );
        }

        return Morph.Match(profiles);
    }

    /// <summary>The tags of an open profile's points, or none. It has been read, so its parents form no cycle.</summary>
    private static string[] TagsOf(IfcProfileDef profile) =>
        profile switch
        {
            IfcOpenCrossProfileDef { Tags: { } tags } => [.. tags.Select(tag => tag.Value)],
            IfcArbitraryOpenProfileDef
            {
                Curve: IfcIndexedPolyCurve { Segments: null, Points: IfcCartesianPointList2D { TagList: { } tags } }
            } => [.. tags.Select(tag => tag.Value)],
            IfcDerivedProfileDef derived => TagsOf(derived.ParentProfile),
            _ => [],
        };

    private static Profile[] ReadEach(IReadOnlyList<IfcProfileDef> definitions, ShapeContext context)
    {
        Dictionary<IfcProfileDef, Profile> profiles = definitions
            .Distinct()
            .ToDictionary(definition => definition, definition => ProfileReader.ReadAsDrawn(definition, context));
        return [.. definitions.Select(definition => profiles[definition])];
    }
}
