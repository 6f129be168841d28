using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization;
using static IfcCodegen.Tests.Models;

namespace IfcCodegen.Tests;

public class ReportTests
{
    [Fact]
    public void A_report_is_the_same_json_by_reflection_and_by_a_generated_context()
    {
        const string Advice = "Correct this in the authoring program and export again.";
        const string Expected = $$"""
            {
              "instanceCount": 1, "errorCount": 1, "isComplete": true, "isValid": false,
              "findings": [{
                "severity": "Error", "kind": "Where", "rule": "part.small",
                "message": "#7 part breaks part.small: size = 250..", "ruleText": "size < 100.",
                "explanation":
                  "This item does not meet the requirement that the size (250) is less than 100. {{Advice}}",
                "instanceId": 7, "instanceColumn": 1, "line": 8, "owner": null
              }]
            }
            """;
        ValidationReport report;
        using (StepModel model = Open("#7=PART('p',250.,$,$);"))
        {
            report = model.Validate();
        }

        string expected = JsonNode.Parse(Expected)!.ToJsonString();
        Assert.Equal(expected, JsonSerializer.Serialize(report, JsonSerializerOptions.Web));
        Assert.Equal(expected, JsonSerializer.Serialize(report, ReportContext.Default.ValidationReport));
    }

    [Theory]
    [InlineData("#1=PART('p',1,$,$);", "Valid. Errors: 0, warnings: 1, instances: 1.")]
    [InlineData("#1=PART('p',250.,$,$);", "Not valid. Errors: 1, warnings: 0, instances: 1.")]
    [InlineData("#1=PART('p',1.,$,#1);", "Not completely checked. Errors: 0, warnings: 1, instances: 1.")]
    public void A_report_reads_as_its_verdict(string records, string text) =>
        Assert.Equal(text, Open(records).Validate().ToString());
}

[JsonSourceGenerationOptions(JsonSerializerDefaults.Web)]
[JsonSerializable(typeof(ValidationReport))]
internal sealed partial class ReportContext : JsonSerializerContext;
