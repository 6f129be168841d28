using System.CommandLine;
using IfcCodegen.Checks;
using IfcCodegen.Cli.Output;

namespace IfcCodegen.Cli.Commands;

internal sealed class ValidateCommand : ReportingCommand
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

    public ValidateCommand(Terminal terminal)
        : base("validate", "Checks files against Part 21 and every rule of their schema.", terminal)
    {
        Add(_files);
        Add(_standard);
        Add(_all);
        Add(_ignore);
        Add(_warningsAsErrors);
    }

    protected override string[] IgnoredRules => [.. (Parsed.GetValue(_ignore) ?? []).Distinct()];

    protected override bool ChecksStandard => Parsed.GetValue(_standard);

    protected override bool ListsDoubts => true;

    protected override ExitCode Run()
    {
        ExitCode ofModels = ForEachModel(Parsed.GetRequiredValue(_files), Check);
        return ofModels.OrWorse(WriteReports());
    }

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
        Report?.AddValidation(file, model, report, Cancellation);
        if (WantsJson)
        {
            WriteJson(file, model, report);
        }
        else
        {
            WriteText(file, model, report);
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
        return ChecksStandard ? model.ValidateStandard(options) : model.Validate(options);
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
            json.WriteFindings(model, report.Findings);
        });

    private string DescribeExtent(StepModel model, ValidationReport report)
    {
        string ignored = string.Join(", ", IgnoredRules);
        string standard = ChecksStandard ? " and the standard's further rules" : "";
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
