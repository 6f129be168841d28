using System.Text;

namespace IfcCodegen.Cli.Tests;

/// <summary>Every command says that a file is cut short, and that its code page is a guess.</summary>
public sealed class DoubtTests : IDisposable
{
    private readonly TemporaryFolder _folder = new();

    public static TheoryData<string> Commands =>
        [
            "info {in}",
            "validate {in}",
            "show {in} 510",
            "mesh {in}",
            "convert {in} {out} --reformat",
            "extract {in} {out} --type IfcWall",
            "remove {in} {out} --type IfcDoor",
            "merge {in} {house} -o {out}",
            "merge {house} {in} -o {out}",
            "diff {house} {in}",
        ];

    public void Dispose() => _folder.Dispose();

    [Theory]
    [MemberData(nameof(Commands))]
    public void A_file_that_is_cut_short_is_said_and_ends_with_1(string command)
    {
        if (command.Split(' ')[0] is "extract" or "remove" or "merge" or "diff")
        {
            ToolRun.NeedIfc4();
        }

        string house = File.ReadAllText(ToolRun.House);
        string input = _folder.Write("cut.ifc", house[..house.LastIndexOf("ENDSEC;", StringComparison.Ordinal)]);

        ToolRun text = Run(command, input);
        ToolRun json = Run($"{command} --json", input);

        Assert.Equal((1, 1), (text.ExitCode, json.ExitCode));
        Assert.Contains("cut short", text.Output + text.Errors, StringComparison.Ordinal);
        Assert.True((bool?)json.Json["cutShort"]);
    }

    [Fact]
    public void A_file_after_one_that_is_cut_short_is_not_marked()
    {
        string input = _folder.Write("cut.ifc", File.ReadAllText(ToolRun.House)[..1000]);

        ToolRun run = ToolRun.Of("info", input, ToolRun.House, "--json");

        Assert.Equal([true, null], run.Lines.Select(line => (bool?)line["cutShort"]));
    }

    [Theory]
    [MemberData(nameof(Commands))]
    public void A_guessed_code_page_is_said_with_the_option_that_sets_it(string command)
    {
        string house = File.ReadAllText(ToolRun.House);
        string input = _folder.PathOf("latin.ifc");
        File.WriteAllText(
            input,
            house.Replace("FILE_NAME('", "FILE_NAME('ü", StringComparison.Ordinal),
            Encoding.Latin1
        );

        ToolRun guessed = Run(command, input);
        ToolRun told = Run($"{command} --encoding windows-1251", input);

        Assert.Contains("--encoding", guessed.Output + guessed.Errors, StringComparison.Ordinal);
        Assert.DoesNotContain("--encoding", told.Output + told.Errors, StringComparison.Ordinal);
        Assert.Equal(told.ExitCode, guessed.ExitCode);
    }

    private ToolRun Run(string command, string input)
    {
        string Filled(string word) =>
            word switch
            {
                "{in}" => input,
                "{house}" => ToolRun.House,
                "{out}" => _folder.PathOf("out.ifc"),
                _ => word,
            };

        return ToolRun.Of([.. command.Split(' ').Select(Filled)]);
    }
}
