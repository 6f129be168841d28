using System.CommandLine;
using IfcCodegen.Buildings;
using IfcCodegen.Cli.Output;
using IfcCodegen.Cli.Reports;

namespace IfcCodegen.Cli.Commands;

internal sealed class TableCommand : ModelCommand
{
    private const int MaxProblemsShown = 10;

    private readonly Argument<string> _file = new("file") { Description = "The file." };
    private readonly Option<string> _output = new("--output", "-o")
    {
        Description = "Write the table to a .csv file, in place of printing it.",
        HelpName = "file",
    };
    private readonly ChoiceOptions _choice;

    public TableCommand(Terminal terminal)
        : base("table", "Lists elements and spaces with their storeys, materials and properties, as CSV.", terminal)
    {
        Add(_file);
        Add(_output);
        _choice = new ChoiceOptions(this);
    }

    protected override ExitCode Run() => WithModel(Parsed.GetRequiredValue(_file), List);

    private ExitCode List(string file, StepModel model)
    {
        string? output = Parsed.GetValue(_output);
        if (output is not null && !ModelFiles.HasExtension(output, [".csv"]))
        {
            throw new UsageException($"The name {output} must end in .csv.");
        }

        ElementTable table = _choice.IsGiven(Parsed)
            ? ElementTable.Of(_choice.Choose(Parsed, model), Cancellation)
            : ElementTable.Of(model, Cancellation);
        if (output is not null)
        {
            ReportFile.Write(output, table.WriteCsv, Cancellation);
        }

        // Damage that opening found may have cost whole records, of which no query knows.
        IEnumerable<Finding> damage = model.OpeningFindings.Where(finding =>
            finding is { Severity: Severity.Error, Kind: FindingKind.Syntax }
        );
        string[] problems =
        [
            .. damage.Select(finding => $"{finding}"),
            .. model.GetQueryProblems().Select(problem => problem.Message),
        ];
        if (WantsJson)
        {
            Terminal.Json(json =>
            {
                json.WriteString("file", file);
                json.WriteString("output", output);
                json.WriteObjects("elements", table.Rows, json.WriteRow);
                json.WriteStrings("problems", problems);
            });
        }
        else
        {
            WriteText(table, output);
            WriteProblems(file, problems);
        }

        return problems.Length > 0 ? ExitCode.ErrorsFound : ExitCode.Fine;
    }

    private void WriteText(ElementTable table, string? output)
    {
        if (output is not null)
        {
            Terminal.Line($"{output}: {Wording.Count(table.Rows.Count, "row")} written.");
            return;
        }

        using var csv = new StringWriter { NewLine = "\n" };
        table.WriteCsv(csv);
        string[] lines = csv.ToString().Replace("\r\n", "\n", StringComparison.Ordinal).Split('\n')[..^1];
        foreach (string line in lines)
        {
            Terminal.Line(line);
        }

        if (Array.Exists(lines, line => line.Any(char.IsControl)))
        {
            Terminal.Error("Control characters in cells were printed as escapes. Use --output for a table to edit.");
        }
    }

    private void WriteProblems(string file, string[] problems)
    {
        foreach (string problem in problems.Take(MaxProblemsShown))
        {
            Terminal.Error($"{file}: left out: {problem}");
        }

        if (problems.Length > MaxProblemsShown)
        {
            Terminal.Error($"{file}: {Wording.Count(problems.Length, "problem")} in all, which --json lists.");
        }
    }
}
