using System.Diagnostics;

namespace IfcCodegen.Geometry;

/// <summary>A curve of a product as a polyline.</summary>
/// <param name="Item">The curve or edge, in the core view.</param>
/// <param name="Role">
/// The identifier of its representation, such as <c>Axis</c> or <c>FootPrint</c>, or the tag of a grid's axis.
/// </param>
/// <param name="Points">In world coordinates and metres. A closed curve repeats its first point.</param>
[DebuggerDisplay("{Item.ToString(),nq}: {Points.Count} points, Role = {Role}")]
public sealed record ShapeCurve(StepEntity Item, string? Role, IReadOnlyList<Vector3d> Points);
