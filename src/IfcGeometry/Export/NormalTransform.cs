namespace IfcCodegen.Geometry.Export;

/// <summary>
/// Maps normals so that they stay square to their surface, and outward, under a transform that shears or mirrors.
/// </summary>
internal readonly struct NormalTransform(Transform3d transform)
{
    private readonly Transform3d _inverse = transform.Inverse();

    public Vector3d Apply(Vector3d normal) =>
        new Vector3d(
            Vector3d.Dot(_inverse.AxisX, normal),
            Vector3d.Dot(_inverse.AxisY, normal),
            Vector3d.Dot(_inverse.AxisZ, normal)
        ).Normalized();
}
