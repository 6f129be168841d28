using System.CommandLine;
using IfcCodegen.Cli.Output;
using IfcCodegen.Migration;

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
    private readonly Option<string> _release = new("--to")
    {
        Description = "Move the model to this release, such as IFC2X3, IFC4 or IFC4X3, and list what that changes.",
        HelpName = "release",
    };

    public ConvertCommand(Terminal terminal)
        : base(
            "convert",
            "Packs, unpacks or reformats a file, turns it into XML and back, or moves it to another release.",
            terminal
        )
    {
        Add(_input);
        Add(_output);
        Add(_reformat);
        Add(_release);
    }

    protected override bool ListsDoubts => true;

    protected override ExitCode Run() => WithModel(Parsed.GetRequiredValue(_input), Convert);

    private ExitCode Convert(string file, StepModel source)
    {
        string output = ModelFiles.Writable(Parsed.GetRequiredValue(_output));
        using MigrationResult? migration = Migrate(source);
        StepModel model = migration?.Model ?? source;
        IReadOnlyList<MigrationChange> changes = migration?.Changes ?? [];
        IReadOnlyList<Finding> newFaults = migration?.FindNewFaults(Cancellation) ?? [];
        var options = new StepWriteOptions { Reformat = Parsed.GetValue(_reformat), CancellationToken = Cancellation };
        IReadOnlyList<Finding> warnings = model.Save(output, options);
        if (migration is not null)
        {
            // Damage to the source is among the changes, but a guessed code page is not.
            warnings = [.. source.OpeningFindings.Where(finding => finding.Severity == Severity.Warning), .. warnings];
        }

        if (WantsJson)
        {
            Terminal.Json(json =>
            {
                json.WriteString("file", file);
                json.WriteString("output", output);
                json.WriteNumber("instances", model.Count);
                json.WriteFindings(model, warnings);
                json.WriteChanges(changes);
                json.WriteFindings(model, newFaults, "newFaults");
            });
        }
        else
        {
            Terminal.WriteFindings(file, warnings);
            Terminal.WriteChanges(changes);
            Terminal.WriteNewFaults(output, model.Schema, newFaults);
            Terminal.Line($"{output}: {Wording.Count(model.Count, "instance")} written.");
        }

        return ExitCode.Fine;
    }

    /// <summary>Null where no release is asked for, or the file names that release already.</summary>
    private MigrationResult? Migrate(StepModel source)
    {
        if (Parsed.GetValue(_release) is not { } name)
        {
            return null;
        }

        StepSchema release = Schemas.Named(name);
        if (release.IsPartial || source.Schema.IsPartial)
        {
            throw new UsageException("--to needs the whole schemas of both releases, and the core is only a part.");
        }

        bool namesRelease = source.Header.SchemaIdentifiers.Contains(release.Name, StringComparer.OrdinalIgnoreCase);
        return source.Schema == release && namesRelease ? null : source.MigrateTo(release, Cancellation);
    }
}
