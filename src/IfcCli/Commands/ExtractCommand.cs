using System.CommandLine;
using IfcCodegen.Buildings;
using IfcCodegen.Cli.Output;

namespace IfcCodegen.Cli.Commands;

internal sealed class ExtractCommand : RestructuringCommand
{
    private readonly Argument<string> _input = new("input") { Description = "The file to read." };
    private readonly Argument<string> _output = new("output") { Description = "The file to write." };
    private readonly ChoiceOptions _choice;

    public ExtractCommand(Terminal terminal)
        : base("extract", "Writes the chosen elements, with what belongs to them, as a model of their own.", terminal)
    {
        Add(_input);
        Add(_output);
        _choice = new ChoiceOptions(this);
    }

    protected override ExitCode Run() => WithModel(Parsed.GetRequiredValue(_input), Extract);

    private ExitCode Extract(string file, StepModel model)
    {
        string output = ModelFiles.Writable(Parsed.GetRequiredValue(_output));
        IReadOnlyList<StepEntity> chosen = Chosen(_choice, model);
        using StepModel extract = UnlessRefused(() => model.Extract(chosen));
        var outcome = new Outcome($"{Wording.Count(chosen.Count, "object")} chosen", ProblemsOf(file, model), json =>
            json.WriteNumber("chosen", chosen.Count)
        );
        return Save(file, output, extract, outcome);
    }
}
