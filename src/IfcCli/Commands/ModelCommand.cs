using System.CommandLine;
using System.Text;
using IfcCodegen.Cli.Output;

namespace IfcCodegen.Cli.Commands;

/// <summary>What the commands that open files share: the reading options, and the handling of a file that cannot be read.</summary>
internal abstract class ModelCommand : Command
{
    private static readonly string[] ModelExtensions = [".ifc", ".ifczip", ".stp", ".step"];

    private readonly Option<bool> _json = new("--json") { Description = "Print a line of JSON for each file." };
    private readonly Option<string> _schema = new("--schema")
    {
        Description = "Read with this schema, whatever the header names.",
        HelpName = "name",
    };
    private readonly Option<string> _encoding = new("--encoding")
    {
        Description =
            "The code page of strings that are neither ASCII nor UTF-8, by name or number. [default: windows-1252]",
        HelpName = "name",
    };

    private ParseResult? _parsed;

    protected ModelCommand(string name, string description, Terminal terminal)
        : base(name, description)
    {
        Terminal = terminal;
        Add(_json);
        Add(_schema);
        Add(_encoding);
        SetAction(parsed =>
        {
            _parsed = parsed;
            return (int)Run();
        });
    }

    protected Terminal Terminal { get; }

    protected ParseResult Parsed => _parsed ?? throw new InvalidOperationException("The command is not running.");

    protected bool WantsJson => Parsed.GetValue(_json);

    protected static Argument<string[]> FilesArgument() =>
        new("files")
        {
            Description = "Files, or folders to search for .ifc, .ifczip, .stp and .step files.",
            Arity = ArgumentArity.OneOrMore,
        };

    protected static bool IsModelName(string path) =>
        ModelExtensions.Contains(Path.GetExtension(path), StringComparer.OrdinalIgnoreCase);

    protected abstract ExitCode Run();

    /// <summary>Works on each file in turn. One that cannot be read is reported, and the rest are still done.</summary>
    protected ExitCode ForEachModel(IEnumerable<string> paths, Func<string, StepModel, ExitCode> work)
    {
        ExitCode result = ExitCode.Fine;
        foreach (string path in paths)
        {
            result = result.OrWorse(
                Guarded(path, () =>
                    FilesIn(path).Aggregate(ExitCode.Fine, (worst, file) => worst.OrWorse(WithModel(file, work)))
                )
            );
        }

        return result;
    }

    /// <summary>Called for each file that cannot be read or worked on.</summary>
    protected virtual void OnFailure(string file, string cause) { }

    protected ExitCode WithModel(string file, Func<string, StepModel, ExitCode> work) => Guarded(file, () =>
        {
            using StepModel model = Open(file);
            return work(file, model);
        });

    private static string[] FilesIn(string path)
    {
        if (!Directory.Exists(path))
        {
            return [path];
        }

        string[] files =
        [
            .. Directory
                .EnumerateFiles(
                    path,
                    "*",
                    new EnumerationOptions { RecurseSubdirectories = true, IgnoreInaccessible = false }
                )
                .Where(IsModelName)
                .Order(StringComparer.Ordinal),
        ];
        return files.Length > 0
            ? files
            : throw new UsageException($"The folder holds no file that ends in {string.Join(", ", ModelExtensions)}.");
    }

    private static Encoding EncodingNamed(string name)
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        try
        {
            return int.TryParse(name, out int number) ? Encoding.GetEncoding(number) : Encoding.GetEncoding(name);
        }
        catch (Exception exception) when (exception is ArgumentException or NotSupportedException)
        {
            throw new UsageException($"There is no encoding {name}. Name one such as windows-1251 or shift_jis.");
        }
    }

    private StepModel Open(string file)
    {
        if (file.Length == 0 || Directory.Exists(file))
        {
            throw new UsageException("This is not the name of a file.");
        }

        string? forced = Parsed.GetValue(_schema);
        using ProgressBar? progress = Terminal.Progress("Reading");
        var options = new StepReadOptions
        {
            ForceSchema = forced is not null,
            FallbackEncoding = Parsed.GetValue(_encoding) is { } name ? EncodingNamed(name) : null,
            Progress = progress,
        };
        return StepModel.Open(file, options, forced is null ? Schemas.All : [Schemas.Named(forced)]);
    }

    protected ExitCode Guarded(string file, Func<ExitCode> work)
    {
        try
        {
            return work();
        }
        catch (Exception exception)
            when (exception is StepException or UsageException or IOException or UnauthorizedAccessException)
        {
            OnFailure(file, exception.Message);
            if (WantsJson)
            {
                Terminal.Json(json =>
                {
                    json.WriteString("file", file);
                    json.WriteString("error", exception.Message);
                });
            }
            else
            {
                Terminal.Error($"{file}: {exception.Message}");
            }

            return ExitCode.Unusable;
        }
        finally
        {
            Terminal.Flush();
        }
    }
}
