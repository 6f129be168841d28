namespace IfcCodegen.Cli.Output;

/// <summary>Prints findings for people: grouped by rule, errors first, with the first few places of each.</summary>
internal static class FindingText
{
    /// <summary>How many findings of one rule are listed before the rest are only counted.</summary>
    public const int DefaultMaxPlaces = 3;

    public static void WriteFindings(
        this Terminal terminal,
        string file,
        IEnumerable<Finding> findings,
        int maxPlaces = DefaultMaxPlaces
    )
    {
        foreach (Finding[] group in FindingGroups.Of(findings))
        {
            Finding first = group[0];
            terminal.Line(
                (FindingGroups.LabelOf(first), first.Severity == Severity.Error ? Style.Bad : Style.Doubtful),
                ($" {first.Rule}", Style.Strong),
                ($" ({Wording.Count(group.Length, "finding")})", Style.Plain)
            );
            if (first.RuleText is { } rule)
            {
                terminal.Line($"  {rule}", Style.Faint);
            }

            string? explained = null;
            foreach (Finding finding in group.Take(maxPlaces))
            {
                // An explanation stands once, above the run of findings that share it.
                if (finding.Explanation is not null && finding.Explanation != explained)
                {
                    explained = finding.Explanation;
                    terminal.Line($"  {explained}");
                }

                terminal.Line($"  {Wording.Place(file, finding)}: {finding.Message}");
                if (finding.Owner is { } owner)
                {
                    terminal.Line($"    in {owner}", Style.Faint);
                }
            }

            if (group.Length > maxPlaces)
            {
                terminal.Line($"  and {Wording.Count(group.Length - maxPlaces, "more finding")}", Style.Faint);
            }

            terminal.Line();
        }
    }
}
