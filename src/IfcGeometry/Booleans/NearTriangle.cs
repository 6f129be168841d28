using System.Runtime.CompilerServices;
using IfcCodegen.Geometry.Meshes;

namespace IfcCodegen.Geometry.Booleans;

/// <summary>
/// Searches for the boxes within some slack of a triangle. The box of a long sliver holds far more than the sliver, as
/// along a row of holes, so the planes through its sides are tried as separating planes too.
/// </summary>
internal readonly struct NearTriangle : IBoxQuery
{
    private readonly Bounds3d _bounds;
    private readonly double _slack;
    private readonly ClippingPlane _alongAb;
    private readonly ClippingPlane _alongBc;
    private readonly ClippingPlane _alongCa;

    [MethodImpl(Jit.OptimizeAtOnce)]
    public NearTriangle(ReadOnlySpan<Vector3d> vertices, Triangle triangle, double slack)
    {
        _bounds = MeshMeasures.Bounds(vertices, triangle);
        _slack = slack;
        Vector3d a = vertices[triangle.A];
        Vector3d b = vertices[triangle.B];
        Vector3d c = vertices[triangle.C];
        Vector3d normal = MeshMeasures.Normal(vertices, triangle);
        _alongAb = PlaneAlong(a, b, c, normal);
        _alongBc = PlaneAlong(b, c, a, normal);
        _alongCa = PlaneAlong(c, a, b, normal);
    }

    [MethodImpl(Jit.OptimizeAtOnce)]
    public bool MayMeet(in Bounds3d box) =>
        box.Overlaps(_bounds, _slack)
        && _alongAb.HeightOf(box) >= -_slack
        && _alongBc.HeightOf(box) >= -_slack
        && _alongCa.HeightOf(box) >= -_slack;

    /// <summary>
    /// A plane through a side that has the whole triangle above it, even if the normal is only noise.
    /// </summary>
    private static ClippingPlane PlaneAlong(Vector3d from, Vector3d to, Vector3d apex, Vector3d normal)
    {
        var plane = new ClippingPlane(from, Vector3d.Cross(normal, to - from).Normalized());
        return plane.HeightOf(apex) >= 0 ? plane : plane with { Point = apex };
    }
}
