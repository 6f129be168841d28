using System.CommandLine;
using IfcCodegen.Cli.Output;
using IfcCodegen.Cli.Reports;

namespace IfcCodegen.Cli.Commands;

internal sealed class ValidateCommand : ModelCommand
{
    private readonly Argument<string[]> _files = FilesArgument();
    private readonly Option<bool> _all = new("--all")
    {
        Description = $"List every finding, not only the first {FindingText.PlacesShown} of each rule.",
    };
    private readonly Option<string[]> _ignore = new("--ignore")
    {
        Description = "Leave out the findings of a rule. May be repeated.",
        HelpName = "rule",
    };
    private readonly Option<bool> _strict = new("--warnings-as-errors") { Description = "Count warnings as errors." };
    private readonly Option<string> _sarif = new("--sarif")
    {
        Description = "Also write the findings as SARIF 2.1.0, for code review tools.",
        HelpName = "file",
    };
    private readonly Option<string> _html = new("--html")
    {
        Description = "Also write the findings as one web page.",
        HelpName = "file",
    };
    private readonly List<FileReport> _reports = [];

    public ValidateCommand(Terminal terminal)
        : base("validate", "Checks files against Part 21 and every rule of their schema.", terminal)
    {
        Add(_files);
        Add(_all);
        Add(_ignore);
        Add(_strict);
        Add(_sarif);
        Add(_html);
    }

    protected override ExitCode Run() =>
        ForEachModel(Parsed.GetRequiredValue(_files), Check)
            .OrWorse(WriteReport(_sarif, SarifReport.Write))
            .OrWorse(WriteReport(_html, HtmlReport.Write));

    protected override void OnFailure(string file, string cause) =>
        _reports.Add(new FileReport(file) { Failure = cause });

    private ExitCode Check(string file, StepModel model)
    {
        ValidationReport report = Validate(model);
        if (WantsJson)
        {
            WriteJson(file, model, report);
        }
        else
        {
            WriteText(file, model, report);
        }

        if ((Parsed.GetValue(_sarif) ?? Parsed.GetValue(_html)) is not null)
        {
            _reports.Add(FileReport.Of(file, model, report));
        }

        return report.ErrorCount > 0 ? ExitCode.ErrorsFound
            : report.IsComplete ? ExitCode.Fine
            : ExitCode.Incomplete;
    }

    private ValidationReport Validate(StepModel model)
    {
        using ProgressBar? progress = Terminal.Progress("Validating");
        return model.Validate(
            new ValidationOptions
            {
                IgnoredRules = Parsed.GetValue(_ignore) ?? [],
                WarningsAsErrors = Parsed.GetValue(_strict),
                Progress = progress,
            }
        );
    }

    private ExitCode WriteReport(Option<string> option, Action<Stream, IReadOnlyList<FileReport>> write) =>
        Parsed.GetValue(option) is not { } path ? ExitCode.Fine : Guarded(path, () =>
            {
                // `ifc validate --html *.ifc` would take the first model for the page.
                if (path.Length == 0 || IsModelName(path))
                {
                    throw new UsageException(
                        $"{option.Name} needs the name of the file to write, which is not a model's."
                    );
                }

                using FileStream stream = File.Create(path);
                write(stream, _reports);
                return ExitCode.Fine;
            });

    private void WriteJson(string file, StepModel model, ValidationReport report) =>
        Terminal.Json(json =>
        {
            json.WriteString("file", file);
            json.WriteString("schema", model.Schema.Name);
            json.WriteNumber("instances", report.InstanceCount);
            json.WriteBoolean("valid", report.IsValid);
            json.WriteBoolean("complete", report.IsComplete);
            json.WriteFindings(report.Findings);
        });

    private void WriteText(string file, StepModel model, ValidationReport report)
    {
        Terminal.WriteFindings(file, report.Findings, Parsed.GetValue(_all) ? int.MaxValue : FindingText.PlacesShown);
        (string, Style) verdict =
            report.IsValid ? ("valid", Style.Good)
            : report.ErrorCount > 0 ? ("not valid", Style.Bad)
            : ("no error found", Style.Doubtful);
        string counts =
            $"{Wording.Count(report.ErrorCount, "error")} and {Wording.Count(report.Findings.Count - report.ErrorCount, "warning")}";
        string ignored = Parsed.GetValue(_ignore) is { Length: > 0 } rules ? $" but {string.Join(", ", rules)}" : "";
        string extent = report.IsComplete
            ? $"checked against all rules of {model.Schema}{ignored}"
            : $"checked against {model.Schema}, but not completely";
        Terminal.Line(
            ($"{file}: ", Style.Plain),
            verdict,
            ($". {counts} in {Wording.Count(report.InstanceCount, "instance")}, {extent}.", Style.Plain)
        );
    }
}
