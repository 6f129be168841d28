using System.IO.Compression;
using System.Text.Json.Nodes;
using IfcCodegen.Cli.Commands;
using IfcCodegen.Cli.Output;

namespace IfcCodegen.Cli.Tests;

/// <summary>Whatever goes wrong gives one line and an exit code, and the other files are still done.</summary>
public sealed class FailureTests : IDisposable
{
    /// <summary>Less than a timer's millisecond, so the time is up before the work starts.</summary>
    private const string NoTime = "0.0001";

    private readonly TemporaryFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData(CompressionLevel.NoCompression)]
    [InlineData(CompressionLevel.Optimal)]
    public void A_damaged_side_entry_is_named_when_it_has_to_be_copied(CompressionLevel compression)
    {
        string archive = ArchiveWithDamagedEntry("notes.txt", compression);

        ToolRun repacked = ToolRun.Of("convert", archive, _folder.PathOf("out.ifczip"), "--reformat");

        Assert.Equal(2, repacked.ExitCode);
        Assert.Contains("entry notes.txt is damaged", Assert.Single(repacked.ErrorLines), StringComparison.Ordinal);
        Assert.Equal([archive], Directory.GetFiles(_folder.Path));
        Assert.Equal(0, ToolRun.Of("convert", archive, _folder.PathOf("out.ifc")).ExitCode);
    }

    [Fact]
    public async Task A_full_disk_under_standard_output_does_not_stop_the_report()
    {
        string page = _folder.PathOf("report.html");
        string second = _folder.Write("second.ifc", StepText.File("IFC4", ""));

        ToolRun run = await ToolProcess.Run(
            """exec "$@" >/dev/full""",
            "validate",
            ToolRun.House,
            second,
            "--html",
            page
        );

        Assert.Equal(2, run.ExitCode);
        Assert.StartsWith(
            "Standard output could not be written: ",
            Assert.Single(run.ErrorLines),
            StringComparison.Ordinal
        );
        Assert.Contains("second.ifc", await File.ReadAllTextAsync(page), StringComparison.Ordinal);
    }

    [Fact]
    public async Task A_full_disk_under_both_outputs_leaves_the_exit_code()
    {
        ToolRun run = await ToolProcess.Run("""exec "$@" >/dev/full 2>&1""", "--help");

        Assert.Equal(2, run.ExitCode);
    }

    [Fact]
    public async Task A_closed_pipe_is_reported()
    {
        // The shell waits for its input to end, so the pipe is closed before the tool starts.
        using var tool = new ToolProcess("""read -r line; exec "$@" """, "info", ToolRun.House);
        tool.Process.StandardOutput.Close();
        tool.Process.StandardInput.Close();

        ToolRun run = await tool.End();

        Assert.Equal(2, run.ExitCode);
        Assert.Equal(["Standard output could not be written: The pipe was closed."], run.ErrorLines);
    }

    [Fact]
    public async Task A_file_that_exceeds_the_memory_does_not_stop_the_next()
    {
        const long HeapBytes = 128 << 20;
        string large = _folder.PathOf("large.ifc");
        using (FileStream sparse = File.Create(large))
        {
            sparse.SetLength(2 * HeapBytes);
        }

        string script = $"""export DOTNET_GCHeapHardLimit={HeapBytes:x}; exec "$@" """;
        ToolRun run = await ToolProcess.Run(script, "info", "--json", large, ToolRun.House);

        Assert.Equal((2, ""), (run.ExitCode, run.Errors));
        Assert.Equal("There is not enough memory.", (string)run.Lines[0]["error"]!);
        Assert.Equal(303, (int)run.Lines[1]["instances"]!);
    }

    [Fact]
    public void Lack_of_memory_is_recognised_inside_another_exception()
    {
        var wrapped = new TypeInitializationException("Table", new InsufficientMemoryException());

        Assert.Equal(new Failure("There is not enough memory.", ExitCode.Unusable), Failure.Of(wrapped));
    }

    [Theory]
    [InlineData("info")]
    [InlineData("validate")]
    [InlineData("mesh")]
    [InlineData("show", "1")]
    [InlineData("stations", "1", "--every", "1")]
    [InlineData("convert", "never-written.ifc")]
    public void Every_command_that_reads_a_model_has_a_time_out(string command, params string[] rest)
    {
        ToolRun run = ToolRun.Of([command, ToolRun.House, .. rest, "--timeout", NoTime]);

        Assert.Equal((2, ""), (run.ExitCode, run.Output));
        Assert.Equal(
            [$"{ToolRun.House}: The work took more than {NoTime} s (--timeout), and was given up."],
            run.ErrorLines
        );
    }

    [Theory]
    [InlineData("0")]
    [InlineData("NaN")]
    [InlineData("1e10")]
    [InlineData("soon")]
    public void A_time_out_must_be_a_time(string seconds)
    {
        ToolRun run = ToolRun.Of("info", ToolRun.House, "--timeout", seconds);

        Assert.Equal((2, ""), (run.ExitCode, run.Output));
        Assert.Contains("--timeout needs a positive number", run.Errors, StringComparison.Ordinal);
    }

    [Fact]
    public void A_time_out_ends_the_work_on_each_file_in_turn()
    {
        ToolRun run = RunOnTwoFiles(
            (_, cancellation) =>
            {
                cancellation.WaitHandle.WaitOne();
                cancellation.ThrowIfCancellationRequested();
            },
            "--timeout",
            "0.2"
        );

        Assert.Equal((2, 2), (run.ExitCode, run.Lines.Length));
        Assert.All(run.Lines, line => Assert.Contains("--timeout", (string)line["error"]!, StringComparison.Ordinal));
    }

    [Fact]
    public void A_fault_in_the_tool_has_its_own_exit_code_and_leaves_no_half_line()
    {
        ToolRun run = RunOnTwoFiles(
            (terminal, _) =>
                terminal.Json(json =>
                {
                    json.WriteString("unfinished", "yes");
                    throw new InvalidOperationException("Broken.");
                })
        );

        Assert.Equal((4, 2), (run.ExitCode, run.Lines.Length));
        foreach (JsonNode line in run.Lines)
        {
            Assert.Contains("InvalidOperationException: Broken.", (string)line["error"]!, StringComparison.Ordinal);
        }
    }

    private static ToolRun RunOnTwoFiles(Action<Terminal, CancellationToken> work, params string[] options) =>
        ToolRun.Of(terminal => new ScriptedCommand(terminal, work).Parse(["--json", .. options]).Invoke());

    private string ArchiveWithDamagedEntry(string name, CompressionLevel compression)
    {
        string path = _folder.PathOf("in.ifczip");
        using (ZipArchive archive = ZipFile.Open(path, ZipArchiveMode.Create))
        {
            archive.CreateEntryFromFile(ToolRun.House, name, compression);
            archive.CreateEntryFromFile(ToolRun.House, "house.ifc");
        }

        // The first entry's data start after a header of some 40 bytes, and go on for thousands.
        byte[] bytes = File.ReadAllBytes(path);
        bytes.AsSpan(start: 60, length: 40).Fill(byte.MaxValue);
        File.WriteAllBytes(path, bytes);
        return path;
    }

    /// <summary>Opens the sample house twice, and each time does what the test says.</summary>
    private sealed class ScriptedCommand(Terminal terminal, Action<Terminal, CancellationToken> work)
        : ModelCommand("scripted", "", terminal)
    {
        protected override ExitCode Run() => ForEachModel([ToolRun.House, ToolRun.House], Work);

        private ExitCode Work(string file, StepModel model)
        {
            work(Terminal, Cancellation);
            return ExitCode.Fine;
        }
    }
}
