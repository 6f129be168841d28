using System.CommandLine;
using IfcCodegen.Buildings;
using IfcCodegen.Cli.Output;

namespace IfcCodegen.Cli.Commands;

internal sealed class MergeCommand : RestructuringCommand
{
    private readonly Argument<string[]> _files = FilesArgument();
    private readonly Option<string> _output = new("--output", "-o")
    {
        Description = "The file to write.",
        HelpName = "file",
        Required = true,
    };

    public MergeCommand(Terminal terminal)
        : base("merge", "Joins models of one release into one project, in the first file's units.", terminal)
    {
        Add(_files);
        Add(_output);
    }

    protected override ExitCode Run()
    {
        string[] paths = Parsed.GetRequiredValue(_files);
        return Guarded(paths[0], () =>
        {
            string output = ModelFiles.Writable(Parsed.GetRequiredValue(_output));
            string[] files = [.. paths.SelectMany(ModelFiles.At)];
            return WithModel(files[0], (_, target) => Merge(files, target, output));
        });
    }

    private ExitCode Merge(string[] files, StepModel target, string output)
    {
        List<string> problems = [];
        List<Renaming> renamed = [];
        bool hasCutSource = false;
        foreach (string file in files.Skip(1))
        {
            ExitCode code = WithModel(file, (_, source) =>
            {
                CopyResult result = UnlessRefused(() => target.Merge(source));
                renamed.AddRange(result.NewGlobalIds.Select(ids => new Renaming(file, ids.Key, ids.Value)));
                problems.AddRange(ProblemsOf(file, source));
                hasCutSource |= source.IsCutShort;
                return ExitCode.Fine;
            });

            // A result that lacks a file would pass for the whole. One that is cut short has been merged, and said.
            if (code is not (ExitCode.Fine or ExitCode.ErrorsFound))
            {
                return code;
            }
        }

        var outcome = new Outcome(
            $"{Wording.Count(files.Length, "file")} merged, {Wording.Count(renamed.Count, "GlobalId")} replaced",
            [.. ProblemsOf(files[0], target), .. problems],
            json => json.WriteObjects("newGlobalIds", renamed, renaming =>
                {
                    json.WriteString("file", renaming.File);
                    json.WriteString("old", renaming.OldGlobalId);
                    json.WriteString("new", renaming.NewGlobalId);
                })
        );
        Terminal.IsInputCutShort |= hasCutSource;
        ExitCode saved = Save(files[0], output, target, outcome);
        return hasCutSource ? saved.OrWorse(ExitCode.ErrorsFound) : saved;
    }

    private sealed record Renaming(string File, string OldGlobalId, string NewGlobalId);
}
