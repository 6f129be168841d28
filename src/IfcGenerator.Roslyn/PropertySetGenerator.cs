using System.Collections.Immutable;
using ExpressParser;
using IfcGenerator.PropertySets;
using IfcGenerator.PropertySets.Common;
using IfcGenerator.PropertySets.Sources;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;

namespace IfcGenerator;

/// <summary>Generates typed accessors for the property sets that a project's IfcPropertySet items name.</summary>
[Generator(LanguageNames.CSharp)]
public sealed class PropertySetGenerator : IIncrementalGenerator
{
    /// <summary>The name under which the driver tracks the step that emits.</summary>
    internal const string GenerationStep = "PropertySetGeneration";

    /// <inheritdoc/>
    public void Initialize(IncrementalGeneratorInitializationContext context)
    {
        // The work depends on files and references, and never on the compilation: an edit to C# does not repeat it.
        IncrementalValuesProvider<(AdditionalText File, AnalyzerConfigOptions Options)> files = context
            .AdditionalTextsProvider.Combine(context.AnalyzerConfigOptionsProvider)
            .Select(static (pair, _) => (pair.Left, pair.Right.GetOptions(pair.Left)));
        IncrementalValueProvider<ImmutableArray<SetInput>> inputs = files
            .SelectMany(static (pair, cancellation) => ReadInput(pair.File, pair.Options, cancellation))
            .Collect();

        // A project without items pays for nothing below.
        IncrementalValueProvider<bool> isAsked = inputs.Select(static (all, _) => !all.IsEmpty);
        IncrementalValueProvider<ImmutableArray<ReleaseTypes>> generated = files
            .Combine(isAsked)
            .Where(static pair => pair.Right)
            .SelectMany(static (pair, cancellation) => ReadRelease(pair.Left.File, pair.Left.Options, cancellation))
            .SelectMany(CompileRelease)
            .Collect();
        IncrementalValueProvider<ReferencedLibraries> referenced = context
            .MetadataReferencesProvider.Collect()
            .Combine(isAsked)
            .Select(static (pair, _) => ReferenceReader.Read(pair.Right ? pair.Left : []));

        IncrementalValueProvider<GeneratorOutput> output = inputs
            .Combine(generated)
            .Combine(referenced)
            .Select(
                static (all, cancellation) => SetGeneration.Run(all.Left.Left, all.Left.Right, all.Right, cancellation)
            )
            .WithTrackingName(GenerationStep);
        context.RegisterSourceOutput(output, Publisher.Publish);
    }

    private static ImmutableArray<SetInput> ReadInput(
        AdditionalText file,
        AnalyzerConfigOptions options,
        CancellationToken cancellation
    )
    {
        string? role = BuildOptions.Metadata(options, "PropertySets");
        return role is null ? [] : [new SetInput(role, SourceOf(file, cancellation))];
    }

    /// <summary>The EXPRESS text of an IfcSchema item, which is known by its namespace.</summary>
    private static ImmutableArray<(string Name, SourceFile File)> ReadRelease(
        AdditionalText file,
        AnalyzerConfigOptions options,
        CancellationToken cancellation
    )
    {
        string? space = BuildOptions.Metadata(options, "Namespace");
        string? release = Array.Find(ReleaseTypes.ReleaseNames, name => ReleaseTypes.NamespaceOf(name) == space);
        return release is null ? [] : [(release, SourceOf(file, cancellation))];
    }

    private static ImmutableArray<ReleaseTypes> CompileRelease(
        (string Name, SourceFile File) release,
        CancellationToken cancellation
    )
    {
        ReleaseTypes? types = ReleaseReader.FromExpress(release.Name, release.File, cancellation);
        return types is null ? [] : [types];
    }

    private static SourceFile SourceOf(AdditionalText file, CancellationToken cancellation) =>
        new(file.Path, file.GetText(cancellation)?.ToString() ?? "");
}
