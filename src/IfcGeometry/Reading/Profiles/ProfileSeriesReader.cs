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
        if (profiles.Zip(tags, IsTaggedLine).All(isTagged => isTagged))
        {
            Vector2d[][] lines = Array.ConvertAll(profiles, profile => profile.Polylines[0]);
            return Array.ConvertAll(TagPairing.Match(lines, tags), Profile.OfPolyline);
        }

        if (!profiles.All(profiles[0].HasLayoutOf))
        {
            // A context of its own, as the first reading has reported the problems.
            Tolerance byAngle = ByAngleAlone(profiles, context.Tolerance);
            profiles = ReadEach(definitions, context.ForRereading(byAngle));
        }

        return PerimeterPairing.Match(profiles);
    }

    private static bool IsTaggedLine(Profile profile, string[] tags) =>
        profile.Regions.Count == 0 && profile.Polylines.Count == 1 && profile.Polylines[0].Length == tags.Length;

    /// <summary>
    /// A tolerance under which arcs of different radii get equally many chords, enough for the largest.
    /// </summary>
    private static Tolerance ByAngleAlone(Profile[] profiles, Tolerance tolerance)
    {
        double diameter = 0;
        foreach (Profile profile in profiles)
        {
            Vector2d first = profile.Points.First();
            diameter = Math.Max(diameter, profile.Points.Max(point => (point - first).Length));
        }

        int chords = Outlines.ChordsForCircle(diameter / 2, tolerance);
        return tolerance with { Deflection = double.PositiveInfinity, Angle = Math.Tau / chords };
    }

    /// <summary>
    /// The tags of an open profile's points, or none. It has been read, so its parents form no cycle.
    /// </summary>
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
