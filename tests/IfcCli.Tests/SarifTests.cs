using System.Text.Json.Nodes;

namespace IfcCodegen.Cli.Tests;

public sealed class SarifTests : IDisposable
{
    private const string Coordinates = "IfcCartesianPoint.Coordinates";

    private readonly TemporaryFolder _folder = new();

    private string ReportPath => _folder.PathOf("out.sarif");

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void Beyond_the_limit_warnings_are_left_out_first_and_counted()
    {
        string warnings = _folder.Write("a.ifc", StepText.File("IFC4", "#1=IFCCARTESIANPOINT((1E0,0.));"));
        IEnumerable<string> points = Enumerable.Range(1, 25_002).Select(id => $"#{id}=IFCCARTESIANPOINT(('a',0.));\n");
        string errors = _folder.Write("b.ifc", StepText.File("IFC4", string.Concat(points)));

        ToolRun run = ToolRun.Of("validate", "--json", warnings, errors, "--sarif", ReportPath);

        JsonNode report = ReadRun();
        JsonArray results = report["results"]!.AsArray();
        Assert.Equal(25_000, results.Count);
        Assert.All(results, result => Assert.Equal("error", (string)result!["level"]!));

        var findings = run.Lines.SelectMany(line => line["findings"]!.AsArray());
        int warningCount = findings.Count(finding => (string)finding!["severity"]! == "warning");
        string notice = Assert.Single(NotificationsOf(report));
        Assert.StartsWith($"2 errors and {warningCount} warning", notice, StringComparison.Ordinal);
        Assert.Equal([$"{ReportPath}: {notice}"], run.ErrorLines);
    }

    [Theory]
    [InlineData("#1=IFCCARTESIANPOINT(('a',0.));", "8:1-8:32")]
    [InlineData("/**/ #1=IFCCARTESIANPOINT(('a',0.)); /**/", "8:6-8:37")]
    [InlineData("  #1=IFCCARTESIANPOINT(\r\n('a',\r\n 0.));", "8:3-10:7")]
    public void A_region_is_the_whole_record(string records, string expected)
    {
        JsonNode result = Assert.Single(ResultsOf(Report(records), Coordinates));

        JsonNode region = result["locations"]![0]!["physicalLocation"]!["region"]!;
        Assert.Equal(
            expected,
            $"{region["startLine"]}:{region["startColumn"]}-{region["endLine"]}:{region["endColumn"]}"
        );
    }

    [Fact]
    public void Fingerprints_differ_between_findings_and_survive_new_ids_and_lines()
    {
        const string Records = """
            #1=IFCCARTESIANPOINT(('a',0.));#2=IFCCARTESIANPOINT(('a',0.));#3=IFCPOLYLINE((#1,#2));
            #4=IFCSHAPEREPRESENTATION($,$,$,(#3));#5=IFCPRODUCTDEFINITIONSHAPE($,$,(#4));
            #6=IFCWALL('0000000000000000000001',$,7,$,$,$,#5,$,$);
            #7=IFCWALL('0000000000000000000002',$,7,$,$,$,$,$,$);
            """;
        string exportedAgain = "\n\n" + Records.Replace("#", "#10", StringComparison.Ordinal);

        string[] first = FingerprintsOf(Report(Records));
        string[] second = FingerprintsOf(Report(exportedAgain));

        Assert.Equal(4, first.Distinct().Count());
        Assert.Equal(first, second);

        static string[] FingerprintsOf(JsonNode report)
        {
            JsonNode[] results = [.. ResultsOf(report, Coordinates), .. ResultsOf(report, "IfcRoot.Name")];
            return [.. results.Select(FingerprintOf)];
        }
    }

    /// <summary>Review tools keep fingerprints, so a change would close all their alerts and open new ones.</summary>
    [Fact]
    public void A_fingerprint_is_the_same_in_every_run_and_release()
    {
        JsonNode report = Report("#1=IFCCARTESIANPOINT(('a',0.));");

        Assert.Equal("4e61f7e9873e378e:1", FingerprintOf(Assert.Single(ResultsOf(report, Coordinates))));
    }

    [Fact]
    public void The_help_of_a_rule_has_its_text()
    {
        ToolRun.NeedIfc4();
        JsonNode report = Report("#1=IFCRECTANGLEPROFILEDEF(.AREA.,$,$,-1.,2.);");

        JsonNode rule = report["tool"]!["driver"]!["rules"]![0]!;
        Assert.Equal("IfcPositiveLengthMeasure.WR1", (string)rule["id"]!);
        Assert.Contains(
            "must meet this condition. In EXPRESS: SELF > 0",
            (string)rule["help"]!["text"]!,
            StringComparison.Ordinal
        );
    }

    [Fact]
    public void Ignored_rules_are_named_and_shown_as_turned_off()
    {
        JsonNode report = Report("#1=IFCCARTESIANPOINT(('a',0.));", "--ignore", Coordinates);

        Assert.Empty(ResultsOf(report, Coordinates));
        Assert.Equal([$"Ignored rules: {Coordinates}."], NotificationsOf(report));
        JsonNode turnedOff = report["invocations"]![0]!["ruleConfigurationOverrides"]![0]!;
        Assert.Equal(Coordinates, (string)turnedOff["descriptor"]!["id"]!);
        Assert.False((bool)turnedOff["configuration"]!["enabled"]!);
    }

    private static string FingerprintOf(JsonNode result) =>
        (string)result["partialFingerprints"]!["primaryLocationLineHash"]!;

    private static IEnumerable<JsonNode> ResultsOf(JsonNode report, string rule) =>
        report["results"]!.AsArray().OfType<JsonNode>().Where(result => (string)result["ruleId"]! == rule);

    private static IEnumerable<string> NotificationsOf(JsonNode report)
    {
        JsonArray notifications = report["invocations"]![0]!["toolExecutionNotifications"]!.AsArray();
        return notifications.Select(notification => (string)notification!["message"]!["text"]!);
    }

    private JsonNode Report(string records, params string[] options)
    {
        string model = _folder.Write("a.ifc", StepText.File("IFC4", records));
        ToolRun.Of(["validate", model, "--sarif", ReportPath, .. options]);
        return ReadRun();
    }

    private JsonNode ReadRun() => JsonNode.Parse(File.ReadAllText(ReportPath))!["runs"]![0]!;
}
