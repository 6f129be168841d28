namespace IfcCodegen.Checks.Standard.Spatial;

/// <summary>The rules on the spatial structure, and on how elements hang in it.</summary>
internal static class SpatialRules
{
    public static IEnumerable<Rule> All =>
        [
            new CoordinationViewSites(),
            new SpatialTree(),
            new PartsAreNotContained(),
            new OneAnchor(),
            new Containment(),
            new ShapelessPlaces(),
        ];
}
