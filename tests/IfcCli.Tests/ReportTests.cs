using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace IfcCodegen.Cli.Tests;

public sealed partial class ReportTests : IDisposable
{
    private const string Markup = "</script><img src=x onerror=\"document.title=1\">[a](b){0}";

    private readonly TemporaryFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void Sarif_has_each_finding_at_its_line_and_says_what_could_not_be_read()
    {
        string model = Model("my house #1.ifc", $"#1=IFCCARTESIANPOINT(('{Markup}',0.));");
        string sarif = _folder.PathOf("out.sarif");

        Assert.Equal(2, ToolRun.Of("validate", model, _folder.PathOf("missing.ifc"), "--sarif", sarif).ExitCode);

        JsonNode run = JsonNode.Parse(File.ReadAllText(sarif))!["runs"]![0]!;
        JsonNode result = run["results"]![0]!;
        JsonNode place = result["locations"]![0]!["physicalLocation"]!;
        Assert.Equal(
            ("IfcCartesianPoint.Coordinates", "error", 8),
            ((string)result["ruleId"]!, (string)result["level"]!, (int)place["region"]!["startLine"]!)
        );
        var workingFolder = new Uri(Environment.CurrentDirectory + Path.DirectorySeparatorChar);
        Assert.Equal(model, new Uri(workingFolder, (string)place["artifactLocation"]!["uri"]!).LocalPath);
        Assert.Contains(@"\[a\](b){{0}}", (string)result["message"]!["text"]!, StringComparison.Ordinal);
        Assert.Equal("IfcCartesianPoint.Coordinates", (string)run["tool"]!["driver"]!["rules"]![0]!["id"]!);
        Assert.False((bool)run["invocations"]![0]!["executionSuccessful"]!);
    }

    [Fact]
    public void A_report_is_never_written_over_a_model()
    {
        string first = Model("a.ifc", "");

        Assert.Equal(2, ToolRun.Of("validate", "--html", first, Model("b.ifc", "")).ExitCode);
        Assert.Equal(StepText.File("IFC4", ""), File.ReadAllText(first));
    }

    [Fact]
    public void Json_has_the_storey_of_a_finding_and_the_terminal_its_explanation()
    {
        string house = File.ReadAllText(ToolRun.House).Replace("3xUJ3apk9C", "9xUJ3apk9C", StringComparison.Ordinal);
        string[] arguments = ["validate", _folder.Write("house.ifc", house), "--standard"];

        JsonArray findings = ToolRun.Of([.. arguments, "--json"]).Json["findings"]!.AsArray();

        JsonNode finding = findings.Single(finding => (string)finding!["rule"]! == "PJS003")!;
        Assert.Equal("Ground floor", (string)finding["storey"]!);
        Assert.Contains((string)finding["explanation"]!, ToolRun.Of(arguments).Output, StringComparison.Ordinal);
    }

    [Fact]
    public void A_model_that_cannot_be_meshed_keeps_its_findings_and_the_tool_says_why()
    {
        ToolRun.NeedIfc4();
        const string Records = """
            #1=IFCPROJECT('0000000000000000000001',$,'P',$,$,$,$,$,#2);
            #2=IFCUNITASSIGNMENT((#1));
            """;
        string page = _folder.PathOf("report.html");
        string[] arguments = ["validate", Model("a.ifc", Records), "--html", page];

        ToolRun run = ToolRun.Of(arguments);

        Assert.Equal(1, run.ExitCode);
        Assert.Contains("could not be meshed", run.Errors, StringComparison.Ordinal);
        Assert.Contains("IfcUnitAssignment.Units", File.ReadAllText(page), StringComparison.Ordinal);
        Assert.Empty(ToolRun.Of([.. arguments, "--no-geometry"]).Errors);
    }

    [Fact]
    public void Warnings_can_count_as_errors()
    {
        string model = Model("a.ifc", "#1=IFCCARTESIANPOINT((1E0,0.));");

        Assert.NotEqual(1, ToolRun.Of("validate", model).ExitCode);
        Assert.Equal(1, ToolRun.Of("validate", model, "--warnings-as-errors").ExitCode);
    }

