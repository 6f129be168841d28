using System.Diagnostics;

namespace IfcCodegen.Geometry;

/// <summary>One item of a shape: a mesh in the item's own frame, and where it stands.</summary>
/// <param name="Item">
/// The representation item, in the core view. For a mapped item it is the one inside the map.
/// </param>
/// <param name="Mesh">The same object for every use of a mapped item that no opening cuts.</param>
/// <param name="Transform">
/// From the mesh to world coordinates, in metres. It may scale, and where its determinant is negative it mirrors.
/// </param>
/// <param name="Colour">
/// From the item, the mapped items around it or the product's material, in that order. Null where none has one.
/// </param>
[DebuggerDisplay("{Item.ToString(),nq}: {Mesh.ToString(),nq}")]
public sealed record ShapePart(StepEntity Item, Mesh Mesh, Transform3d Transform, Colour? Colour);
