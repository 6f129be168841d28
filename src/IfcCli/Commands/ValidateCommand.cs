using System.CommandLine;
using IfcCodegen.Cli.Output;

namespace IfcCodegen.Cli.Commands;

internal sealed class ValidateCommand : ModelCommand
{
    private readonly Argument<string[]> _files = FilesArgument();
    private readonly Option<bool> _all = new("--all") { Description = $"List every finding, not only the first {FindingText.PlacesShown} of each rule." };
    private readonly Option<string[]> _ignore = new("--ignore") { Description = "Leave out the findings of a rule. May be repeated.", HelpName = "rule" };

    public ValidateCommand(Terminal terminal)
        : base("validate", "Checks files against Part 21 and every rule of their schema.", terminal)
    {
        Add(_files);
        Add(_all);
        Add(_ignore);
    }

    protected override ExitCode Run() => ForEachModel(Parsed.GetRequiredValue(_files), (file, model) =>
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

        return report.ErrorCount > 0 ? ExitCode.ErrorsFound : report.IsComplete ? ExitCode.Fine : ExitCode.Incomplete;
    });

    private ValidationReport Validate(StepModel model)
    {
        using ProgressBar? progress = Terminal.Progress("Validating");
        return model.Validate(new ValidationOptions { IgnoredRules = Parsed.GetValue(_ignore) ?? [], Progress = progress });
    }

    private void WriteJson(string file, StepModel model, ValidationReport report) => Terminal.Json(json =>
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
        (string, Style) verdict = report.IsValid ? ("valid", Style.Good) : report.ErrorCount > 0 ? ("not valid", Style.Bad) : ("no error found", Style.Doubtful);
        string counts = $"{Wording.Count(report.ErrorCount, "error")} and {Wording.Count(report.Findings.Count - report.ErrorCount, "warning")}";
        string extent = report.IsComplete ? $"checked against all rules of {model.Schema}" : $"checked against {model.Schema}, but not completely";
        Terminal.Line(($"{file}: ", Style.Plain), verdict, ($". {counts} in {Wording.Count(report.InstanceCount, "instance")}, {extent}.", Style.Plain));
    }
}
