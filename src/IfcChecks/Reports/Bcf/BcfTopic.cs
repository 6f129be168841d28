using System.Security.Cryptography;
using System.Text;
using IfcCodegen.Checks.Reports.Content;
using IfcCodegen.Checks.Reports.Scenes;

namespace IfcCodegen.Checks.Reports.Bcf;

/// <summary>The findings of one rule in one file.</summary>
/// <param name="Identity">The text that its ids are made from.</param>
/// <param name="File">The file.</param>
/// <param name="Findings">At least one.</param>
internal sealed record BcfTopic(string Identity, FileReport File, IReadOnlyList<ReportedFinding> Findings)
{
    private const int GuidLength = 16;

    public Guid Id => GuidOf($"topic\n{Identity}");

    public Guid ViewpointId => GuidOf($"viewpoint\n{Identity}");

    public Severity Severity => Findings.Max(finding => finding.Severity);

    /// <summary>The products to select. A malformed GlobalId would make the whole archive invalid.</summary>
    public IReadOnlyList<string> GlobalIds { get; private init; } = [];

    public IReadOnlyList<SceneElement> Shapes { get; private init; } = [];

    public bool HasViewpoint => GlobalIds.Count > 0 || Shapes.Count > 0;

    /// <summary>File by file, errors first.</summary>
    public static IEnumerable<BcfTopic> AllOf(RunReport run)
    {
        Dictionary<string, int> namesakes = [];
        foreach (FileReport file in run.Files)
        {
            // The folder is left out, since it changes from one machine or upload to the next.
            string name = Path.GetFileName(file.File);
            int occurrence = namesakes.GetValueOrDefault(name) + 1;
            namesakes[name] = occurrence;

            var rules = FindingsOf(file)
                .OrderByDescending(finding => finding.Severity)
                .GroupBy(finding => finding.Rule);
            foreach (IGrouping<string, ReportedFinding> rule in rules)
            {
                yield return Of(FormattableString.Invariant($"{name}\n{occurrence}\n{rule.Key}"), file, [.. rule]);
            }
        }
    }

    public static bool IsWellFormed(string? globalId) => IfcGuid.TryToGuid(globalId, out _);

    /// <summary>An unreadable file has a topic too, or an empty archive would say that all is well.</summary>
    private static IReadOnlyList<ReportedFinding> FindingsOf(FileReport file)
    {
        if (file.Failure is null)
        {
            return file.Findings;
        }

        const string Title = "The file could not be checked";
        return
        [
            new ReportedFinding(Severity.Error, Title, file.Failure) { Help = Title, Subject = Subjects.FileFormat },
        ];
    }

    private static BcfTopic Of(string identity, FileReport file, ReportedFinding[] findings)
    {
        Place[] places = [.. findings.Select(finding => finding.Place).OfType<Place>().Distinct()];
        HashSet<long> shapeIds = [.. places.SelectMany(place => place.ShapeIds)];
        return new BcfTopic(identity, file, findings)
        {
            GlobalIds = [.. places.SelectMany(place => place.GlobalIds).Distinct().Where(IsWellFormed)],
            Shapes = [.. file.Scene.Elements.Where(element => shapeIds.Contains(element.InstanceId))],
        };
    }

    /// <summary>A name-based UUID of version 8 (RFC 9562), from SHA-256.</summary>
    private static Guid GuidOf(string name)
    {
        const int VersionByte = 6;
        const int VariantByte = 8;
        byte[] hash = SHA256.HashData(Encoding.UTF8.GetBytes(name));
        hash[VersionByte] = (byte)((hash[VersionByte] & 0x0F) | 0x80);
        hash[VariantByte] = (byte)((hash[VariantByte] & 0x3F) | 0x80);
        return Guid.ParseExact(Convert.ToHexString(hash, 0, GuidLength), "N");
    }
}
