using System.Diagnostics.CodeAnalysis;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;

namespace IfcGenerator.Standalone;

/// <summary>
/// What the compiler would give the generators, as IfcCodegen.OutOfProcess.targets lists it. Each line is a word and its
/// values, separated by tabs.
/// </summary>
internal sealed class BuildRequest : AnalyzerConfigOptionsProvider
{
    private readonly Options _properties = new();
    private readonly Dictionary<string, Options> _metadataByPath = [];

    private BuildRequest() { }

    public List<AdditionalText> AdditionalFiles { get; } = [];

    public List<string> SourcePaths { get; } = [];

    public List<string> ReferencePaths { get; } = [];

    public List<string> PreprocessorSymbols { get; } = [];

    public override AnalyzerConfigOptions GlobalOptions => _properties;

    public static BuildRequest Read(string path)
    {
        var request = new BuildRequest();
        foreach (string line in File.ReadLines(path))
        {
            request.Add(line);
        }

        return request;
    }

    public override AnalyzerConfigOptions GetOptions(SyntaxTree tree) => new Options();

    public override AnalyzerConfigOptions GetOptions(AdditionalText textFile) => _metadataByPath[textFile.Path];

    private void Add(string line)
    {
        switch (line.Split('\t'))
        {
            case ["generator", _]:
                // The line is there so that another version of the package changes the request.
                break;
            case ["property", string name, string value]:
                _properties.Values[$"build_property.{name}"] = value;
                break;
            case ["define", string symbols]:
                PreprocessorSymbols.AddRange(symbols.Split([';', ',', ' '], StringSplitOptions.RemoveEmptyEntries));
                break;
            case ["source", string path]:
                SourcePaths.Add(path);
                break;
            case ["reference", string path]:
                ReferencePaths.Add(path);
                break;
            case ["file", string path, .. string[] metadata]:
                AddFile(path, metadata);
                break;
            default:
                throw new InvalidDataException($"The request has a line that is not understood: {line}");
        }
    }

    /// <summary>Each of the metadata is a name, an equals sign and a value.</summary>
    private void AddFile(string path, string[] metadata)
    {
        var options = new Options();
        foreach (string entry in metadata)
        {
            string[] nameAndValue = entry.Split('=', 2);
            options.Values[$"build_metadata.AdditionalFiles.{nameAndValue[0]}"] = nameAndValue[1];
        }

        _metadataByPath[path] = options;
        AdditionalFiles.Add(new AdditionalFile(path));
    }

    private sealed class Options : AnalyzerConfigOptions
    {
        public Dictionary<string, string> Values { get; } = new(KeyComparer);

        public override bool TryGetValue(string key, [NotNullWhen(true)] out string? value) =>
            Values.TryGetValue(key, out value);
    }
}
