using System.Text.Json.Nodes;
using IfcCodegen.Checks;

namespace IfcCodegen.Cli.Tests;

public class RulesTests
{
    [Fact]
    public void Every_rule_is_a_line_of_json()
    {
        JsonNode[] lines = ToolRun.Of("rules", "--json").Lines;

        Assert.Equal(StandardValidation.Rules.Select(rule => rule.Code), lines.Select(line => (string?)line["rule"]));
        JsonNode placement = lines.Single(line => (string?)line["rule"] == "OJP001");
        Assert.Equal("error", (string?)placement["severity"]);
        Assert.Equal("""["IFC2X3","IFC4"]""", placement["releases"]!.ToJsonString());
    }

    [Fact]
    public void The_start_of_a_code_chooses_rules_and_explains_them()
    {
        ToolRun run = ToolRun.Of("rules", "pjs1");

        Assert.Equal(0, run.ExitCode);
        Assert.Contains("PJS101  practice, warning, in IFC2X3, IFC4, IFC4X3", run.Output);
        Assert.Contains(StandardValidation.Rules.Single(rule => rule.Code == "PJS101").Explanation, run.Output);
        Assert.DoesNotContain("PJS003", run.Output);
    }

    [Fact]
    public void An_unknown_code_is_a_wrong_usage()
    {
        ToolRun run = ToolRun.Of("rules", "XYZ");

        Assert.Equal((2, ""), (run.ExitCode, run.Output));
        Assert.Contains("XYZ", run.Errors);
    }

    [Fact]
    public void The_verdict_says_whether_the_standard_was_checked()
    {
        ToolRun.NeedIfc4();

        Assert.Contains(
            "IFC4 and the standard's further rules",
            ToolRun.Of("validate", "--standard", ToolRun.House).Output
        );
        Assert.DoesNotContain("standard's", ToolRun.Of("validate", ToolRun.House).Output);
    }
}
