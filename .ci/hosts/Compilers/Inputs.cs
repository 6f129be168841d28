using System.Collections.Immutable;
using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Text;

namespace OldestCompiler;

/// <summary>Loads what a command line names, as csc does with classes that are not public.</summary>
internal static class Inputs
{
    public static SourceText Read(string path) => SourceText.From(File.ReadAllText(path));

    public static IEnumerable<AdditionalText> AdditionalFiles(CommandLineArguments command) =>
        command.AdditionalFiles.Select(file => new AdditionalFile(file.Path));

    public static AnalyzerConfigOptionsProvider Options(CommandLineArguments command)
    {
        AnalyzerConfig[] files =
        [
            .. command.AnalyzerConfigPaths.Select(path => AnalyzerConfig.Parse(Read(path), path)),
        ];
        return new OptionsProvider(AnalyzerConfigSet.Create(files));
    }

    /// <summary>Roslyn's own class does the loading, and so refuses a generator that needs a newer Roslyn.</summary>
    public static List<ISourceGenerator> LoadGenerators(CommandLineArguments command)
    {
        List<ISourceGenerator> generators = [];
        foreach (CommandLineAnalyzerReference analyzer in command.AnalyzerReferences)
        {
            var reference = new AnalyzerFileReference(analyzer.FilePath, new Loader());
            reference.AnalyzerLoadFailed += (_, failure) =>
                throw new FileLoadException($"{analyzer.FilePath}: {failure.ErrorCode}", failure.Exception);
            generators.AddRange(reference.GetGenerators(LanguageNames.CSharp));
        }

        return generators;
    }

    private sealed class Loader : IAnalyzerAssemblyLoader
    {
        // LoadFrom finds dependencies beside the assembly.
        public void AddDependencyLocation(string fullPath) { }

        public Assembly LoadFromPath(string fullPath) => Assembly.LoadFrom(fullPath);
    }

    private sealed class AdditionalFile(string path) : AdditionalText
    {
        public override string Path => path;

        public override SourceText GetText(CancellationToken cancellationToken = default) => Read(path);
    }

    private sealed class OptionsProvider(AnalyzerConfigSet set) : AnalyzerConfigOptionsProvider
    {
        public override AnalyzerConfigOptions GlobalOptions => new Values(set.GlobalConfigOptions.AnalyzerOptions);

        public override AnalyzerConfigOptions GetOptions(SyntaxTree tree) => Of(tree.FilePath);

        public override AnalyzerConfigOptions GetOptions(AdditionalText textFile) => Of(textFile.Path);

        private Values Of(string path) => new(set.GetOptionsForSourcePath(path).AnalyzerOptions);
    }

    private sealed class Values(ImmutableDictionary<string, string> values) : AnalyzerConfigOptions
    {
        public override bool TryGetValue(string key, [NotNullWhen(true)] out string? value) =>
            values.TryGetValue(key, out value);
    }
}
