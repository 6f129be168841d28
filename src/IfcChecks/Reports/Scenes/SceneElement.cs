using IfcCodegen.Geometry;

namespace IfcCodegen.Checks.Reports.Scenes;

/// <summary>One product's triangles.</summary>
/// <param name="InstanceId">The product's id.</param>
/// <param name="Label">Its name and storey.</param>
/// <param name="IsVoid">Whether it is a space or an opening, which is drawn only for its own findings.</param>
/// <param name="Mesh">Its triangles, or those of its box.</param>
internal sealed record SceneElement(long InstanceId, ElementLabel Label, bool IsVoid, GridMesh Mesh)
{
    public static Bounds3d BoundsOf(IEnumerable<SceneElement> elements) =>
        elements.Aggregate(Bounds3d.Empty, (bounds, element) => bounds.Including(element.Mesh.Bounds));
}
