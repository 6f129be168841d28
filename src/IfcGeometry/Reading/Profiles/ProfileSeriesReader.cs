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

        return PairByEdges(definitions, context) ?? PairByPoints(definitions, context);
    }

    private static Profile[]? PairByEdges(IReadOnlyList<IfcProfileDef> definitions, ShapeContext context)
    {
        Contour[][] sections =
        [
            .. ReadEach(definitions, definition => ContourReader.Read(definition, context)).OfType<Contour[]>(),
        ];
        return sections.Length == definitions.Count
            ? EdgePairing.Match(sections, context.Tolerance, context.Work)
            : null;
    }

    /// <summary>For circles and centre lines, and for sections that are not alike.</summary>
    private static Profile[] PairByPoints(IReadOnlyList<IfcProfileDef> definitions, ShapeContext context)
    {
        Profile[] profiles = ReadEach(definitions, definition => ProfileReader.ReadAsDrawn(definition, context));
        PairingBudget.Reserve(
            profiles.Distinct().Max(profile => profile.Points.Count()),
            profiles.Length,
            context.Work
        );
        if (profiles.All(profiles[0].HasLayoutOf))
        {
            return profiles;
        }

        ShapeContext byAngle = context.ForRereading(ByAngleAlone(profiles, context.Tolerance));
        profiles = ReadEach(definitions, definition => ProfileReader.ReadAsDrawn(definition, byAngle));
        int unlike = Array.FindIndex(profiles, profile => !profile.HasLayoutOf(profiles[0]));
        if (unlike < 0)
        {
            return profiles;
        }

        Profile[] paired = PerimeterPairing.Match(profiles, context.Work);
        context.GuessOrRefuse(
            definitions[unlike],
            "Its edges do not correspond to those of the first section.",
            "Equal parts of their perimeters are paired."
        );
        return paired;
    }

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

    /// <summary>A result for each definition. One that is used several times is read once.</summary>
    private static T[] ReadEach<T>(IReadOnlyList<IfcProfileDef> definitions, Func<IfcProfileDef, T> read)
    {
        Dictionary<IfcProfileDef, T> results = definitions.Distinct().ToDictionary(definition => definition, read);
        return [.. definitions.Select(definition => results[definition])];
    }
}
