namespace IfcCodegen.Geometry;

/// <summary>
/// The indices of three vertices, anticlockwise from outside. The tag says what the triangle came from, and survives
/// every operation.
/// </summary>
internal readonly record struct Triangle(int A, int B, int C, int Tag = 0)
{
    public Triangle Flipped => this with { B = C, C = B };
}
