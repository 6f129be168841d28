namespace IfcCodegen.Buildings;

/// <summary>One thing that differs between two states of an object.</summary>
/// <param name="Kind">What differs.</param>
/// <param name="Name">An attribute's name, or <c>Set.Name</c> for a property. Otherwise null.</param>
/// <param name="OldValue">The old value as text for people, with numbers in SI. Null where there was none.</param>
/// <param name="NewValue">The new value likewise. A shape has neither.</param>
public sealed record Difference(DifferenceKind Kind, string? Name, string? OldValue, string? NewValue);
