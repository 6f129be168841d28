using System.Diagnostics;

namespace IfcCodegen.Cli.Tests;

/// <summary>Headless Chromium. A test that uses it skips where it is not installed.</summary>
internal static class Browser
{
    /// <summary>The document of a page once its script has run.</summary>
    public static async Task<string> Render(string address, params string[] options)
    {
        string[] folders = (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator);
        string? program = folders.Select(folder => Path.Combine(folder, "chromium")).FirstOrDefault(File.Exists);
        Assert.SkipWhen(program is null, "Chromium is not on the PATH.");

        using var profile = new TemporaryFolder();
        List<string> arguments =
        [
            "--headless",
            "--disable-gpu",
            "--disable-quic",
            "--no-first-run",
            "--disable-background-networking",
            "--disable-component-update",
            "--disable-sync",
            $"--user-data-dir={profile.Path}",
            .. options,
            "--dump-dom",
            address,
        ];

        // Chromium refuses to start as root with its sandbox on.
        if (Environment.IsPrivilegedProcess)
        {
            arguments.Insert(0, "--no-sandbox");
        }

        var start = new ProcessStartInfo(program, arguments)
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        using Process process = Process.Start(start)!;
        Task<string> document = process.StandardOutput.ReadToEndAsync();
        string errors = await process.StandardError.ReadToEndAsync();
        await process.WaitForExitAsync();
        Assert.True(process.ExitCode == 0, errors);
        return await document;
    }
}
