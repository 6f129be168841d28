using IfcCodegen.Core;
using IfcCodegen.Core.Reading;

namespace IfcCodegen.Buildings.Restructuring;

/// <summary>
/// Gives another place to the elements that outlive what they lie in, so that they keep their storey.
/// </summary>
internal static class Rehousing
{
    /// <summary>
    /// Gives the contents of the spaces among some objects to the place above. A room is no more than a name for part
    /// of its storey, and its furniture is no part of it.
    /// </summary>
    public static void VacateSpaces(IReadOnlyList<StepEntity> objects)
    {
        HashSet<StepEntity> leaving = SpacesIn(objects);
        foreach (StepEntity space in leaving)
        {
            IEnumerable<IfcSpatialElement> places = Hierarchy.Above(space.InCore()).OfType<IfcSpatialElement>();
            if (places.FirstOrDefault(place => !leaving.Contains(place)) is not { } home)
            {
                continue;
            }

            foreach (StepEntity containment in space.Linked("ContainsElements").Where(RecordReading.IsWhole))
            {
                containment.SetValue(nameof(IfcRelContainedInSpatialStructure.RelatingStructure), home);
            }
        }
    }

    /// <summary>
    /// Gives a door that lies in its storey only through its opening to the place of the opening's host.
    /// </summary>
    public static void KeepFillings(StepEntity opening, HashSet<StepEntity> doomed)
    {
        IEnumerable<StepEntity> fillings = opening
            .Linked("HasFillings")
            .SelectMany(filling => filling.Linked("RelatedBuildingElement"));
        StepEntity[] homeless =
        [
            .. fillings.Where(filling => !doomed.Contains(filling) && Belongings.ParentOf(filling) == opening),
        ];
        if (homeless.Length == 0)
        {
            return;
        }

        IEnumerable<IfcProduct> hosts = Hierarchy.Above(opening.InCore()).OfType<IfcProduct>();
        StepEntity? containment = hosts
            .SelectMany(host => host.ContainedInStructure)
            .FirstOrDefault(RecordReading.IsWhole);
        if (containment is not null)
        {
            Members.Add(containment.InRelease(), homeless);
        }
    }

    /// <summary>The spaces among the objects, with the spaces that they are made of.</summary>
    private static HashSet<StepEntity> SpacesIn(IReadOnlyList<StepEntity> objects)
    {
        static bool IsSpace(StepEntity found) => found.IsA(nameof(IfcSpace)) || found.IsA(nameof(IfcSpatialZone));
        return [.. Belongings.Around(objects.Where(IsSpace)).Where(IsSpace)];
    }
}
