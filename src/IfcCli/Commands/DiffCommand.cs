using System.CommandLine;
using System.Text.Json;
using IfcCodegen.Buildings;
using IfcCodegen.Cli.Output;

namespace IfcCodegen.Cli.Commands;

internal sealed class DiffCommand : RestructuringCommand
{
    private readonly Argument<string> _old = new("old") { Description = "The earlier model." };
    private readonly Argument<string> _new = new("new") { Description = "The later model." };

    public DiffCommand(Terminal terminal)
        : base("diff", "Compares the products and types of two models by GlobalId.", terminal)
    {
        Add(_old);
        Add(_new);
    }

    protected override ExitCode Run() =>
        WithModel(Parsed.GetRequiredValue(_old), (oldFile, oldModel) =>
            WithModel(Parsed.GetRequiredValue(_new), (newFile, newModel) => Diff(oldFile, oldModel, newFile, newModel))
        );

    private static string WordOf(DifferenceKind kind) => JsonNamingPolicy.CamelCase.ConvertName(kind.ToString());

    private static void WriteChanges(Utf8JsonWriter json, string name, IReadOnlyList<ObjectChange> changes) =>
        json.WriteObjects(name, changes, change =>
        {
            json.WriteString("globalId", change.GlobalId);
            json.WriteString("type", change.EntityName);
            json.WriteString("name", change.Name);
            json.WriteObjects("differences", change.Differences, difference =>
            {
                json.WriteString("kind", WordOf(difference.Kind));
                json.WriteString("name", difference.Name);
                json.WriteString("old", difference.OldValue);
                json.WriteString("new", difference.NewValue);
            });
        });

    private static string TextOf(Difference difference)
    {
        string what = $"{WordOf(difference.Kind)} {difference.Name}".TrimEnd();
        return difference.OldValue == difference.NewValue
            ? what
            : $"{what}: {difference.OldValue ?? "(none)"} -> {difference.NewValue ?? "(none)"}";
    }

    private ExitCode Diff(string oldFile, StepModel oldModel, string newFile, StepModel newModel)
    {
        ModelChanges changes = UnlessRefused(() => oldModel.Compare(newModel));
        string[] problems = [.. ProblemsOf(oldFile, oldModel), .. ProblemsOf(newFile, newModel)];
        if (WantsJson)
        {
            Terminal.Json(json =>
            {
                json.WriteString("file", newFile);
                json.WriteString("oldFile", oldFile);
                WriteChanges(json, "added", changes.Added);
                WriteChanges(json, "removed", changes.Removed);
                WriteChanges(json, "changed", changes.Changed);
                json.WriteStrings("problems", problems);
            });
        }
        else
        {
            WriteChanges("+", changes.Added);
            WriteChanges("-", changes.Removed);
            WriteChanges("~", changes.Changed);
            WriteProblems(problems);
            int added = changes.Added.Count;
            int removed = changes.Removed.Count;
            int changed = changes.Changed.Count;
            Terminal.Line(
                FormattableString.Invariant($"{added:N0} added, {removed:N0} removed, {changed:N0} changed.")
            );
        }

        ExitCode completeness = problems.Length == 0 ? ExitCode.Fine : ExitCode.Incomplete;
        return changes.IsEmpty ? completeness : ExitCode.ErrorsFound;
    }

    private void WriteChanges(string sign, IReadOnlyList<ObjectChange> changes)
    {
        foreach (ObjectChange change in changes)
        {
            Terminal.Line($"{sign} {change} {change.Name}".TrimEnd());
            foreach (Difference difference in change.Differences)
            {
                Terminal.Line($"    {TextOf(difference)}");
            }
        }
    }
}
