namespace IfcCodegen.Buildings;

/// <summary>The value of a bounded property, as a generated accessor gives and takes it.</summary>
/// <typeparam name="T">The property's measure type.</typeparam>
/// <param name="Lower">The lower bound.</param>
/// <param name="Upper">The upper bound.</param>
/// <param name="SetPoint">The value in normal operation, which IFC2X3 cannot hold.</param>
public sealed record PropertyBounds<T>(T? Lower, T? Upper, T? SetPoint = null)
    where T : struct;
