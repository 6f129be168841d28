using System.Diagnostics;

namespace IfcCodegen.Tests;

/// <summary>
/// Runs the build's search for the official schemas. Every download goes to a server of the test's own, on the loopback
/// address.
/// </summary>
public sealed class ResolutionTests : IDisposable
{
    private const string Ifc4Path = "IFC/RELEASE/IFC4/ADD2_TC1/EXPRESS/IFC4.exp";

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
        using var server = new LoopbackServer(path =>
        {
            if (path.StartsWith("/refusing/", StringComparison.Ordinal))
            {
                return null;
            }

            return path == $"/serving/{Ifc4Path}" ? official : "<html>"u8.ToArray();
        });

        await Download(server, $"-p:IfcSchemaBaseUrls={server.Root}refusing/ {server.Root}serving/");

        Assert.Equal(official, await File.ReadAllBytesAsync(Assert.Single(CachedSchemas())));
    }

    [Fact]
    public async Task The_checked_copy_is_tried_before_the_default_addresses()
    {
        byte[] official = await File.ReadAllBytesAsync(TestFiles.OfficialSchema("IFC4.exp"));
        using var server = new LoopbackServer(path =>
            path.EndsWith("/reference_schemas/IFC4_ADD2_TC1.exp", StringComparison.Ordinal) ? official : null
        );

        await Download(server);

        // IFC2X3 and IFC4X3_ADD2 are nowhere, and so are asked for at both places.
        Assert.Equal(["github", "default", "github", "github", "default"], server.Requests.Select(FirstFolder));
        Assert.Equal(official, await File.ReadAllBytesAsync(Assert.Single(CachedSchemas())));
    }

    [Fact]
    public async Task A_user_who_names_an_address_is_sent_to_no_other()
    {
        using var server = new LoopbackServer(_ => null);

        await Download(server, $"-p:IfcSchemaBaseUrls={server.Root}own/");

        Assert.Equal(["own", "own", "own"], server.Requests.Select(FirstFolder));
        Assert.Contains($"/own/{Ifc4Path}", server.Requests);
    }

    [Fact]
    public async Task Nothing_is_asked_for_when_downloading_is_off()
    {
        using var server = new LoopbackServer(_ => null);

        string output = await Download(server, "-p:IfcSchemaDownload=false");

        Assert.Empty(server.Requests);
        Assert.Contains("Downloading is off.", output, StringComparison.Ordinal);
    }

    [Fact]
    public async Task Templates_are_asked_for_at_their_checked_copies_only_and_packing_needs_them_all()
    {
        const string Table = "IFC4/qto_definitions.csv";
        byte[] official = await File.ReadAllBytesAsync(TestFiles.OfficialSchema($"templates/{Table}"));
        using var server = new LoopbackServer(path =>
            path.EndsWith($"/features/resources/{Table}", StringComparison.Ordinal) ? official : null
        );

        await Download(server, "-t:ResolveIfcTemplates");

        IEnumerable<string> forTables = server.Requests.Where(path => path.EndsWith(".csv", StringComparison.Ordinal));
        Assert.Equal(Enumerable.Repeat("github", 5), forTables.Select(FirstFolder));
        Assert.Equal(official, await File.ReadAllBytesAsync(_folder.PathOf($"cache/templates/{Table}")));

        foreach (string schema in new[] { "IFC2X3_TC1.exp", "IFC4.exp", "IFC4X3_ADD2.exp" })
        {
            File.Copy(TestFiles.OfficialSchema(schema), _folder.PathOf($"cache/{schema}"));
        }

        (int exitCode, string output) = await Resolve(
            "RequiredSchemas.proj",
            "-t:ResolveIfcTemplates",
            $"-p:IfcSchemaCache={_folder.PathOf("cache")}",
            $"-p:IfcSchemaMirror={_folder.Path}"
        );
        Assert.Equal(1, exitCode);
        Assert.Contains("IFCB003: This build needs every official table", output, StringComparison.Ordinal);
    }

    private static string FirstFolder(string path) => path.Split('/')[1];

    private string[] CachedSchemas() => Directory.GetFiles(_folder.PathOf("cache"), "*.exp");

    /// <summary>Searches as a user's build does, but with the built-in addresses pointing at the server.</summary>
    private async Task<string> Download(LoopbackServer server, params string[] properties)
    {
        Task<(int ExitCode, string Output)> build = Resolve(
            "RequiredSchemas.proj",
            [
                "-t:ResolveIfcSchemas",
                "-p:IfcSchemaRequired=false",
                "-p:IfcSchemaConstants=true",
                "-p:IfcSchemaDownload=true",
                $"-p:IfcSchemaCache={_folder.PathOf("cache")}",
                $"-p:IfcSchemaMirror={_folder.Path}",
                $"-p:_IfcSchemaGitHubUrl={server.Root}github/",
                $"-p:_DefaultIfcSchemaBaseUrls={server.Root}default/",
                .. properties,
            ]
        );
        await server.ServeUntil(build);

        (int exitCode, string output) = await build;
        Assert.True(exitCode == 0, output);
        return output;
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

        // MSBuild reads properties from the environment too, and this one could lead off the machine.
        start.Environment.Remove("IfcSchemaBaseUrls");
        using Process process = Process.Start(start)!;
        string output = await process.StandardOutput.ReadToEndAsync();
        await process.WaitForExitAsync();
        return (process.ExitCode, output);
    }
}
