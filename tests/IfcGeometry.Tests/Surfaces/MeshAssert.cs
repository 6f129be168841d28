using IfcCodegen.Geometry.Meshes;

namespace IfcCodegen.Geometry.Tests.Surfaces;

internal static class MeshAssert
{
    private const double Share = 0.002;

    /// <summary>The faces give a manifold of the volume, with no problem reported.</summary>
    public static TriangleMesh Solid(BrepRecords records, double volume)
    {
        TriangleMesh mesh = records.MeshFaces();
        Assert.Empty(records.Context.Problems);
        Solid(mesh, volume);
        return mesh;
    }

    public static void Solid(TriangleMesh mesh, double volume)
    {
        Assert.True(MeshMeasures.IsClosed(mesh));
        Assert.Equal(
            3 * mesh.Triangles.Count,
            mesh.Triangles.SelectMany(at => new[] { (at.A, at.B), (at.B, at.C), (at.C, at.A) }).Distinct().Count()
        );
        Assert.Equal(volume, MeshMeasures.Volume(mesh), Math.Abs(volume) * Share);
    }

    public static void Area(TriangleMesh mesh, double area) =>
        Assert.Equal(area, MeshMeasures.Area(mesh), area * Share);

    public static void Near(Vector3d expected, Vector3d actual) =>
        Assert.True((expected - actual).Length < 1e-7, $"Expected {expected}, but found {actual}.");
}
