using System.IO.Compression;
using System.Text;
using System.Xml;
using IfcCodegen.Checks.Reports.Content;
using IfcCodegen.Checks.Reports.Scenes;
using IfcCodegen.Scanning;

namespace IfcCodegen.Checks.Reports.Bcf;

/// <summary>Writes findings as a BCF 2.1 archive, with a folder for each topic.</summary>
internal sealed class BcfReport(ZipArchive archive, DateTimeOffset time)
{
    private const string Version = "2.1";

    private static readonly XmlWriterSettings XmlSettings = new()
    {
        Encoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false),
        Indent = true,
        NewLineChars = "\n",
    };

    /// <summary>A fixed date on the entries keeps equal reports equal byte for byte. ZIP has no earlier one.</summary>
    private static readonly DateTimeOffset EntryTime = new(1980, 1, 1, 0, 0, 0, TimeSpan.Zero);

    public static void Write(Stream stream, RunReport run, DateTimeOffset time, CancellationToken cancellation)
    {
        using ZipArchive archive = ZipFormat.Create(stream);
        var report = new BcfReport(archive, time);
        report.AddXml("bcf.version", WriteVersion);
        foreach (BcfTopic topic in BcfTopic.AllOf(run))
        {
            cancellation.ThrowIfCancellationRequested();
            report.AddTopic(topic, run.IgnoredRules);
        }
    }

    private static void WriteVersion(XmlWriter xml)
    {
        xml.WriteStartElement("Version");
        xml.WriteAttributeString("VersionId", Version);
        xml.WriteElementString("DetailedVersion", Version);
        xml.WriteEndElement();
    }

    private void AddTopic(BcfTopic topic, IReadOnlyList<string> ignoredRules)
    {
        // BCF's implementers ask for an entry for the folder itself.
        string folder = $"{topic.Id}/";
        AddEntry(folder);
        AddXml($"{folder}markup.bcf", xml => BcfMarkup.Write(xml, topic, ignoredRules, time));
        if (!topic.HasViewpoint)
        {
            return;
        }

        Camera? camera = topic.Shapes.Count > 0 ? Camera.Framing(SceneElement.BoundsOf(topic.Shapes)) : null;
        AddXml(folder + BcfMarkup.ViewpointFile, xml => BcfViewpoint.Write(xml, topic, camera));
        if (camera is not null)
        {
            using Stream picture = AddEntry(folder + BcfMarkup.SnapshotFile).Open();
            Snapshot.Write(picture, topic, camera);
        }
    }

    private void AddXml(string name, Action<XmlWriter> write)
    {
        using Stream stream = AddEntry(name).Open();
        using var xml = XmlWriter.Create(stream, XmlSettings);
        write(xml);
    }

    private ZipArchiveEntry AddEntry(string name)
    {
        ZipArchiveEntry entry = archive.CreateEntry(name);
        entry.LastWriteTime = EntryTime;
        return entry;
    }
}
