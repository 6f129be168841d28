namespace IfcCodegen.Buildings;

/// <summary>What a table changed in a model.</summary>
/// <param name="ValuesSet">The cells whose value was written.</param>
/// <param name="ValuesRemoved">The empty cells whose value was removed.</param>
/// <param name="ElementsChanged">The elements that had either.</param>
/// <param name="Notes">What was presumed or left aside, such as a code page or a column.</param>
public sealed record TableChanges(int ValuesSet, int ValuesRemoved, int ElementsChanged, IReadOnlyList<string> Notes);
