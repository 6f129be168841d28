namespace IfcCodegen.Buildings;

/// <summary>The value of a bounded property. Each part is a plain value, or null.</summary>
/// <param name="Lower">The lower bound.</param>
/// <param name="Upper">The upper bound.</param>
/// <param name="SetPoint">The value in normal operation, which IFC2X3 cannot hold.</param>
public sealed record PropertyBounds(object? Lower, object? Upper, object? SetPoint = null);
