using System.CommandLine;
using IfcCodegen.Checks;
using IfcCodegen.Cli.Output;
using IfcCodegen.Cli.Reports;

namespace IfcCodegen.Cli.Commands;

internal sealed class ValidateCommand : ModelCommand
{
    private readonly Argument<string[]> _files = FilesArgument();
    private readonly Option<bool> _standard = new("--standard")
    {
        Description = "Also check the rules of IFC that EXPRESS cannot state: agreements, practices and propositions.",
    };
    private readonly Option<bool> _all = new("--all")
    {
        Description = $"List every finding, not only the first {FindingText.DefaultMaxPlaces} of each rule.",
    };
    private readonly Option<string[]> _ignore = new("--ignore")
    {
        Description = "Leave out the findings of a rule. May be repeated.",
        HelpName = "rule",
    };
    private readonly Option<bool> _warningsAsErrors = new("--warnings-as-errors")
    {
        Description = "Count warnings as errors.",
    };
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
        Add(_standard);
        Add(_all);
        Add(_ignore);
        Add(_warningsAsErrors);
        Add(_sarif);
        Add(_html);
    }

    private string[] IgnoredRules => [.. (Parsed.GetValue(_ignore) ?? []).Distinct()];

    protected override bool ListsDoubts => true;

    protected override ExitCode Run()
    {
        ExitCode ofModels = ForEachModel(Parsed.GetRequiredValue(_files), Check);
        var run = new RunReport(_reports, IgnoredRules);
        ExitCode ofSarif = WriteReport(_sarif, stream => SarifReport.Write(stream, run));
        if (ofSarif == ExitCode.Fine && Parsed.GetValue(_sarif) is { } sarif)
        {
            WarnIfLeftOut(sarif, run);
        }

        ExitCode ofHtml = WriteReport(_html, stream => HtmlReport.Write(stream, run));
        return ofModels.OrWorse(ofSarif).OrWorse(ofHtml);
    }

    protected override void OnFailure(string file, string cause) =>
        _reports.Add(new FileReport(file) { Failure = cause });

    private static (string Text, Style Style) VerdictOf(ValidationReport report)
    {
        if (report.IsValid)
        {
            return ("valid", Style.Good);
        }

        return report.ErrorCount > 0 ? ("not valid", Style.Bad) : ("no error found", Style.Doubtful);
    }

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

        bool writesReport = Parsed.GetValue(_sarif) is not null || Parsed.GetValue(_html) is not null;
        if (writesReport)
        {
            _reports.Add(FileReport.Of(file, model, report));
        }

        if (report.ErrorCount > 0)
        {
            return ExitCode.ErrorsFound;
        }

        return report.IsComplete ? ExitCode.Fine : ExitCode.Incomplete;
    }

    private ValidationReport Validate(StepModel model)
    {
        using ProgressBar? progress = Terminal.Progress("Validating");
        var options = new ValidationOptions
        {
            IgnoredRules = IgnoredRules,
            WarningsAsErrors = Parsed.GetValue(_warningsAsErrors),
            Progress = progress,
            CancellationToken = Cancellation,
        };
        return Parsed.GetValue(_standard) ? model.ValidateStandard(options) : model.Validate(options);
    }

    /// <summary>Writes the report that an option asks for, if it is given.</summary>
    private ExitCode WriteReport(Option<string> option, Action<Stream> write)
    {
        if (Parsed.GetValue(option) is not { } path)
        {
            return ExitCode.Fine;
        }

        return Guarded(path, () =>
        {
            // `ifc validate --html *.ifc` would take the first model for the page.
            if (path.Length == 0 || ModelFiles.IsModelName(path))
            {
                throw new UsageException($"{option.Name} needs the name of the file to write, which is not a model's.");
            }

            ReportFile.Write(path, write, Cancellation);
            return ExitCode.Fine;
        });
    }

    private void WarnIfLeftOut(string sarif, RunReport run)
    {
        if (SarifReport.DescribeLeftOut(run) is { } leftOut)
        {
            Terminal.Error($"{sarif}: {leftOut}");
        }
    }

    private void WriteJson(string file, StepModel model, ValidationReport report) =>
        Terminal.Json(json =>
        {
            json.WriteString("file", file);
            json.WriteString("schema", model.Schema.Name);
            json.WriteNumber("instances", report.InstanceCount);
            json.WriteBoolean("valid", report.IsValid);
            json.WriteBoolean("complete", report.IsComplete);
            json.WriteStrings("ignoredRules", IgnoredRules);
            json.WriteFindings(report.Findings);
        });

    private string DescribeExtent(StepModel model, ValidationReport report)
    {
        string ignored = string.Join(", ", IgnoredRules);
        string standard = Parsed.GetValue(_standard) ? " and the standard's further rules" : "";
        if (report.IsComplete)
        {
            string exceptions = IgnoredRules.Length > 0 ? $" but {ignored}" : "";
            return $"checked against all rules of {model.Schema}{standard}{exceptions}";
        }

        string without = IgnoredRules.Length > 0 ? $" without {ignored}" : "";
        return $"checked against {model.Schema}{standard}{without}, but not completely";
    }

    private void WriteText(string file, StepModel model, ValidationReport report)
    {
        int maxPlaces = Parsed.GetValue(_all) ? int.MaxValue : FindingText.DefaultMaxPlaces;
        Terminal.WriteFindings(file, report.Findings, maxPlaces);

        string errors = Wording.Count(report.ErrorCount, "error");
        string warnings = Wording.Count(report.Findings.Count - report.ErrorCount, "warning");
        string instances = Wording.Count(report.InstanceCount, "instance");
        string extent = DescribeExtent(model, report);
        Terminal.Line(
            ($"{file}: ", Style.Plain),
            VerdictOf(report),
            ($". {errors} and {warnings} in {instances}, {extent}.", Style.Plain)
        );
    }
}
