using System.Text.Json.Nodes;

namespace IfcCodegen.Cli.Tests;

public sealed class CommandTests : IDisposable
{
    private const string ProfileOfNegativeWidth = "#1=IFCRECTANGLEPROFILEDEF(.AREA.,$,$,-1.,2.);";

    private readonly TemporaryFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void Info_counts_by_exact_name_unknown_ones_included()
    {
        ToolRun run = ToolRun.Of(
            "info",
            "--json",
            WriteModel("a.ifc", ProfileOfNegativeWidth + "#2=ifcwidget();#3=IFCWIDGET();")
        );

        Assert.Equal((0, 3), (run.ExitCode, (int)run.Json["instances"]!));
        Assert.Equal("""{"IFCWIDGET":2,"IfcRectangleProfileDef":1}""", run.Json["types"]!.ToJsonString());
    }

    [Fact]
    public void Info_shows_people_the_units_and_the_places()
    {
        string output = ToolRun.Of("info", ToolRun.House).Output;

        Assert.Contains("metre, square metre, cubic metre, radian", output, StringComparison.Ordinal);
        Assert.Contains("        #215 IfcBuildingStorey Ground floor, ", output, StringComparison.Ordinal);
    }

    [Fact]
    public void The_help_lists_each_command_under_its_job()
    {
        string help = ToolRun.Of("--help").Output.ReplaceLineEndings("\n");

        Assert.Matches(@"Check a model:\n  validate +Checks files.*\n  ids +Checks", help);
        foreach (string command in HelpWithExamples.Examples.Select(example => example.Split(' ')[0]))
        {
            Assert.Contains($"\n  {command}  ", help, StringComparison.Ordinal);
        }
    }

    [Fact]
    public void Every_command_has_help_with_an_example_that_it_accepts()
    {
        foreach (string example in HelpWithExamples.Examples)
        {
            string[] words = example.Split(' ');
            ToolRun help = ToolRun.Of(words[0], "--help");

            Assert.Equal(0, help.ExitCode);
            Assert.Contains($"ifc {example}", help.Output, StringComparison.Ordinal);
            string usage = help.Output[..help.Output.IndexOf("Examples:", StringComparison.Ordinal)];
            IEnumerable<string> options = words.Where(word => word.StartsWith('-'));
            Assert.All(options, option => Assert.Contains(option, usage, StringComparison.Ordinal));
        }
    }

    [Fact]
    public void Validate_gives_a_line_for_each_file_and_the_worst_exit_code()
    {
        string[] files =
        [
            WriteModel("bad.ifc", ProfileOfNegativeWidth),
            _folder.Write("no.ifc", "text"),
            _folder.PathOf("missing.ifc"),
        ];

        ToolRun run = ToolRun.Of(["validate", "--json", .. files]);

        Assert.Equal(2, run.ExitCode);
        Assert.Equal(files, run.Lines.Select(line => (string)line["file"]!));
        Assert.Equal([false, true, true], run.Lines.Select(line => line["error"] is not null));
        JsonNode finding = run.Lines[0]["findings"]![0]!;
        Assert.Equal(
            ("error", "where", 1, 8),
            ((string)finding["severity"]!, (string)finding["kind"]!, (int)finding["id"]!, (int)finding["line"]!)
        );
    }

    [Fact]
    public void Exit_codes_tell_valid_from_invalid_and_incomplete()
    {
        ToolRun.NeedIfc4();
        string bad = WriteModel("bad.ifc", ProfileOfNegativeWidth);

        Assert.Equal(0, ToolRun.Of("validate", ToolRun.House).ExitCode);
        Assert.Equal(1, ToolRun.Of("validate", bad).ExitCode);
        Assert.Equal(0, ToolRun.Of("validate", "--ignore", "IfcPositiveLengthMeasure.WR1", bad).ExitCode);
        Assert.Equal(3, ToolRun.Of("validate", "--schema", "IFC_CORE", ToolRun.House).ExitCode);
    }

    [Fact]
    public void Findings_are_grouped_and_text_from_the_file_cannot_control_the_terminal()
    {
        string file = WriteModel(
            "a.ifc",
            string.Concat(Enumerable.Range(1, 5).Select(id => $"#{id}=IFCCARTESIANPOINT(('\\X\\1B[2J',0.));\n"))
        );

        string output = ToolRun.Of("validate", file).Output;

        Assert.Contains("error IfcCartesianPoint.Coordinates (5 findings)", output, StringComparison.Ordinal);
        Assert.Contains(
            $"{file}:8: #1 IfcCartesianPoint: Coordinates has '\\u001B[2J'",
            output,
            StringComparison.Ordinal
        );
        Assert.Contains("and 2 more findings", output, StringComparison.Ordinal);
        Assert.DoesNotContain('\e', output);
    }

