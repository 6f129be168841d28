using System.Text;
using System.Xml;
using IfcCodegen.Checks.Reports.Content;

namespace IfcCodegen.Checks.Reports.Bcf;

/// <summary>Writes a topic's markup.bcf: its title, labels and description.</summary>
internal static class BcfMarkup
{
    public const string ViewpointFile = "viewpoint.bcfv";
    public const string SnapshotFile = "snapshot.png";

    private const int MaxListedFindings = 20;
    private const int MaxLineLength = 1000;

    public static void Write(XmlWriter xml, BcfTopic topic, IReadOnlyList<string> ignoredRules, DateTimeOffset time)
    {
        xml.WriteStartElement("Markup");
        WriteHeader(xml, topic.File);

        xml.WriteStartElement("Topic");
        xml.WriteAttributeString("Guid", topic.Id.ToString());
        xml.WriteAttributeString("TopicType", topic.Severity.ToString());
        xml.WriteAttributeString("TopicStatus", "Open");
        WriteText(xml, "Title", topic.Findings[0].Rule);
        IEnumerable<string> subjects = topic.Findings.Select(finding => finding.Subject);
        IEnumerable<string> storeys = topic.Findings.Select(finding => finding.Place?.Storey).OfType<string>();
        foreach (string label in subjects.Union(storeys))
        {
            WriteText(xml, "Labels", label);
        }

        xml.WriteElementString("CreationDate", XmlConvert.ToString(time, "yyyy-MM-ddTHH:mm:sszzz"));
        xml.WriteElementString("CreationAuthor", "IfcCodegen");
        IEnumerable<string> lines = Describe(topic, ignoredRules)
            .Select(line => Phrases.Shortened(line, MaxLineLength));
        WriteText(xml, "Description", string.Join('\n', lines));
        xml.WriteEndElement();

        if (topic.HasViewpoint)
        {
            xml.WriteStartElement("Viewpoints");
            xml.WriteAttributeString("Guid", topic.ViewpointId.ToString());
            xml.WriteElementString("Viewpoint", ViewpointFile);
            if (topic.Shapes.Count > 0)
            {
                xml.WriteElementString("Snapshot", SnapshotFile);
            }

            xml.WriteEndElement();
        }

        xml.WriteEndElement();
    }

    private static void WriteHeader(XmlWriter xml, FileReport file)
    {
        xml.WriteStartElement("Header");
        xml.WriteStartElement("File");
        if (BcfTopic.IsWellFormed(file.ProjectId))
        {
            xml.WriteAttributeString("IfcProject", file.ProjectId);
        }

        WriteText(xml, "Filename", Path.GetFileName(file.File));
        xml.WriteEndElement();
        xml.WriteEndElement();
    }

    private static IEnumerable<string> Describe(BcfTopic topic, IReadOnlyList<string> ignoredRules)
    {
        yield return $"{Phrases.Count(topic.Findings.Count, "finding")} in {Path.GetFileName(topic.File.File)}.";

        string? explained = null;
        foreach (ReportedFinding finding in topic.Findings.Take(MaxListedFindings))
        {
            if (finding.Explanation is not null && finding.Explanation != explained)
            {
                explained = finding.Explanation;
                yield return explained;
            }

            yield return $"- {finding.Label}: {finding.MessageWithPlace}";
        }

        if (topic.Findings.Count > MaxListedFindings)
        {
            yield return $"And {Phrases.Count(topic.Findings.Count - MaxListedFindings, "more finding")}.";
        }

        if (topic.Findings[0].RuleText is { } rule)
        {
            yield return $"Rule: {rule}";
        }

        if (topic.File.Scene.Failure is { } failure)
        {
            yield return failure;
        }

        if (ignoredRules.Count > 0)
        {
            yield return $"Ignored rules: {string.Join(", ", ignoredRules)}.";
        }
    }

    /// <summary>A model's strings may hold control characters and lone surrogates, which XML cannot.</summary>
    private static void WriteText(XmlWriter xml, string name, string text)
    {
        var allowed = new StringBuilder(text.Length);
        foreach (Rune rune in text.EnumerateRunes())
        {
            bool isAllowed = !rune.IsBmp || XmlConvert.IsXmlChar((char)rune.Value);
            allowed.Append((isAllowed ? rune : Rune.ReplacementChar).ToString());
        }

        xml.WriteElementString(name, allowed.ToString());
    }
}
