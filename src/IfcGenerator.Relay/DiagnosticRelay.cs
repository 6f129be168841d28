using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;

namespace IfcGenerator.Relay;

/// <summary>
/// Reports the diagnostics that the generators gave out of process. The compiler then treats them as its own: it applies
/// NoWarn, TreatWarningsAsErrors and analyzer configuration, and an editor lists them.
/// </summary>
[Generator(LanguageNames.CSharp)]
public sealed class DiagnosticRelay : IIncrementalGenerator
{
    /// <inheritdoc/>
    public void Initialize(IncrementalGeneratorInitializationContext context)
    {
        IncrementalValuesProvider<AdditionalText> files = context.AdditionalTextsProvider.Where(static file =>
            Path.GetFileName(file.Path) == DiagnosticFile.Name
        );
        context.RegisterSourceOutput(files, Report);
    }

    private static void Report(SourceProductionContext production, AdditionalText file)
    {
        SourceText text = file.GetText(production.CancellationToken)
            ?? throw new IOException($"{file.Path} cannot be read.");
        foreach (Diagnostic diagnostic in DiagnosticFile.Parse(text.ToString()))
        {
            production.ReportDiagnostic(diagnostic);
        }
    }
}
