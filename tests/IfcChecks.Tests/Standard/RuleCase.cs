namespace IfcCodegen.Checks.Tests.Standard;

/// <summary>Tests a rule on records that pass it, and on those records with some replaced.</summary>
internal static class RuleCase
{
    /// <summary>The records, with each changed one in place of the one with its id, or added.</summary>
    public static string With(string records, string changes)
    {
        Dictionary<string, string> byId = [];
        foreach (string record in $"{records};{changes}".Split(';', StringSplitOptions.TrimEntries))
        {
            byId[record.Split('=')[0]] = record;
        }

        byId.Remove("");
        return string.Concat(byId.Values.Select(record => record + ";\n"));
    }

    /// <summary>Asserts that a rule has one finding, which is decided and contains a text.</summary>
    public static Finding Fails(string code, string release, string records, string text)
    {
        Finding finding = Assert.Single(StandardCheck.Findings(code, release, records));
        Assert.NotEqual(FindingKind.Unevaluated, finding.Kind);
        Assert.Contains(text, finding.Message, StringComparison.Ordinal);
        return finding;
    }
}
