using System.CommandLine;
using System.Globalization;
using System.Text;
using IfcCodegen.Cli.Output;

namespace IfcCodegen.Cli.Commands;

/// <summary>
/// What the commands that open files share: the reading options, and the handling of a file that cannot be read.
/// </summary>
internal abstract class ModelCommand : Command
{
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
    private readonly TimeoutOption _timeout = new();

    private ParseResult? _parsed;

    protected ModelCommand(string name, string description, Terminal terminal)
        : base(name, description)
    {
        Terminal = terminal;
        Cancellation = terminal.Interrupted;
        Add(_json);
        Add(_schema);
        Add(_encoding);
        Add(_timeout);
        SetAction(parsed =>
        {
            _parsed = parsed;
            return (int)Run();
        });
    }

    protected Terminal Terminal { get; }

    /// <summary>Pass this to all long work. A signal cancels it, and so does the time-out of the open file.</summary>
    protected CancellationToken Cancellation { get; private set; }

    protected ParseResult Parsed => _parsed ?? throw new InvalidOperationException("The command is not running.");

    protected bool WantsJson => Parsed.GetValue(_json);

    /// <summary>
    /// Whether the command's own findings tell of a file that is cut short, and of a guessed code page.
    /// </summary>
    protected virtual bool ListsDoubts => false;

    protected static Argument<string[]> FilesArgument() =>
        new("files")
        {
            Description = "Files, or folders to search for .ifc, .ifczip, .ifcxml, .stp and .step files.",
            Arity = ArgumentArity.OneOrMore,
        };

    protected abstract ExitCode Run();

    /// <summary>Works on each file in turn. One that cannot be read is reported, and the rest are still done.</summary>
    protected ExitCode ForEachModel(IEnumerable<string> paths, Func<string, StepModel, ExitCode> work)
    {
        ExitCode result = ExitCode.Fine;
        foreach (string path in paths)
        {
            ExitCode outcome = Guarded(path, () => WithEach(ModelFiles.At(path), work));
            result = result.OrWorse(outcome);
        }

        return result;
    }

    /// <summary>Called for each file that cannot be read or worked on.</summary>
    protected virtual void OnFailure(string file, string cause) { }

    /// <summary>Opens one file, works on it and closes it. A failure is reported.</summary>
    protected ExitCode WithModel(string file, Func<string, StepModel, ExitCode> work) =>
        Guarded(file, () => OpenAndWorkInTime(file, work));

    /// <summary>Does work on a file. If it fails, one line names the file and the cause.</summary>
    protected ExitCode Guarded(string file, Func<ExitCode> work)
    {
        Terminal.Interrupted.ThrowIfCancellationRequested();
        try
        {
            return work();
        }
        catch (Exception exception) when (!Terminal.Interrupted.IsCancellationRequested)
        {
            var failure = Failure.Of(exception);
            ReportFailure(file, failure.Cause);
            failure.WriteStackTrace(Terminal);
            return failure.ExitCode;
        }
        finally
        {
            Terminal.Flush();
        }
    }

    protected static Encoding EncodingNamed(string name)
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

    private ExitCode WithEach(string[] files, Func<string, StepModel, ExitCode> work)
    {
        ExitCode result = ExitCode.Fine;
        foreach (string file in files)
        {
            result = result.OrWorse(WithModel(file, work));
        }

        return result;
    }

    private ExitCode OpenAndWorkInTime(string file, Func<string, StepModel, ExitCode> work)
    {
        // The work on one file may open another, which then runs against both clocks.
        CancellationToken outer = Cancellation;
        TimeSpan timeout = Parsed.GetValue(_timeout) ?? Timeout.InfiniteTimeSpan;
        using var clock = new CancellationTokenSource((int)timeout.TotalMilliseconds);
        using var either = CancellationTokenSource.CreateLinkedTokenSource(outer, clock.Token);
        Cancellation = either.Token;
        try
        {
            using StepModel model = Open(file);
            return WorkAndSayDoubts(file, model, work);
        }
        catch (OperationCanceledException cancelled) when (either.IsCancellationRequested)
        {
            Terminal.Interrupted.ThrowIfCancellationRequested();
            string seconds = timeout.TotalSeconds.ToString(CultureInfo.InvariantCulture);
            throw new TimeoutException(
                $"The work took more than {seconds} s (--timeout), and was given up.",
                cancelled
            );
        }
        finally
        {
            Cancellation = outer;
        }
    }

    /// <summary>No answer about a file that is cut short, or whose text is a guess, may look like a sure one.</summary>
    private ExitCode WorkAndSayDoubts(string file, StepModel model, Func<string, StepModel, ExitCode> work)
    {
        if (model.IsCutShort && !ListsDoubts)
        {
            Terminal.Error($"{file}: The file is cut short: it ends without END-ISO-10303-21;. Its rest is missing.");
        }

        if (model.GuessedEncoding is { } guess && !ListsDoubts)
        {
            Terminal.Error(
                $"{file}: The code page of its strings is a guess: {guess.WebName}. --encoding names another."
            );
        }

        bool wasCutShort = Terminal.IsInputCutShort;
        Terminal.IsInputCutShort |= model.IsCutShort;
        try
        {
            ExitCode outcome = work(file, model);
            return model.IsCutShort ? outcome.OrWorse(ExitCode.ErrorsFound) : outcome;
        }
        finally
        {
            Terminal.IsInputCutShort = wasCutShort;
        }
    }

    private StepModel Open(string file)
    {
        if (file.Length == 0 || Directory.Exists(file))
        {
            throw new UsageException("This is not the name of a file.");
        }

        string? forcedSchema = Parsed.GetValue(_schema);
        using ProgressBar? progress = Terminal.Progress("Reading");
        var options = new StepReadOptions
        {
            ForceSchema = forcedSchema is not null,
            FallbackEncoding = Parsed.GetValue(_encoding) is { } name ? EncodingNamed(name) : null,
            Progress = progress,
            CancellationToken = Cancellation,
        };
        StepSchema[] schemas = forcedSchema is null ? Schemas.All : [Schemas.Named(forcedSchema)];
        return StepModel.Open(file, options, schemas);
    }

    private void ReportFailure(string file, string cause)
    {
        OnFailure(file, cause);
        if (WantsJson)
        {
            Terminal.Json(json =>
            {
                json.WriteString("file", file);
                json.WriteString("error", cause);
            });
        }
        else
        {
            Terminal.Error($"{file}: {cause}");
        }
    }
}
