namespace IfcCodegen.Checks.Standard.Objects;

/// <summary>The rules on how objects are grouped, placed and typed.</summary>
internal static class ObjectRules
{
    public static IEnumerable<Rule> All => [new GroupsWithoutCycles(), new PartPlacement(), new PredefinedTypeUse()];
}
