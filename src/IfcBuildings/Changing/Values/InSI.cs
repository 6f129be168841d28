namespace IfcCodegen.Buildings;

/// <summary>A number to be set that is given in SI, such as metres, and is converted to the property's unit.</summary>
/// <param name="Value">The number in the coherent SI unit of its kind.</param>
public readonly record struct InSI(double Value);
