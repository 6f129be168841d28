using IfcCodegen.Core;
using IfcCodegen.Core.Reading;

namespace IfcCodegen.Buildings.Restructuring;

/// <summary>
/// Finds the objects that go wherever another goes. All are given and taken in their release's schema.
/// </summary>
internal static class Belongings
{
    private static readonly (string Inverse, string End)[] FeatureLinks =
    [
        ("HasOpenings", "RelatedOpeningElement"),
        ("HasProjections", "RelatedFeatureElement"),
        ("HasSurfaceFeatures", "RelatedSurfaceFeatures"),
        ("HasPorts", "RelatingPort"),
    ];

    private static readonly (string Inverse, string End)[] PartLinks =
    [
        ("IsDecomposedBy", "RelatedObjects"),
        ("IsNestedBy", "RelatedObjects"),
        ("ContainsElements", "RelatedElements"),
    ];

    /// <summary>
    /// Its openings, projections, surface features and ports, without which it would not be the same.
    /// </summary>
    public static List<StepEntity> FeaturesOf(StepEntity element) => Follow(element, FeatureLinks);

    /// <summary>What it is made of, and what it contains itself.</summary>
    public static List<StepEntity> PartsOf(StepEntity whole) => Follow(whole, PartLinks);

    /// <summary>The place that contains it, or else its whole, or else its host.</summary>
    public static StepEntity? ParentOf(StepEntity child) =>
        child.InCore() is IfcObjectDefinition definition ? Hierarchy.ParentOf(definition)?.InRelease() : null;

    /// <summary>The objects with their features, parts and contents at any depth, each once.</summary>
    public static List<StepEntity> Around(IEnumerable<StepEntity> objects)
    {
        List<StepEntity> found = [.. objects.Distinct()];
        HashSet<StepEntity> seen = [.. found];
        for (int i = 0; i < found.Count; i++)
        {
            StepEntity whole = found[i];
            List<StepEntity> below = [.. FeaturesOf(whole), .. PartsOf(whole)];
            if (whole.InCore() is IfcSpatialElement)
            {
                // This adds the doors that lie in the place only through the openings that they fill.
                below.AddRange(whole.GetContents<StepEntity>());
            }

            foreach (StepEntity part in below)
            {
                bool isNew = seen.Add(part);
                if (isNew)
                {
                    found.Add(part);
                }
            }
        }

        return found;
    }

    private static List<StepEntity> Follow(StepEntity start, (string Inverse, string End)[] links)
    {
        List<StepEntity> ends = [];
        foreach ((string inverse, string end) in links)
        {
            foreach (StepEntity relationship in start.Linked(inverse))
            {
                relationship.ValueOf(end).AddReferencesTo(ends);
            }
        }

        return ends;
    }
}
