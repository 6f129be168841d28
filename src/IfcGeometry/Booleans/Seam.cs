namespace IfcCodegen.Geometry.Booleans;

/// <summary>
/// The line along which two triangles cross, between two vertices of the result. Seen from outside the first solid, the
/// inside of the second lies to its left.
/// </summary>
internal readonly record struct Seam(int FirstTriangle, int SecondTriangle, int From, int To);
