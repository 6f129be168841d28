using System.CommandLine.Parsing;
using IfcCodegen.Cli.Tests;

namespace IfcCodegen.Tests;

/// <summary>
/// Follows a page from its top, in a folder that starts with the sample files, and notes each output that is not as shown.
/// It changes the current folder of the process, so only one may exist at a time.
/// </summary>
internal sealed class Reader : IDisposable
{
    private const string Prompt = "$ ";

    private static readonly string[] Samples = ["house.ifc", "client.ids"];

    private readonly TemporaryFolder _folder = new();
    private readonly string _formerFolder = Environment.CurrentDirectory;
    private readonly List<string> _differences = [];
    private Example? _latestExample;

    public Reader()
    {
        foreach (string sample in Samples)
        {
            File.Copy(TestFiles.InRepository($"samples/QuickStart/{sample}"), _folder.PathOf(sample));
        }

        Environment.CurrentDirectory = _folder.Path;
    }

    public IReadOnlyList<string> Differences => _differences;

    public void Follow(CodeBlock block)
    {
        if (block.FileName is not null)
        {
            _folder.Write(block.FileName, block.Text);
        }

        if (block.IsExample)
        {
            _latestExample = Example.Compile(block);
        }
        else if (block.Language == "output")
        {
            Compare(block.Place, block.Text, RunLatestExample(block));
        }
        else if (block.Language == "console")
        {
            FollowSession(block);
        }
    }

    public void Dispose()
    {
        Environment.CurrentDirectory = _formerFolder;
        _folder.Dispose();
    }

    private void FollowSession(CodeBlock block)
    {
        Assert.True(block.Text.StartsWith(Prompt, StringComparison.Ordinal), $"{block.Place} starts with no command.");
        foreach (string step in block.Text[Prompt.Length..].Split('\n' + Prompt))
        {
            string[] commandAndOutput = step.Split('\n', 2);
            string command = commandAndOutput[0];
            string shown = commandAndOutput.ElementAtOrDefault(1) ?? "";
            Compare($"{block.Place}: {command}", shown, Run(command, block));
        }
    }

    private string Run(string command, CodeBlock block)
    {
        string[] words = [.. CommandLineParser.SplitCommandLine(command)];
        switch (words)
        {
            case ["ifc", .. string[] arguments]:
                ToolRun run = ToolRun.Of(arguments);
                return run.Output + run.Errors;
            case ["cat", string file]:
                return File.ReadAllText(file);
            case ["dotnet", "run"]:
                return RunLatestExample(block);
            default:
                throw new NotSupportedException($"{block.Place}: the output of '{command}' cannot be checked.");
        }
    }

    private string RunLatestExample(CodeBlock block)
    {
        Assert.True(_latestExample is not null, $"{block.Place} follows no example.");
        return _latestExample.Run();
    }

    private void Compare(string place, string shown, string printed)
    {
        if (!ShownOutput.Matches(shown, printed))
        {
            _differences.Add($"{place} shows something else than is printed:\n{printed}");
        }
    }
}
