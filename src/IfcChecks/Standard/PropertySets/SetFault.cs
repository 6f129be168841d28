namespace IfcCodegen.Checks.Standard.PropertySets;

/// <summary>One way in which a set departs from its template.</summary>
/// <param name="Text">The rest of a sentence that starts with the set.</param>
/// <param name="IsWarning">Whether it counts only as a warning.</param>
internal sealed record SetFault(string Text, bool IsWarning = false);
