using System.CommandLine;
using IfcCodegen.Buildings;
using IfcCodegen.Cli.Output;

namespace IfcCodegen.Cli.Commands;

internal sealed class RemoveCommand : RestructuringCommand
{
    private readonly Argument<string> _input = new("input") { Description = "The file to read." };
    private readonly Argument<string> _output = new("output")
    {
        Description = "The file to write. It may be the input.",
    };
    private readonly Option<bool> _purge = new("--purge")
    {
        Description = "Also remove all that nothing uses. With this, no element need be chosen.",
    };
    private readonly ChoiceOptions _choice;

    public RemoveCommand(Terminal terminal)
        : base("remove", "Removes the chosen elements, with what belongs to them.", terminal)
    {
        Add(_input);
        Add(_output);
        _choice = new ChoiceOptions(this);
        Add(_purge);
    }

    protected override ExitCode Run() => WithModel(Parsed.GetRequiredValue(_input), Remove);

    private ExitCode Remove(string file, StepModel model)
    {
        string output = ModelFiles.Writable(Parsed.GetRequiredValue(_output));
        bool purges = Parsed.GetValue(_purge);
        bool onlyPurges = purges && !_choice.IsGiven(Parsed);
        IReadOnlyList<StepEntity> chosen = onlyPurges ? [] : Chosen(_choice, model);
        int removed = UnlessRefused(() => model.RemoveElements(chosen)).Count;
        int purged = purges ? UnlessRefused(model.Purge) : 0;
        string summary = $"{Wording.Count(removed, "object")} removed";
        var outcome = new Outcome(
            purges ? $"{summary}, {Wording.Count(purged, "unused instance")} purged" : summary,
            ProblemsOf(file, model),
            json =>
            {
                json.WriteNumber("chosen", chosen.Count);
                json.WriteNumber("removed", removed);
                json.WriteNumber("purged", purged);
            }
        );
        return Save(file, output, model, outcome);
    }
}
