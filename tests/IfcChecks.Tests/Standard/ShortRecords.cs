using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using IfcCodegen.Metadata;

namespace IfcCodegen.Checks.Tests.Standard;

/// <summary>
/// Lets a test state only the attributes that matter, as in <c>#1=IfcWall Name='North' | #2=IfcSite</c>. The others are
/// unset.
/// </summary>
internal static partial class ShortRecords
{
    /// <summary>The findings of a rule, each as its verdict and its instance: <c>error #3</c>.</summary>
    public static string Verdicts(string code, string release, string records) =>
        Describe(StandardCheck.Findings(code, release, Expand(release, records)));

    public static string Describe(IEnumerable<Finding> findings) => string.Join(", ", findings.Select(Describe));

    public static string Expand(string release, string records)
    {
        StepSchema schema = Releases.Named(release);
        var text = new StringBuilder();
        foreach (string record in records.Split('|', StringSplitOptions.TrimEntries))
        {
            Dictionary<string, string> stated = Assignment()
                .Matches(record)
                .ToDictionary(match => match.Groups[1].Value, match => match.Groups[2].Value);
            string id = record[..record.IndexOf('=', StringComparison.Ordinal)];
            var entity = (EntityType)schema.FindType(stated[id])!;
            Assert.All(stated.Keys.Where(name => name != id), name => Assert.NotNull(entity.FindAttribute(name)));

            IEnumerable<string> values = entity
                .Attributes.Where(attribute =>
                    attribute.Kind == AttributeKind.Explicit || stated.ContainsKey(attribute.Name)
                )
                .Select(attribute => stated.GetValueOrDefault(attribute.Name, "$"));
            text.Append(
                CultureInfo.InvariantCulture,
                $"{id}={entity.Name.ToUpperInvariant()}({string.Join(',', values)});\n"
            );
        }

        return text.ToString();
    }

    private static string Describe(Finding finding)
    {
        string verdict = finding.Kind == FindingKind.Unevaluated ? $"{finding.Kind}" : $"{finding.Severity}";
        string place = finding.InstanceId is { } id ? FormattableString.Invariant($"#{id}") : "file";
        return $"{verdict.ToLowerInvariant()} {place}";
    }

    [GeneratedRegex(@"([#\w]+)=('[^']*'|\S+)")]
    private static partial Regex Assignment();
}
