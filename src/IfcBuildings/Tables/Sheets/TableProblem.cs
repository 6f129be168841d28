namespace IfcCodegen.Buildings;

/// <summary>One reason why a table cannot be applied.</summary>
/// <param name="Row">The row as a spreadsheet numbers it, from 1. Null for the table as a whole.</param>
/// <param name="Column">The column's heading, or its letters if it has none.</param>
/// <param name="Cause">What is wrong.</param>
public sealed record TableProblem(int? Row, string? Column, string Cause)
{
    /// <summary>As in <c>Row 7, column GlobalId: ...</c>.</summary>
    public override string ToString()
    {
        if (Row is null)
        {
            return Cause;
        }

        return FormattableString.Invariant($"Row {Row}, column {Column}: {Cause}");
    }
}
