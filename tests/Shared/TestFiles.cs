namespace IfcCodegen.Testing;

/// <summary>
/// Finds the files that tests read. A test that needs a file from outside the repository skips without it.
/// </summary>
internal static class TestFiles
{
    public static string RepositoryRoot { get; } = FindRepositoryRoot();

    public static string InRepository(string path) => Path.Combine(RepositoryRoot, path);

    /// <summary>
    /// A file or folder of the corpus, which lies in <c>../shared/corpus</c> or in the folder that IFC_CORPUS names.
    /// </summary>
    public static string Corpus(string path)
    {
        string folder = Environment.GetEnvironmentVariable("IFC_CORPUS") ?? InRepository("../shared/corpus");
        string full = Path.GetFullPath(Path.Combine(folder, path));
        Assert.SkipUnless(Path.Exists(full), $"The corpus has no {path}.");
        return full;
    }

    /// <summary>An official schema by its file name, such as <c>IFC4.exp</c>.</summary>
    public static string OfficialSchema(string fileName)
    {
        string[] places = [InRepository($"schema/.cache/{fileName}"), InRepository($"../shared/schemas/{fileName}")];
        string? found = places.FirstOrDefault(File.Exists);
        Assert.SkipWhen(found is null, $"The official schema {fileName} is not at hand.");
        return Path.GetFullPath(found);
    }

    private static string FindRepositoryRoot()
    {
        for (DirectoryInfo? folder = new(AppContext.BaseDirectory); folder is not null; folder = folder.Parent)
        {
            if (File.Exists(Path.Combine(folder.FullName, "IfcCodegen.sln")))
            {
                return folder.FullName;
            }
        }

        throw new DirectoryNotFoundException($"No folder above {AppContext.BaseDirectory} holds IfcCodegen.sln.");
    }
}