    [Fact]
    public async Task The_page_shows_text_from_a_model_as_text()
    {
        string page = await Render($"#1=IFCWALL('0000000000000000000001',$,'{Markup}',$,$,$,$,$,7);", "");

        Assert.Contains("in #1 IfcWall '&lt;/script&gt;&lt;img src=x", page, StringComparison.Ordinal);
        Assert.Contains("<pre class=\"\">#1=IFCWALL(", page, StringComparison.Ordinal);
        Assert.DoesNotContain("<img", page, StringComparison.Ordinal);
    }

    [Fact]
    public async Task The_page_filters_100000_findings_and_draws_only_a_few()
    {
        string page = await Render(
            string.Concat(Enumerable.Range(1, 100_000).Select(id => $"#{id}=IFCCARTESIANPOINT(('p{id}',0.));\n")),
            "#filter=coordinates+'p999"
        );

        Assert.Contains("100,000 errors", page, StringComparison.Ordinal);
        Assert.Contains("111 findings found", page, StringComparison.Ordinal);
        Assert.Equal(50, Article().Count(page));
    }

    [Theory]
    [InlineData("IFC4")]
    [InlineData("IFC_CORE")]
    public void Text_and_json_name_the_ignored_rules_of_complete_and_incomplete_checks(string schema)
    {
        ToolRun.NeedIfc4();
        string[] arguments = ["validate", ToolRun.House, "--schema", schema, "--ignore", "A.B", "--ignore", "C.D"];

        Assert.Contains("A.B, C.D", ToolRun.Of(arguments).Output, StringComparison.Ordinal);
        Assert.Equal("""["A.B","C.D"]""", ToolRun.Of([.. arguments, "--json"]).Json["ignoredRules"]!.ToJsonString());
    }

    [Fact]
    public async Task The_page_names_the_ignored_rules_as_text()
    {
        string page = await Render("", "", "--ignore", "A.B", "--ignore", "<b>");

        Assert.Contains("Ignored rules: A.B, &lt;b&gt;.", page, StringComparison.Ordinal);
    }

    [Fact]
    public async Task The_page_says_whether_the_standards_rules_were_checked()
    {
        const string Further = " and the standard's further rules";

        Assert.Contains(Further, await Render("", "", "--standard"), StringComparison.Ordinal);
        Assert.DoesNotContain(Further, await Render("", ""), StringComparison.Ordinal);
    }

    [Fact]
    public void Json_lists_thousands_of_findings_in_order_each_with_its_own_storey()
    {
        ToolRun.NeedIfc4();
        int[] walls = [.. Enumerable.Range(10, 3000)];
        string Members(int parity) => string.Join(",", walls.Where(id => id % 2 == parity).Select(id => $"#{id}"));
        string records = $"""
            #1=IFCBUILDINGSTOREY('0000000000000000000001',$,'0',$,$,$,$,$,$,$);
            #2=IFCBUILDINGSTOREY('0000000000000000000002',$,'1',$,$,$,$,$,$,$);
            #3=IFCRELCONTAINEDINSPATIALSTRUCTURE('0000000000000000000003',$,$,$,({Members(0)}),#1);
            #4=IFCRELCONTAINEDINSPATIALSTRUCTURE('0000000000000000000004',$,$,$,({Members(1)}),#2);
            {string.Join("\n", walls.Select(id => $"#{id}=IFCWALL('{id:D22}',$,$,$,$,$,$,7,$);"))}
            """;

        JsonArray findings = ToolRun.Of("validate", Model("a.ifc", records), "--json").Json["findings"]!.AsArray();

        IEnumerable<(int, string)> found = findings
            .Where(finding => ((string)finding!["rule"]!).EndsWith(".Tag", StringComparison.Ordinal))
            .Select(finding => ((int)finding!["id"]!, (string)finding["storey"]!));
        Assert.Equal(walls.Select(id => (id, $"{id % 2}")), found);
    }

    [GeneratedRegex("<article")]
    private static partial Regex Article();

    private string Model(string name, string records) => _folder.Write(name, StepText.File("IFC4", records));

    /// <summary>The page's document once its script has run, up to the data.</summary>
    private async Task<string> Render(string records, string fragment, params string[] options)
    {
        string page = _folder.PathOf("report.html");
        ToolRun.Of(["validate", Model("a.ifc", records), "--html", page, .. options]);

        string document = await Browser.Render(new Uri(page).AbsoluteUri + fragment);
        return document[..document.IndexOf("<script id=\"data\"", StringComparison.Ordinal)];
    }
}
