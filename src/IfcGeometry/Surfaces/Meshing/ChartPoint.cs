namespace IfcCodegen.Geometry.Surfaces.Meshing;

/// <summary>
/// A place in a chart, and the mesh's vertex for it. Along a pole and across a cut, several places have one vertex.
/// </summary>
/// <param name="At">The surface's parameters.</param>
/// <param name="Vertex">The vertex, or <see cref="Unassigned"/>.</param>
/// <param name="LeadsAlongBorder">
/// Whether the way to the next point of its ring is on the chart's border, and not on a loop.
/// </param>
internal readonly record struct ChartPoint(Vector2d At, int Vertex, bool LeadsAlongBorder = false)
{
    public const int Unassigned = -1;
}
