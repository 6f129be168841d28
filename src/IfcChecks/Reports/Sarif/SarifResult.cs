using System.Globalization;
using System.IO.Hashing;
using System.Text;
using IfcCodegen.Checks.Reports.Content;

namespace IfcCodegen.Checks.Reports.Sarif;

/// <summary>A finding, with the fingerprint by which a review tool knows it again in a later run.</summary>
internal sealed record SarifResult(FileReport File, ReportedFinding Finding, string Fingerprint)
{
    /// <summary>The errors of all files, and then their warnings.</summary>
    public static IEnumerable<SarifResult> ErrorsFirst(IReadOnlyList<FileReport> files)
    {
        IEnumerable<SarifResult> errors = files.SelectMany(file => Of(file, Severity.Error));
        IEnumerable<SarifResult> warnings = files.SelectMany(file => Of(file, Severity.Warning));
        return errors.Concat(warnings);
    }

    private static IEnumerable<SarifResult> Of(FileReport file, Severity severity)
    {
        // Findings with one identity, such as those on two points of one wall, are numbered in the file's order.
        Dictionary<ulong, int> occurrences = [];
        foreach (ReportedFinding finding in file.Findings.Where(finding => finding.Severity == severity))
        {
            ulong hash = XxHash64.HashToUInt64(Encoding.UTF8.GetBytes(IdentityOf(finding)));
            int occurrence = occurrences.GetValueOrDefault(hash) + 1;
            occurrences[hash] = occurrence;
            string fingerprint = string.Create(CultureInfo.InvariantCulture, $"{hash:x16}:{occurrence}");
            yield return new SarifResult(file, finding, fingerprint);
        }
    }

    /// <summary>Each export of a model changes lines and ids, but not GlobalIds. So an id is the last resort.</summary>
    private static string IdentityOf(ReportedFinding finding)
    {
        string? place = finding.Place?.Owner.GlobalId ?? finding.InstanceId?.ToString(CultureInfo.InvariantCulture);
        return $"{finding.Severity} {finding.Rule} {finding.Record?.EntityName} {place}";
    }
}
