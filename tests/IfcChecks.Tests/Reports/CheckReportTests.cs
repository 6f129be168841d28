using System.Text;
using System.Text.Json.Nodes;

namespace IfcCodegen.Checks.Tests.Reports;

public class CheckReportTests
{
    [Theory]
    [InlineData(30, "Ground")] // An element.
    [InlineData(21, "First")] // A point of its placement.
    [InlineData(6, "First")] // The storey itself.
    [InlineData(40, "First")] // A property of an element.
    [InlineData(43, "Ground")] // A property of a type.
    [InlineData(42, "First")] // A relationship.
    [InlineData(47, "First")] // One that is broken, and that the core lacks.
    [InlineData(48, null)]
    [InlineData(1, null)]
    public void A_finding_has_the_storey_of_the_element_that_it_belongs_to(long id, string? storey)
    {
        using StepModel model = TwoStoreys.Open();

        Finding finding = TwoStoreys.Mark(model, id).Findings.Single(finding => finding.Rule == "Marked");

        Assert.Equal(storey, finding.GetStorey<Core.IfcBuildingStorey>()?.Name);
    }

    [Fact]
    public void Sarif_has_the_storey_and_the_explanation()
    {
        using var stream = new MemoryStream();
        TwoStoreys.ReportOn([TwoStoreys.UpperColumn]).WriteSarif(stream);

        JsonNode result = JsonNode.Parse(stream.ToArray())!["runs"]![0]!["results"]![0]!;
        Assert.Equal("First", (string)result["properties"]!["storey"]!);
        Assert.EndsWith(
            "Storey: First. Take the mark off.",
            (string)result["message"]!["text"]!,
            StringComparison.Ordinal
        );
    }

    [Fact]
    public void Past_the_limit_of_triangles_faulty_elements_keep_their_shape_and_others_become_boxes()
    {
        const int BoxIndices = 36;
        int columnIndices = (int)SceneOf(new CheckReportOptions())["elements"]![0]!["indices"]!;

        JsonNode scene = SceneOf(new CheckReportOptions { MaxTriangles = columnIndices / 3 });

        var indices = scene["elements"]!
            .AsArray()
            .ToDictionary(item => (string)item!["storey"]!, item => (int)item!["indices"]!);
        Assert.True(columnIndices > BoxIndices);
        Assert.Equal((columnIndices, BoxIndices, 1), (indices["First"], indices["Ground"], (int)scene["boxCount"]!));
    }

    [Fact]
    public void The_geometry_can_be_left_out() =>
        Assert.Empty(SceneOf(new CheckReportOptions { IncludeGeometry = false })["elements"]!.AsArray());

    private static JsonNode SceneOf(CheckReportOptions options)
    {
        using var stream = new MemoryStream();
        TwoStoreys.ReportOn([TwoStoreys.UpperColumn], options).WriteHtml(stream);
        string page = Encoding.UTF8.GetString(stream.ToArray());
        string data = page.Split("type=\"application/json\">")[1].Split("</script>")[0];
        return JsonNode.Parse(data)!["files"]![0]!["scene"]!;
    }
}
