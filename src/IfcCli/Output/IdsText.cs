using System.Globalization;
using IfcCodegen.Checks;

namespace IfcCodegen.Cli.Output;

/// <summary>Prints a line for each specification of an IDS, and the verdict.</summary>
internal static class IdsText
{
    public static void WriteIdsSummary(this Terminal terminal, string file, IdsReport report)
    {
        foreach (IdsResult result in report.Results)
        {
            terminal.Line(
                VerdictOf(result),
                (result.Specification.Name, Style.Plain),
                ($" ({ShareOf(result)})", Style.Faint)
            );
        }

        int passed = report.Results.Count(result => result.Passed);
        string all = Wording.Count(report.Results.Count, "specification");
        string extent = report.IsComplete ? "" : ", but not everything could be checked";
        terminal.Line(
            ($"{file}: ", Style.Plain),
            VerdictOf(report),
            (string.Create(CultureInfo.InvariantCulture, $". {passed:N0} of {all} passed{extent}."), Style.Plain)
        );
    }

    private static string ShareOf(IdsResult result) =>
        result.ApplicableCount == 0
            ? "applies to nothing"
            : string.Create(CultureInfo.InvariantCulture, $"{result.PassedCount:N0} of {result.ApplicableCount:N0}");

    private static (string Text, Style Style) VerdictOf(IdsResult result)
    {
        if (result.Passed)
        {
            return ("pass  ", Style.Good);
        }

        return result.Failures.Count > 0 ? ("fail  ", Style.Bad) : ("open  ", Style.Doubtful);
    }

    private static (string Text, Style Style) VerdictOf(IdsReport report)
    {
        if (report.IsValid)
        {
            return ("valid", Style.Good);
        }

        bool hasFailure = report.Results.Any(result => result.Failures.Count > 0);
        return hasFailure ? ("not valid", Style.Bad) : ("no failure found", Style.Doubtful);
    }
}
