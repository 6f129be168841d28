using IfcGenerator.Inputs;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;

namespace IfcGenerator;

/// <summary>Reads the properties and the metadata that IfcCodegen.props shows to the compiler.</summary>
internal static class BuildOptions
{
    public static ProjectOptions OfProject(AnalyzerConfigOptions options) =>
        new(Value(options, "build_property.RootNamespace"), Value(options, "build_property.IfcSchemaListClass"));

    public static InputFile ReadInput(
        AdditionalText file,
        AnalyzerConfigOptions options,
        CancellationToken cancellation
    ) =>
        new(
            file.Path,
            file.GetText(cancellation)?.ToString(),
            Metadata(options, "Namespace"),
            Metadata(options, "Name"),
            Metadata(options, "AppliesTo")
        );

    /// <summary>An additional file's metadata, by its name after <c>IfcCodegen</c>. Null where it is empty.</summary>
    public static string? Metadata(AnalyzerConfigOptions options, string name) =>
        Value(options, $"build_metadata.AdditionalFiles.IfcCodegen{name}");

    private static string? Value(AnalyzerConfigOptions options, string key) =>
        options.TryGetValue(key, out string? value) && !string.IsNullOrWhiteSpace(value) ? value.Trim() : null;
}
