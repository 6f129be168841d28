namespace IfcCodegen.Buildings;

/// <summary>A table cannot be applied. The model is as it was.</summary>
public sealed class TableException : FormatException
{
    internal TableException(IReadOnlyList<TableProblem> problems, Exception? innerException = null)
        : base(MessageFor(problems), innerException) => Problems = problems;

    internal TableException(string cause, Exception? innerException = null)
        : this([new TableProblem(null, null, cause)], innerException) { }

    /// <summary>All that was found, by row.</summary>
    public IReadOnlyList<TableProblem> Problems { get; }

    private static string MessageFor(IReadOnlyList<TableProblem> problems) =>
        problems.Count == 1
            ? $"{problems[0]}"
            : FormattableString.Invariant($"{problems[0]} There are {problems.Count} problems in all.");
}
