namespace IfcCodegen.Checks.Standard.BuiltElements;

/// <summary>The rules on doors, windows and stairs.</summary>
internal static class BuiltElementRules
{
    public static IEnumerable<Rule> All => [new DoorOperation(), new WindowPartitioning(), new StairParts()];
}
