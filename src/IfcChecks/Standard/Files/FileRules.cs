namespace IfcCodegen.Checks.Standard.Files;

/// <summary>The rules on the file as a whole: its release, and what it should not hold.</summary>
internal static class FileRules
{
    public static IEnumerable<Rule> All => [new OfficialSchema(), new NothingDeprecated(), new NoUnusedResources()];
}
