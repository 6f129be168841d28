namespace IfcCodegen.Geometry;

/// <summary>A run of a mesh's triangles with one colour.</summary>
/// <param name="Start">The position of its first index in <see cref="Mesh.Indices"/>.</param>
/// <param name="Length">The number of indices, three for each triangle.</param>
/// <param name="Colour">The faces' own colour. Where it is null, <see cref="ShapePart.Colour"/> holds.</param>
public readonly record struct MeshSection(int Start, int Length, Colour? Colour);
