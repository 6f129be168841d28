using System.Diagnostics;
using System.Net;
using System.Net.Sockets;

namespace IfcCodegen.Tests;

/// <summary>
/// Runs the build's search for the official schemas. Every download goes to a server of the test's own, on the loopback
/// address.
/// </summary>
public sealed class ResolutionTests : IDisposable
{
    private readonly TemporaryFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public async Task Without_any_source_the_build_goes_on_and_only_packing_refuses()
    {
        (int exitCode, string output) = await Resolve(
            "OfficialSchemas.proj",
            $"-p:CacheFolder={_folder.PathOf("cache")}"
        );
        Assert.Equal(0, exitCode);
        Assert.Contains("core schema", output, StringComparison.Ordinal);

        (exitCode, output) = await Resolve(
            "RequiredSchemas.proj",
            "-t:ResolveIfcSchemas",
            $"-p:IfcSchemaCache={_folder.PathOf("cache")}",
            $"-p:IfcSchemaMirror={_folder.Path}"
        );
        Assert.Equal(1, exitCode);
        Assert.Contains("IFCB003", output, StringComparison.Ordinal);
    }

    [Fact]
    public async Task A_mirrored_file_with_the_wrong_hash_is_an_error()
    {
        _folder.Write("mirror/IFC4.exp", "SCHEMA IFC4; END_SCHEMA;");

        (int exitCode, string output) = await Resolve(
            "OfficialSchemas.proj",
            $"-p:CacheFolder={_folder.PathOf("cache")}",
            $"-p:MirrorFolder={_folder.PathOf("mirror")}"
        );

        Assert.Equal(1, exitCode);
        Assert.Contains("IFCB002", output, StringComparison.Ordinal);
    }

    [Fact]
    public async Task A_download_tries_each_address_and_keeps_only_the_pinned_text()
    {
        byte[] official = await File.ReadAllBytesAsync(TestFiles.OfficialSchema("IFC4.exp"));
        using var server = new HttpListener();
        string root = $"http://127.0.0.1:{FreePort()}/";
        server.Prefixes.Add(root);
        server.Start();

        Task<(int ExitCode, string Output)> build = Resolve(
            "OfficialSchemas.proj",
            $"-p:CacheFolder={_folder.PathOf("cache")}",
            $"-p:BaseUrls={root}refusing/ {root}serving/"
        );
        while (true)
        {
            Task<HttpListenerContext> request = server.GetContextAsync();
            Task first = await Task.WhenAny(build, request);
            if (first == build)
            {
                break;
            }

            HttpListenerContext context = await request;
            string path = context.Request.Url!.AbsolutePath;
            context.Response.StatusCode = path.StartsWith("/refusing/", StringComparison.Ordinal) ? 403 : 200;
            context.Response.Close(
                path == "/serving/IFC/RELEASE/IFC4/ADD2_TC1/EXPRESS/IFC4.exp" ? official : "<html>"u8.ToArray(),
                willBlock: true
            );
        }

        Assert.Equal(0, (await build).ExitCode);
        Assert.Equal(
            official,
            await File.ReadAllBytesAsync(Assert.Single(Directory.GetFiles(_folder.PathOf("cache"), "*.exp")))
        );
    }

    private static int FreePort()
    {
        using var probe = new TcpListener(IPAddress.Loopback, 0);
        probe.Start();
        return ((IPEndPoint)probe.LocalEndpoint).Port;
    }

    private static async Task<(int ExitCode, string Output)> Resolve(string project, params string[] arguments)
    {
        var start = new ProcessStartInfo(
            "dotnet",
            [
                "msbuild",
                TestFiles.InRepository($"build/{project}"),
                "-nodeReuse:false",
                "-p:IfcSchemaDownload=false",
                .. arguments,
            ]
        )
        {
            RedirectStandardOutput = true,
        };
        using Process process = Process.Start(start)!;
        string output = await process.StandardOutput.ReadToEndAsync();
        await process.WaitForExitAsync();
        return (process.ExitCode, output);
    }
}
