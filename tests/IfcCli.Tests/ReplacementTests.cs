using System.Text.Json.Nodes;
using IfcCodegen.Cli.Reports;

namespace IfcCodegen.Cli.Tests;

/// <summary>What the tool writes is the old file or the whole new one, and nothing is left beside it.</summary>
public sealed class ReplacementTests : IDisposable
{
    private const string Old = "old";

    private readonly TemporaryFolder _input = new();
    private readonly TemporaryFolder _output = new();

    public void Dispose()
    {
        _input.Dispose();
        _output.Dispose();
    }

    [Fact]
    public void A_report_that_fails_halfway_leaves_the_old_one()
    {
        string path = _output.Write("a.sarif", Old);

        Assert.Throws<IOException>(() => ReportFile.Write(path, WriteHalf, CancellationToken.None));

        Assert.Equal([path], Directory.GetFiles(_output.Path));
        Assert.Equal(Old, File.ReadAllText(path));

        static void WriteHalf(Stream stream)
        {
            stream.Write("half"u8);
            stream.Flush();
            throw new IOException("No space left.");
        }
    }

    [Theory]
    [InlineData("")]
    [InlineData(Old)]
    public void A_report_is_replaced_in_one_step_behind_its_link_and_keeps_its_mode(string before)
    {
        if (OperatingSystem.IsWindows())
        {
            Assert.Skip("Windows has no file modes.");
            return;
        }

        const UnixFileMode Private = UnixFileMode.UserRead | UnixFileMode.UserWrite;
        string path = _output.Write("a.sarif", before);
        File.SetUnixFileMode(path, Private);
        string link = File.CreateSymbolicLink(_output.PathOf("latest.sarif"), path).FullName;
        using var earlierReader = new StreamReader(path);

        ToolRun.Of("validate", ToolRun.House, "--sarif", link);

        Assert.Equal(before, earlierReader.ReadToEnd());
        Assert.Equal("2.1.0", (string)JsonNode.Parse(File.ReadAllText(path))!["version"]!);
        Assert.Equal((path, Private), (new FileInfo(link).LinkTarget, File.GetUnixFileMode(path)));
    }

    [Fact]
    public async Task A_report_to_a_pipe_is_written_into_it()
    {
        string script = """exec "$@" 3>&1 >/dev/null""";

        ToolRun run = await ToolProcess.Run(script, "validate", ToolRun.House, "--sarif", "/proc/self/fd/3");

        Assert.Equal("2.1.0", (string)run.Json["version"]!);
    }

    [Theory]
    [InlineData("TERM", 15, "out.ifczip", "convert IN OUT --reformat")]
    [InlineData("INT", 2, "out.obj", "mesh IN -o OUT")]
    [InlineData("HUP", 1, "out.html", "validate IN --html OUT")]
    public async Task A_signal_while_writing_leaves_no_temporary_file(
        string signal,
        int number,
        string name,
        string command
    )
    {
        const int ExitCodeOfSignals = 128;
        var paths = new Dictionary<string, string> { ["IN"] = LargeModel(), ["OUT"] = _output.Write(name, Old) };
        string[] arguments = [.. command.Split(' ').Select(word => paths.GetValueOrDefault(word, word))];

        // The test itself may run in the background or under nohup, whose children inherit ignored signals.
        using var tool = new ToolProcess("""exec env --default-signal "$@" >/dev/null""", arguments);
        while (Directory.GetFiles(_output.Path).Length == 1 && !tool.Process.HasExited)
        {
            await Task.Delay(millisecondsDelay: 1);
        }

        await tool.Signal(signal);
        ToolRun run = await tool.End();

        // On a busy machine the tool may finish before the signal arrives. It must then have written the whole file.
        bool wasInterrupted = run.Errors.Length > 0;
        string[] left = [.. Directory.GetFiles(_output.Path).Where(path => Path.GetExtension(path) != ".mtl")];
        Assert.Equal([paths["OUT"]], left);
        Assert.Equal(wasInterrupted, await File.ReadAllTextAsync(paths["OUT"]) == Old);
        if (wasInterrupted)
        {
            Assert.Equal((ExitCodeOfSignals + number, "Interrupted.\n"), (run.ExitCode, run.Errors));
        }
    }

    /// <summary>Walls that each have a shape and a finding, and so many that writing takes a while.</summary>
    private string LargeModel()
    {
        const string Shape = """
            #1=IFCCARTESIANPOINT((0.,0.,0.));#2=IFCAXIS2PLACEMENT3D(#1,$,$);#3=IFCBLOCK(#2,1.,2.,3.);
            #4=IFCSHAPEREPRESENTATION($,'Body','CSG',(#3));#5=IFCPRODUCTDEFINITIONSHAPE($,$,(#4));
            """;
        IEnumerable<string> walls = Enumerable
            .Range(10, 50_000)
            .Select(id => $"#{id}=IFCWALL('{id:D22}',$,7,$,$,$,#5,$,$);\n");
        return _input.Write("large.ifc", StepText.File("IFC4", Shape + string.Concat(walls)));
    }
}
