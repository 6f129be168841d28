using IfcCodegen.Core;

namespace IfcCodegen.Checks.Standard.Sweeps;

/// <summary>The informal propositions on revolved, swept and sectioned shapes.</summary>
internal static class SweepRules
{
    public static IEnumerable<Rule> All =>
        [
            new AxesOutsideProfile(),
            new RevolutionsWithinTurn(),
            new ReferencesAcrossPath(),
            new SmoothPaths(),
            new PathsOnSurface(),
            new RoomForDisk(),
            new SimpleDiskPaths(),
            new RoomForFillets(),
            new MatchingSections(),
            new SpineSectionsApart(),
            new SpineSectionsInOwnPlanes(),
            new SectionsAtJoints(),
            new ConsecutiveSectionsApart<IfcSectionedSolidHorizontal>(
                "IfcSectionedSolidHorizontal.IP1",
                SectionedShape.Of
            ),
            new ConsecutiveSectionsApart<IfcSectionedSurface>("IfcSectionedSurface.IP1", SectionedShape.Of),
            new SimpleSectionedPaths<IfcSectionedSolidHorizontal>("IfcSectionedSolidHorizontal.IP5", SectionedShape.Of),
            new SimpleSectionedPaths<IfcSectionedSurface>("IfcSectionedSurface.IP4", SectionedShape.Of),
        ];
}
