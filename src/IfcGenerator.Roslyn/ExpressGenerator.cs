using System.Collections.Immutable;
using IfcGenerator.Inputs;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace IfcGenerator;

/// <summary>Generates C# for the EXPRESS schemas among a project's additional files.</summary>
[Generator(LanguageNames.CSharp)]
public sealed class ExpressGenerator : IIncrementalGenerator
{
    /// <summary>The name under which the driver tracks the step that does all the work.</summary>
    internal const string GenerationStep = "Generation";

    /// <inheritdoc/>
    public void Initialize(IncrementalGeneratorInitializationContext context)
    {
        // The work depends on texts, options and a few names, compared by value, and never on the compilation: an edit
        // to C# does not repeat it.
        IncrementalValueProvider<ImmutableArray<string>> partialRecords = context
            .SyntaxProvider.CreateSyntaxProvider(IsPartialRecordStruct, FullNameOf)
            .Collect();
        IncrementalValueProvider<ProjectOptions> options = context
            .AnalyzerConfigOptionsProvider.Select(
                static (provider, _) => BuildOptions.OfProject(provider.GlobalOptions)
            )
            .Combine(partialRecords)
            .Select(static (pair, _) => pair.Left with { PartialRecords = pair.Right });
        IncrementalValuesProvider<InputFile> inputs = context
            .AdditionalTextsProvider.Where(static file => InputFile.KindOf(file.Path) is not null)
            .Combine(context.AnalyzerConfigOptionsProvider)
            .Select(
                static (pair, cancellation) =>
                    BuildOptions.ReadInput(pair.Left, pair.Right.GetOptions(pair.Left), cancellation)
            );
        IncrementalValueProvider<GeneratorOutput> output = inputs
            .Collect()
            .Combine(options)
            .Select(static (pair, cancellation) => Generation.Run(pair.Left, pair.Right, cancellation))
            .WithTrackingName(GenerationStep);

        context.RegisterSourceOutput(output, Publisher.Publish);
    }

    private static bool IsPartialRecordStruct(SyntaxNode node, CancellationToken cancellation) =>
        node.IsKind(SyntaxKind.RecordStructDeclaration)
        && ((RecordDeclarationSyntax)node).Modifiers.Any(SyntaxKind.PartialKeyword);

    private static string FullNameOf(GeneratorSyntaxContext declaration, CancellationToken cancellation) =>
        declaration.SemanticModel.GetDeclaredSymbol(declaration.Node, cancellation)!.ToDisplayString();
}
