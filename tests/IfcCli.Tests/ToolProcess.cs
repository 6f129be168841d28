using System.Diagnostics;

namespace IfcCodegen.Cli.Tests;

/// <summary>The tool in a process of its own, for what only a real one has: descriptors, signals and a heap.</summary>
internal sealed class ToolProcess : IDisposable
{
    private readonly Task<string> _errors;

    /// <param name="script">A command of <c>sh</c>, in which <c>"$@"</c> is the tool with its arguments.</param>
    /// <param name="arguments">The tool's arguments.</param>
    public ToolProcess(string script, params string[] arguments)
    {
        Assert.SkipUnless(OperatingSystem.IsLinux(), "This test needs the devices and signals of Linux.");
        string tool = Path.Combine(AppContext.BaseDirectory, "ifc.dll");
        var start = new ProcessStartInfo("sh", ["-c", script, "sh", "dotnet", tool, .. arguments])
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        Process = Process.Start(start)!;
        _errors = Process.StandardError.ReadToEndAsync();
    }

    public Process Process { get; }

    public static async Task<ToolRun> Run(string script, params string[] arguments)
    {
        using var tool = new ToolProcess(script, arguments);
        string output = await tool.Process.StandardOutput.ReadToEndAsync();
        return await tool.End() with { Output = output };
    }

    public async Task Signal(string name)
    {
        using Process kill = Process.Start("sh", ["-c", FormattableString.Invariant($"kill -s {name} {Process.Id}")]);
        await kill.WaitForExitAsync();
    }

    /// <summary>Waits for the process to end, without reading its standard output.</summary>
    public async Task<ToolRun> End()
    {
        await Process.WaitForExitAsync();
        return new ToolRun(Process.ExitCode, Output: "", await _errors);
    }

    public void Dispose()
    {
        Process.Kill();
        Process.Dispose();
    }
}
