namespace IfcCodegen.Checks.Standard.HalfSpaces;

/// <summary>The informal propositions on half spaces.</summary>
internal static class HalfSpaceRules
{
    public static IEnumerable<Rule> All =>
        [
            new DividedEnclosures(),
            new ElementaryBaseSurfaces(),
            new ClosedCutBoundaries(),
            new CutBoundariesOfLinesAndArcs(),
            new PlanarBaseSurfaces(),
            new PlanesAcrossPrism(),
        ];
}
