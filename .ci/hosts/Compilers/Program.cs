using System.Globalization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Emit;
using OldestCompiler;

CSharpCommandLineArguments command = CSharpCommandLineParser.Default.Parse(
    args,
    Environment.CurrentDirectory,
    sdkDirectory: null
);
var compilation = CSharpCompilation.Create(
    command.CompilationName,
    command.SourceFiles.Select(file =>
        CSharpSyntaxTree.ParseText(Inputs.Read(file.Path), command.ParseOptions, file.Path)
    ),
    command.MetadataReferences.Select(reference => MetadataReference.CreateFromFile(reference.Reference)),
    command.CompilationOptions
);

GeneratorDriver driver = CSharpGeneratorDriver.Create(
    Inputs.LoadGenerators(command),
    Inputs.AdditionalFiles(command),
    command.ParseOptions,
    Inputs.Options(command)
);
driver.RunGeneratorsAndUpdateCompilation(compilation, out Compilation generated, out var generatorDiagnostics);

using FileStream assembly = File.Create(Path.Combine(command.OutputDirectory, command.OutputFileName!));
EmitResult result = generated.Emit(assembly);

Diagnostic[] diagnostics = [.. command.Errors, .. generatorDiagnostics, .. result.Diagnostics];
foreach (Diagnostic diagnostic in diagnostics.Where(diagnostic => diagnostic.Severity >= DiagnosticSeverity.Warning))
{
    Console.WriteLine(CSharpDiagnosticFormatter.Instance.Format(diagnostic, CultureInfo.InvariantCulture));
}

string identity = $"Roslyn {typeof(Compilation).Assembly.GetName().Version} on .NET {Environment.Version.Major}";
File.WriteAllText(Path.Combine(command.OutputDirectory, "compiler.txt"), identity);
return diagnostics.Any(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error) ? 1 : 0;
