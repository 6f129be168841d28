using System.Runtime.ExceptionServices;
using IfcGenerator.Disk;
using IfcGenerator.Relay;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace IfcGenerator.Standalone;

/// <summary>Runs the generators as a compiler would, and leaves their files and diagnostics in a folder.</summary>
internal static class StandaloneGeneration
{
    public static void Run(string requestPath, string folderPath)
    {
        DateTime started = DateTime.UtcNow;
        GeneratorDriverRunResult result = RunGenerators(BuildRequest.Read(requestPath));

        List<GeneratedFile> files = [new(DiagnosticFile.Name, DiagnosticFile.Format(result.Diagnostics))];
        foreach (GeneratorRunResult generator in result.Results)
        {
            if (generator.Exception is not null)
            {
                ExceptionDispatchInfo.Throw(generator.Exception);
            }

            files.AddRange(generator.GeneratedSources.Select(ToFile));
        }

        var folder = new GeneratedFolder(folderPath);
        folder.Update(files);

        // MSBuild compares the inputs with this time, so an edit that was saved during the run causes another run.
        File.SetLastWriteTimeUtc(folder.ListPath, started);
    }

    private static GeneratorDriverRunResult RunGenerators(BuildRequest request)
    {
        var parsing = new CSharpParseOptions(LanguageVersion.Preview, preprocessorSymbols: request.PreprocessorSymbols);

        // An editor's build may name a project that is not built yet. In a real build the compiler reports the lack.
        IEnumerable<MetadataReference> references = request
            .ReferencePaths.Where(File.Exists)
            .Select(path => MetadataReference.CreateFromFile(path));
        var compilation = CSharpCompilation.Create("Project", ParseSources(request.SourcePaths, parsing), references);

        GeneratorDriver driver = CSharpGeneratorDriver.Create(
            [new ExpressGenerator().AsSourceGenerator(), new PropertySetGenerator().AsSourceGenerator()],
            request.AdditionalFiles,
            parsing,
            request
        );
        return driver.RunGenerators(compilation).GetRunResult();
    }

    /// <summary>Only the files that may declare a partial record struct, which is all that the generators look for.</summary>
    private static IEnumerable<SyntaxTree> ParseSources(IEnumerable<string> paths, CSharpParseOptions parsing)
    {
        string[] keywords = ["partial", "record", "struct"];
        foreach (string path in paths.Where(File.Exists))
        {
            string? text = TextFile.Read(path);
            if (text is not null && keywords.All(text.Contains))
            {
                yield return CSharpSyntaxTree.ParseText(text, parsing, path);
            }
        }
    }

    private static GeneratedFile ToFile(GeneratedSourceResult source) =>
        new(source.HintName, source.SourceText.ToString());
}
