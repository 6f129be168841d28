using System.Text.Json.Nodes;

namespace IfcCodegen.Cli.Tests;

public sealed class TableCommandTests : IDisposable
{
    private const string North = "0000000000000000000010";
    private const string Door = "2Door$B_00000000000012";

    private const string Records = $"""
        #10=IFCWALL('{North}',$,'North',$,$,$,$,$,$);
        #11=IFCWALL('0000000000000000000011',$,'South',$,$,$,$,$,$);
        #12=IFCDOOR('{Door}',$,'Door',$,$,$,$,$,$,$,$,$,$);
        #13=IFCSLAB('0000000000000000000013',$,'Slab',$,$,$,$,$,$);
        #20=IFCPROPERTYSINGLEVALUE('X',$,IFCINTEGER(1),$);
        #21=IFCPROPERTYBOUNDEDVALUE('Volts',$,$,$,$,IFCELECTRICVOLTAGEMEASURE(230.));
        #22=IFCPROPERTYSET('0000000000000000000022',$,'Data',$,(#20,#21));
        #23=IFCRELDEFINESBYPROPERTIES('0000000000000000000023',$,$,$,(#10,#11),#22);
        #30=IFCBUILDINGSTOREY('0000000000000000000030',$,'Ground',$,$,$,$,$,.ELEMENT.,$);
        #31=IFCRELCONTAINEDINSPATIALSTRUCTURE('0000000000000000000031',$,$,$,(#10,#13),#30);
        """;

    private readonly TemporaryFolder _folder = new();

    private string Model => _folder.Write("in.ifc", StepText.File("IFC4", Records));

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("10 11 12 13")]
    [InlineData("10 11 12", "--type", "IfcWall", "--type", "ifcdoor")]
    [InlineData("10 13", "--storey", "Ground")]
    [InlineData("10 12", "--storey", "Ground", "--type", "IfcWall", "--element", Door)]
    [InlineData("10 11", "--element", North, "--element", "11")]
    public void Types_and_storeys_narrow_each_other_and_elements_are_added(string ids, params string[] choice)
    {
        JsonArray elements = ToolRun.Of(["table", Model, "--json", .. choice]).Json["elements"]!.AsArray();

        Assert.Equal(ids, string.Join(' ', elements.Select(element => element!["id"])));
    }

    [Theory]
    [InlineData("--type", "IfcWal", "has no entity IfcWal")]
    [InlineData("--type", "IfcCartesianPoint", "is no IFC object")]
    [InlineData("--storey", "Attic", "It has 'Ground'")]
    [InlineData("--element", "0000000000000000000099", "nor a GlobalId")]
    public void A_choice_of_what_is_not_there_is_refused(string option, string value, string cause)
    {
        ToolRun run = ToolRun.Of("table", Model, option, value);

        Assert.Equal(2, run.ExitCode);
        Assert.Contains(cause, run.Errors, StringComparison.Ordinal);
    }

    [Fact]
    public void A_broken_relation_is_reported_beside_the_sound_values()
    {
        const string Broken = "#24=IFCRELDEFINESBYPROPERTIES('0000000000000000000024',$,$,$,(#10),$);";

        ToolRun run = ToolRun.Of("table", _folder.Write("bad.ifc", StepText.File("IFC4", Records + Broken)), "--json");

        Assert.Equal((1, "Ground"), (run.ExitCode, (string?)run.Json["elements"]![0]!["storey"]));
        Assert.Equal(
            """{"Data":{"X":1,"Volts":{"lower":null,"upper":null,"setPoint":230}}}""",
            run.Json["elements"]![0]!["properties"]!.ToJsonString()
        );
        Assert.StartsWith("#24 ", (string?)Assert.Single(run.Json["problems"]!.AsArray()), StringComparison.Ordinal);
    }

    [Fact]
    public void An_edited_table_changes_its_cell_and_no_other()
    {
        ToolRun.NeedIfc4();
        string table = _folder.PathOf("table.csv");
        string output = _folder.PathOf("out.ifc");
        ToolRun.Of("table", Model, "-o", table);
        string edited = File.ReadAllText(table)
            .Replace("230,1\r\n0000000000000000000011", "230,2\r\n0000000000000000000011", StringComparison.Ordinal);
        File.WriteAllText(table, edited);

        ToolRun run = ToolRun.Of("set", Model, output, "--from", table, "--json");

        Assert.Equal((0, 1), (run.ExitCode, (int)run.Json["set"]!));
        Assert.Equal(edited.ReplaceLineEndings(), ToolRun.Of("table", output).Output);
    }

    [Fact]
    public void A_bad_cell_is_named_and_no_file_is_written()
    {
        string output = _folder.PathOf("out.ifc");

        ToolRun run = ToolRun.Of(
            "set",
            Model,
            output,
            "--from",
            _folder.Write("t.csv", $"GlobalId,Data.X\n{North},x\nlost,1"),
            "--json"
        );

        Assert.Equal((2, false), (run.ExitCode, File.Exists(output)));
        Assert.Equal(
            ["2 Data.X", "3 GlobalId"],
            run.Json["problems"]!.AsArray().Select(problem => $"{problem!["row"]} {problem["column"]}")
        );
    }

    [Fact]
    public void A_GlobalId_serves_as_an_id() =>
        Assert.Equal(12, (int)ToolRun.Of("show", Model, Door, "--json").Json["id"]!);
}