    [Fact]
    public void A_folder_stands_for_the_models_in_it()
    {
        string[] files = [WriteModel("a.ifc", ""), WriteModel($"inner{Path.DirectorySeparatorChar}b.IFC", "")];
        _folder.Write("notes.txt", "");

        Assert.Equal(files, ToolRun.Of("info", "--json", _folder.Path).Lines.Select(line => (string)line["file"]!));
    }

    [Fact]
    public void Show_gives_plain_values_and_what_is_computed()
    {
        string file = WriteModel(
            "a.ifc",
            """
            #1=IFCSIUNIT(*,.LENGTHUNIT.,$,.METRE.);
            #2=IFCPROPERTYSINGLEVALUE('a',nan,IFCBOOLEAN(.T.),#1);
            #3=IFCPROPERTYSET('0000000000000000000003',$,$,$,(#2));
            #4=X(1);
            """
        );

        JsonNode unit = ToolRun.Of("show", "--json", file, "1").Json;
        JsonNode property = ToolRun.Of("show", "--json", file, "#2").Json;

        Assert.Equal("""{"UnitType":"LENGTHUNIT","Prefix":null,"Name":"METRE"}""", unit["attributes"]!.ToJsonString());
        Assert.Equal(1, (int)unit["derived"]!["Dimensions"]!["attributes"]!["LengthExponent"]!);
        Assert.Equal(
            ["\"a\"", """{"invalid":"nan"}""", "true", "\"#1\""],
            property["attributes"]!.AsObject().Select(pair => pair.Value!.ToJsonString())
        );
        Assert.Equal("IfcBoolean", (string)property["valueTypes"]!["NominalValue"]!);
        Assert.Equal("[1]", ToolRun.Of("show", "--json", file, "4").Json["values"]!.ToJsonString());
    }

    [Fact]
    public void Describe_shows_inherited_attributes_and_rules()
    {
        JsonNode wall = ToolRun.Of("describe", "--json", "ifcwall").Json;

        Assert.Equal(
            ("IfcRoot", "GlobalId"),
            ((string)wall["supertypes"]!.AsArray()[^1]!, (string)wall["attributes"]![0]!["name"]!)
        );
        Assert.Equal("IfcRoot.UR1", (string)wall["rules"]![0]!["name"]!);
        Assert.Contains("IfcWallStandardCase", ToolRun.Of("describe", "IfcWall").Output, StringComparison.Ordinal);
    }

    [Fact]
    public void Convert_packs_and_unpacks_without_changing_a_byte()
    {
        Assert.Equal(0, ToolRun.Of("convert", ToolRun.House, _folder.PathOf("a.ifczip")).ExitCode);
        Assert.Equal(0, ToolRun.Of("convert", _folder.PathOf("a.ifczip"), _folder.PathOf("b.ifc")).ExitCode);

        Assert.Equal("PK"u8.ToArray(), File.ReadAllBytes(_folder.PathOf("a.ifczip"))[..2]);
        Assert.Equal(File.ReadAllBytes(ToolRun.House), File.ReadAllBytes(_folder.PathOf("b.ifc")));
    }

    [Theory]
    [InlineData("", "--help")]
    [InlineData("validate", "ifc validate --help")]
    [InlineData("show HOUSE 999999", "no instance #999999")]
    [InlineData("show HOUSE wall", "not an instance's id")]
    [InlineData("info HOUSE --schema IFC9", "no schema IFC9")]
    [InlineData("info HOUSE --encoding runes", "no encoding runes")]
    [InlineData("convert HOUSE out.txt", "must end in")]
    [InlineData("describe IfcWal", "IfcWall")]
    public void Wrong_usage_exits_with_2_and_says_why(string command, string cause)
    {
        string[] words = command.Split(' ', StringSplitOptions.RemoveEmptyEntries);

        ToolRun run = ToolRun.Of([.. words.Select(word => word == "HOUSE" ? ToolRun.House : word)]);

        Assert.Equal((2, ""), (run.ExitCode, run.Output));
        Assert.Contains(cause, run.Errors, StringComparison.Ordinal);
    }

    private string WriteModel(string name, string records) => _folder.Write(name, StepText.File("IFC4", records));
}
