namespace IfcCodegen.Checks.Standard.Grids;

/// <summary>The informal propositions on grids.</summary>
internal static class GridRules
{
    public static IEnumerable<Rule> All =>
        [new RowsNotParallel(), new AxesCrossOnce(), new AxesOfOneGrid(), new AxesOfTwoRows()];
}
