using System.IO.Compression;
using System.Xml.Linq;
using System.Xml.Schema;
using IfcCodegen.Geometry;

namespace IfcCodegen.Checks.Tests.Reports;

public class BcfTests
{
    [Theory]
    [InlineData("bcf.version", "version")]
    [InlineData("markup.bcf", "markup")]
    [InlineData("viewpoint.bcfv", "visinfo")]
    public void Each_part_follows_its_schema_despite_bad_names_and_ids(string part, string schema)
    {
        var schemas = new XmlSchemaSet();
        schemas.Add(null, TestFiles.Corpus($"bcf/{schema}.xsd"));
        List<string> faults = [];

        XmlOf(Write(TwoStoreys.ReportOn([31, 48])), part).Validate(schemas, (_, fault) => faults.Add(fault.Message));

        Assert.Empty(faults);
    }

    [Fact]
    public void A_topic_selects_the_element_of_a_faulty_property_and_its_camera_looks_at_it()
    {
        XDocument viewpoint = XmlOf(Write(TwoStoreys.ReportOn([40])), "viewpoint.bcfv");

        XElement selected = Assert.Single(viewpoint.Descendants("Component"));
        Assert.Equal(TwoStoreys.UpperColumnId, (string?)selected.Attribute("IfcGuid"));
        Vector3d toColumn = new Vector3d(100, 0, 4.5) - VectorOf(viewpoint, "CameraViewPoint");
        Assert.Equal(1, Vector3d.Dot(toColumn.Normalized(), VectorOf(viewpoint, "CameraDirection")), precision: 4);
        Assert.InRange(toColumn.Length, 4, 6);
    }

    [Fact]
    public void The_description_has_the_explanation_the_storey_and_names_as_text()
    {
        XDocument markup = XmlOf(Write(TwoStoreys.ReportOn([TwoStoreys.UpperColumn])), "markup.bcf");

        string description = markup.Descendants("Description").Single().Value;
        Assert.Contains("Take the mark off.", description, StringComparison.Ordinal);
        Assert.Contains("'<b>&\uFFFD'", description, StringComparison.Ordinal);
        Assert.Equal(["Elements", "First"], markup.Descendants("Labels").Select(label => label.Value));
    }

    [Fact]
    public void The_snapshot_has_the_element_in_red_in_its_middle()
    {
        const int RowLength = 1 + (800 * 3);
        const int StartOfImageData = 41;
        byte[] png = PartOf(Write(TwoStoreys.ReportOn([TwoStoreys.UpperColumn])), "snapshot.png");

        using var rows = new ZLibStream(new MemoryStream(png[StartOfImageData..]), CompressionMode.Decompress);
        byte[] image = new byte[RowLength * 600];
        rows.ReadExactly(image);

        int middle = (RowLength * 300) + 1 + (400 * 3);
        Assert.True(image[middle] > 2 * image[middle + 1]);
        Assert.Equal([255, 255, 255], image[1..4]);
    }

    [Fact]
    public void A_topic_keeps_its_id_when_its_findings_or_its_folder_change_but_not_in_another_file()
    {
        static string IdOf(long marked, string file) =>
            XmlOf(Write(TwoStoreys.ReportOn([marked], file: file)), "markup.bcf")
                .Root!.Element("Topic")!
                .Attribute("Guid")!
                .Value;

        string id = IdOf(TwoStoreys.LowerColumn, "monday/a.ifc");

        Assert.Equal(id, IdOf(TwoStoreys.UpperColumn, "friday/a.ifc"));
        Assert.NotEqual(id, IdOf(TwoStoreys.LowerColumn, "monday/b.ifc"));
    }

    [Fact]
    public void An_unreadable_file_has_a_topic()
    {
        var report = new CheckReport();
        report.AddFailure("a.ifc", "It is empty.");

        Assert.Contains("It is empty.", XmlOf(Write(report), "markup.bcf").Root!.Value, StringComparison.Ordinal);
    }

    private static byte[] Write(CheckReport report)
    {
        using var stream = new MemoryStream();
        report.WriteBcf(stream, TestContext.Current.CancellationToken);
        return stream.ToArray();
    }

    private static byte[] PartOf(byte[] bcf, string name)
    {
        using var archive = new ZipArchive(new MemoryStream(bcf));
        using Stream part = archive.Entries.Single(entry => entry.Name == name).Open();
        using var bytes = new MemoryStream();
        part.CopyTo(bytes);
        return bytes.ToArray();
    }

    private static XDocument XmlOf(byte[] bcf, string name) => XDocument.Load(new MemoryStream(PartOf(bcf, name)));

    private static Vector3d VectorOf(XDocument viewpoint, string name)
    {
        XElement vector = viewpoint.Descendants(name).Single();
        return new Vector3d((double)vector.Element("X")!, (double)vector.Element("Y")!, (double)vector.Element("Z")!);
    }
}
