namespace IfcCodegen.Buildings;

/// <summary>One row of a table property, as plain values.</summary>
/// <param name="Defining">The argument, such as a frequency.</param>
/// <param name="Defined">The result, such as the sound level at that frequency.</param>
public sealed record PropertyTableRow(object? Defining, object? Defined);
