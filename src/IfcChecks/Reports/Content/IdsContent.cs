namespace IfcCodegen.Checks.Reports.Content;

/// <summary>Turns the result of checking an IDS into what the reports show.</summary>
internal static class IdsContent
{
    public static FileReport Read(string file, IdsReport result, PlaceReader reader, CancellationToken cancellation)
    {
        string checkedAgainst = $"the requirements “{result.Document.Title}”";
        FileReport findings = ValidationContent.Read(
            file,
            checkedAgainst,
            result.ToValidationReport(cancellation),
            reader
        );
        return findings with { Specifications = [.. result.Results.Select(ShareOf)] };
    }

    private static SpecificationShare ShareOf(IdsResult result) =>
        new(result.Specification.Name, VerdictOf(result), result.ApplicableCount, result.PassedCount);

    private static string VerdictOf(IdsResult result)
    {
        if (result.Passed)
        {
            return "passed";
        }

        return result.Failures.Count > 0 ? "failed" : "unevaluated";
    }
}
