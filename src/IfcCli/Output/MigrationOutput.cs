using System.Text.Json;
using IfcCodegen.Migration;

namespace IfcCodegen.Cli.Output;

/// <summary>Prints what a migration changed.</summary>
internal static class MigrationOutput
{
    private const int MaxIdsShown = 3;

    /// <summary>One line for all the records of an entity that met the same fate, with the losses last.</summary>
    public static void WriteChanges(this Terminal terminal, IReadOnlyList<MigrationChange> changes)
    {
        var groups = changes.GroupBy(change => (change.Kind, change.EntityName, change.Message));
        foreach (var group in groups.OrderBy(group => group.Key.Kind))
        {
            List<long> ids = [.. group.Select(change => change.InstanceId).Where(id => id != 0).Distinct()];
            string shown = string.Join(", ", ids.Take(MaxIdsShown).Select(id => FormattableString.Invariant($"#{id}")));
            string more =
                ids.Count > MaxIdsShown ? FormattableString.Invariant($" and {ids.Count - MaxIdsShown} more") : "";
            string place = ids.Count == 0 ? "" : $"{group.Key.EntityName} {shown}{more}: ";
            terminal.Line($"{NameOf(group.Key.Kind)}: {place}{group.Key.Message}");
        }
    }

    public static void WriteNewFaults(
        this Terminal terminal,
        string output,
        StepSchema release,
        IReadOnlyList<Finding> faults
    )
    {
        if (faults.Count == 0)
        {
            return;
        }

        terminal.Line();
        terminal.Line($"Checked against {release.Name}, the result has findings that the source did not have:");
        terminal.WriteFindings(output, faults);
    }

    public static void WriteChanges(this Utf8JsonWriter json, IReadOnlyList<MigrationChange> changes)
    {
        json.WriteStartArray("changes");
        foreach (MigrationChange change in changes)
        {
            json.WriteStartObject();
            json.WriteString("kind", NameOf(change.Kind));
            json.WriteNumber("id", change.InstanceId);
            json.WriteString("type", change.EntityName);
            json.WriteString("globalId", change.GlobalId);
            json.WriteString("attribute", change.AttributeName);
            json.WriteString("message", change.Message);
            json.WriteEndObject();
        }

        json.WriteEndArray();
    }

    private static string NameOf(MigrationChangeKind kind) =>
        kind switch
        {
            MigrationChangeKind.Changed => "changed",
            MigrationChangeKind.Supplied => "supplied",
            _ => "lost",
        };
}
