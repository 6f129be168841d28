using System.CommandLine;
using ExpressParser;
using IfcCodegen.Cli.Generating;
using IfcCodegen.Cli.Output;
using IfcGenerator;
using IfcGenerator.Disk;
using IfcGenerator.Inputs;

namespace IfcCodegen.Cli.Commands;

internal sealed class GenerateCommand : Command
{
    private readonly Argument<string[]> _schemas = new("schema")
    {
        Description = "A .exp file, or IFC2X3, IFC4, IFC4X3_ADD2 or Core. Name also the files that it takes from.",
        Arity = ArgumentArity.OneOrMore,
    };
    private readonly Option<string> _output = new("--output", "-o")
    {
        Description = "The folder to write to. It gets a folder for each namespace.",
        HelpName = "folder",
        Required = true,
    };
    private readonly Option<string> _namespace = new("--namespace")
    {
        Description = "The namespace of the first schema's code.",
    };
    private readonly Option<string> _name = new("--name")
    {
        Description = "What the class of the first schema is called before 'Schema'.",
    };
    private readonly Option<string> _rootNamespace = new("--root-namespace")
    {
        Description = "Where each schema without a namespace gets one of its own name.",
        HelpName = "namespace",
    };
    private readonly Option<bool> _json = new("--json") { Description = "Print the result as a line of JSON." };
    private readonly Terminal _terminal;

    public GenerateCommand(Terminal terminal)
        : base("generate", "Writes the C# of a schema as files, for a build that cannot run the generator.")
    {
        _terminal = terminal;
        Add(_schemas);
        Add(_output);
        Add(_namespace);
        Add(_name);
        Add(_rootNamespace);
        Add(_json);
        SetAction(parsed => (int)Run(parsed));
    }

    /// <summary>Each namespace's folder is updated alone, so that several runs can share the output folder.</summary>
    private static void Write(IEnumerable<GeneratedFile> files, string output)
    {
        foreach (IGrouping<string, GeneratedFile> space in files.GroupBy(NamespaceOf))
        {
            var folder = new GeneratedFolder(Path.Combine(output, space.Key));
            folder.Update([.. space.Select(file => file with { Name = file.Name[(space.Key.Length + 1)..] })]);
        }
    }

    private static string NamespaceOf(GeneratedFile file) => file.Name.Split('/')[0];

    private ExitCode Run(ParseResult parsed)
    {
        string[] schemas = parsed.GetRequiredValue(_schemas);
        var report = new GenerationReport(_terminal, schemas[0], parsed.GetValue(_json));
        try
        {
            return Generate(parsed, schemas, report);
        }
        catch (Exception exception) when (exception is not OperationCanceledException)
        {
            var failure = Failure.Of(exception);
            report.WriteFailure(failure);
            return failure.ExitCode;
        }
    }

    private ExitCode Generate(ParseResult parsed, string[] schemas, GenerationReport report)
    {
        string output = parsed.GetRequiredValue(_output);
        if (output.Length == 0 || File.Exists(output))
        {
            throw new UsageException($"The output '{output}' must be a folder.");
        }

        List<InputFile> inputs = [.. schemas.SelectMany(SchemaInputs.Of).Distinct()];
        InputFile first = inputs[0];
        inputs[0] = first with
        {
            Namespace = parsed.GetValue(_namespace) ?? first.Namespace,
            Name = parsed.GetValue(_name) ?? first.Name,
        };

        var options = new ProjectOptions(parsed.GetValue(_rootNamespace));
        GeneratorOutput generated = Generation.Run(inputs, options, _terminal.Interrupted);
        IReadOnlyList<Diagnostic> diagnostics = generated.Diagnostics;
        if (diagnostics.Any(diagnostic => diagnostic.Kind.IsError))
        {
            report.Write(output, files: [], diagnostics);
            return ExitCode.ErrorsFound;
        }

        Write(generated.Files, output);
        report.Write(output, generated.Files, diagnostics);
        return ExitCode.Fine;
    }
}
