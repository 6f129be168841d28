using System.CommandLine;
using IfcCodegen.Cli.Output;

namespace IfcCodegen.Cli.Commands;

internal sealed class ConvertCommand : ModelCommand
{
    private readonly Argument<string> _input = new("input") { Description = "The file to read." };
    private readonly Argument<string> _output = new("output")
    {
        Description = "The file to write: .ifc, .ifcxml, .ifczip or .stp. It may be the input.",
    };
    private readonly Option<bool> _reformat = new("--reformat")
    {
        Description = "Rewrite every record as strict Part 21, one a line, in place of copying the bytes.",
    };

    public ConvertCommand(Terminal terminal)
        : base("convert", "Packs, unpacks or reformats a file, or turns it into XML and back.", terminal)
    {
        Add(_input);
        Add(_output);
        Add(_reformat);
    }

    protected override bool ListsDoubts => true;

    protected override ExitCode Run() => WithModel(Parsed.GetRequiredValue(_input), Convert);

    private ExitCode Convert(string file, StepModel model)
    {
        string output = ModelFiles.Writable(Parsed.GetRequiredValue(_output));
        var options = new StepWriteOptions { Reformat = Parsed.GetValue(_reformat), CancellationToken = Cancellation };
        IReadOnlyList<Finding> warnings = model.Save(output, options);
        if (WantsJson)
        {
            Terminal.Json(json =>
            {
                json.WriteString("file", file);
                json.WriteString("output", output);
                json.WriteNumber("instances", model.Count);
                json.WriteFindings(warnings);
            });
        }
        else
        {
            Terminal.WriteFindings(file, warnings);
            Terminal.Line($"{output}: {Wording.Count(model.Count, "instance")} written.");
        }

        return ExitCode.Fine;
    }
}
