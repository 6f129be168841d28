namespace IfcCodegen.Geometry;

/// <summary>A surface's colour as the file gives it, with every value from 0 to 1.</summary>
/// <param name="Red">The red part.</param>
/// <param name="Green">The green part.</param>
/// <param name="Blue">The blue part.</param>
/// <param name="Transparency">0 is opaque and 1 is clear.</param>
public readonly record struct Colour(double Red, double Green, double Blue, double Transparency = 0)
{
    /// <summary>What exported files give a surface that has none.</summary>
    internal static Colour Unstyled => new(0.8, 0.8, 0.8);
}
