using System.CommandLine;
using IfcCodegen.Buildings;
using IfcCodegen.Cli.Output;

namespace IfcCodegen.Cli.Commands;

internal sealed class SetCommand : ModelCommand
{
    private const int MaxProblemsShown = 20;

    private static readonly string[] WrittenExtensions = [".ifc", ".ifczip"];

    private readonly Argument<string> _input = new("input") { Description = "The file to read." };
    private readonly Argument<string> _output = new("output")
    {
        Description = "The file to write: .ifc or .ifczip. It may be the input.",
    };
    private readonly Option<string> _table = new("--from")
    {
        Description = "The CSV file, with a GlobalId column and a column Set.Name for each property.",
        HelpName = "table",
        Required = true,
    };
    private readonly Option<bool> _ignoreEmpty = new("--ignore-empty")
    {
        Description = "Let an empty cell leave a value as it is, and not remove it.",
    };
    private readonly Option<string> _decimal = new("--decimal")
    {
        Description = "The table's decimal mark, to settle numbers such as 1,234.",
    };
    private readonly Option<string> _tableEncoding = new("--table-encoding")
    {
        Description = "The code page of a table that is not in Unicode. [default: windows-1252]",
        HelpName = "name",
    };

    public SetCommand(Terminal terminal)
        : base("set", "Writes the cells of a table that differ from the model.", terminal)
    {
        _decimal.AcceptOnlyFromAmong("point", "comma");
        Add(_input);
        Add(_output);
        Add(_table);
        Add(_ignoreEmpty);
        Add(_decimal);
        Add(_tableEncoding);
    }

    private string Table => Parsed.GetRequiredValue(_table);

    protected override ExitCode Run() => WithModel(Parsed.GetRequiredValue(_input), Set);

    private ExitCode Set(string file, StepModel model)
    {
        string output = Parsed.GetRequiredValue(_output);
        if (!ModelFiles.HasExtension(output, WrittenExtensions))
        {
            throw new UsageException($"The name {output} must end in .ifc or .ifczip.");
        }

        if (Table.Length == 0 || Directory.Exists(Table))
        {
            throw new UsageException("--from needs the name of a file.");
        }

        try
        {
            using FileStream csv = new(Table, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
            TableChanges changes = model.ApplyTable(csv, ReadOptions());
            model.Save(output, new StepWriteOptions { CancellationToken = Cancellation });
            WriteChanges(file, output, changes);
            return ExitCode.Fine;
        }
        catch (TableException refusal)
        {
            WriteRefusal(file, refusal);
            return ExitCode.Unusable;
        }
    }

    private TableReadOptions ReadOptions() =>
        new()
        {
            IgnoreEmptyCells = Parsed.GetValue(_ignoreEmpty),
            FallbackEncoding = Parsed.GetValue(_tableEncoding) is { } name ? EncodingNamed(name) : null,
            DecimalMark = Parsed.GetValue(_decimal) switch
            {
                "point" => '.',
                "comma" => ',',
                _ => null,
            },
            CancellationToken = Cancellation,
        };

    private void WriteChanges(string file, string output, TableChanges changes)
    {
        if (WantsJson)
        {
            Terminal.Json(json =>
            {
                json.WriteString("file", file);
                json.WriteString("output", output);
                json.WriteNumber("set", changes.ValuesSet);
                json.WriteNumber("removed", changes.ValuesRemoved);
                json.WriteNumber("elements", changes.ElementsChanged);
                json.WriteStrings("notes", changes.Notes);
            });
            return;
        }

        foreach (string note in changes.Notes)
        {
            Terminal.Line($"{Table}: {note}", Style.Doubtful);
        }

        string values = $"{Wording.Count(changes.ValuesSet, "value")} set and {changes.ValuesRemoved:N0} removed";
        Terminal.Line($"{output}: {values}, on {Wording.Count(changes.ElementsChanged, "element")}.");
    }

    private void WriteRefusal(string file, TableException refusal)
    {
        if (WantsJson)
        {
            Terminal.Json(json =>
            {
                json.WriteString("file", file);
                json.WriteString("error", $"{Table}: {refusal.Message}");
                json.WriteObjects("problems", refusal.Problems, problem =>
                {
                    json.WriteNumberOrNull("row", problem.Row);
                    json.WriteString("column", problem.Column);
                    json.WriteString("message", problem.Cause);
                });
            });
            return;
        }

        foreach (TableProblem problem in refusal.Problems.Take(MaxProblemsShown))
        {
            Terminal.Error($"{Table}: {problem}");
        }

        Terminal.Error($"{Wording.Count(refusal.Problems.Count, "problem")}. Nothing was written.");
    }
}
