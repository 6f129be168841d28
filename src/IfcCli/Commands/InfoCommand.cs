using System.CommandLine;
using IfcCodegen.Cli.Output;

namespace IfcCodegen.Cli.Commands;

internal sealed class InfoCommand : ModelCommand
{
    private readonly Argument<string[]> _files = FilesArgument();

    public InfoCommand(Terminal terminal)
        : base(
            "info",
            "Shows a file's schema, exporter, units and spatial tree, and counts its instances by entity.",
            terminal
        ) => Add(_files);

    protected override bool ListsDoubts => true;

    protected override ExitCode Run() => ForEachModel(Parsed.GetRequiredValue(_files), Summarise);

    /// <summary>The most frequent entity first, and equally frequent ones by name.</summary>
    private static string[] NamesByFrequency(IReadOnlyDictionary<string, int> counts)
    {
        string[] names = [.. counts.Keys];
        Array.Sort(names, (first, second) =>
        {
            int byCount = counts[second].CompareTo(counts[first]);
            return byCount != 0 ? byCount : string.CompareOrdinal(first, second);
        });
        return names;
    }

    private ExitCode Summarise(string file, StepModel model)
    {
        IReadOnlyDictionary<string, int> counts = model.CountByEntity();
        IReadOnlyList<Finding> findings = model.OpeningFindings;
        if (WantsJson)
        {
            WriteJson(file, model, counts, findings);
        }
        else
        {
            WriteText(file, model, counts, findings);
        }

        bool isDamaged = findings.Any(finding => finding is { Severity: Severity.Error, Kind: FindingKind.Syntax });
        return isDamaged ? ExitCode.ErrorsFound : ExitCode.Fine;
    }

    private void WriteJson(
        string file,
        StepModel model,
        IReadOnlyDictionary<string, int> counts,
        IReadOnlyList<Finding> findings
    ) =>
        Terminal.Json(json =>
        {
            json.WriteString("file", file);
            json.WriteString("schema", model.Schema.Name);
            json.WriteString("exporter", model.Header.OriginatingSystem);
            json.WriteNumber("instances", model.Count);
            json.WriteStartObject("types");
            foreach (string name in NamesByFrequency(counts))
            {
                json.WriteNumber(name, counts[name]);
            }

            json.WriteEndObject();
            json.WriteFindings(model, findings);
        });

    private void WriteText(
        string file,
        StepModel model,
        IReadOnlyDictionary<string, int> counts,
        IReadOnlyList<Finding> findings
    )
    {
        Terminal.Line(file, Style.Strong);
        Terminal.Line($"  Schema     {model.Schema.Name}");
        Terminal.Line($"  Exporter   {model.Header.OriginatingSystem}");
        Terminal.Line($"  Instances  {model.Count:N0}");
        ProjectText.Write(Terminal, model);
        Terminal.Line();
        foreach (string name in NamesByFrequency(counts))
        {
            // The name of a complex instance's type joins its parts with a plus sign.
            bool isKnown = name.Split('+').All(part => model.Schema.FindType(part) is not null);
            Terminal.Line(
                ($"  {counts[name], 11:N0}  {name}", Style.Plain),
                (isKnown ? "" : $" (not in {model.Schema.Name})", Style.Doubtful)
            );
        }

        Terminal.Line();
        Terminal.WriteFindings(file, findings);
    }
}
