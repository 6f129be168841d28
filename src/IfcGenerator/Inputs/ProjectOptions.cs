namespace IfcGenerator.Inputs;

/// <param name="RootNamespace">Where a schema goes that has no namespace of its own.</param>
/// <param name="ListClass">The full name of a class to generate that lists the project's schemas.</param>
internal sealed record ProjectOptions(string? RootNamespace, string? ListClass = null)
{
    /// <summary>
    /// The full names of the types that the project's own code declares as a <c>partial record struct</c>.
    /// </summary>
    public IReadOnlyList<string> PartialRecords { get; init; } = [];
}
