using System.Collections.Concurrent;
using IfcCodegen.Checks.Measuring;
using IfcCodegen.Geometry;
using IfcCodegen.Geometry.Meshes;

namespace IfcCodegen.Checks.Standard.Solids;

/// <summary>The signed volume of each closed shell or face set, worked out once for the rules that need it.</summary>
internal sealed class EnclosedVolumes
{
    private readonly ConcurrentDictionary<StepEntity, double?> _volumes = new();

    /// <summary>
    /// Negative if the faces point inwards, and zero if the shell is on average thinner than the precision. Null if it
    /// is open or misdirected.
    /// </summary>
    public static double? Of(StepEntity owner, Measurer measurer) =>
        measurer.Context.Checked.Shared(_ => new EnclosedVolumes())._volumes.GetOrAdd(owner, Measure, measurer);

    private static double? Measure(StepEntity owner, Measurer measurer)
    {
        if (SolidShells.Triangulate(owner, measurer) is not { } triangles)
        {
            return null;
        }

        // A plate has its volume between two sides, each with half of its area.
        double volume = MeshMeasures.Volume(triangles);
        double oneSide = AreaOf(measurer.Meshes.Of(owner, measurer), triangles) / 2;
        return Math.Abs(volume) <= oneSide * measurer.Context.GetPrecision(owner) ? 0 : volume;
    }

    private static double AreaOf(FaceMesh mesh, TriangleMesh triangles)
    {
        if (!mesh.IsPolyhedron)
        {
            return MeshMeasures.Area(triangles);
        }

        // The fans of concave faces and of holes overlap, so their triangles would add up to too much.
        double area = 0;
        foreach (MeshFace face in mesh.Faces)
        {
            Vector3d normal = default;
            foreach (MeshLoop loop in mesh.LoopsOf(face))
            {
                normal += FaceTriangulator.Normal(mesh.Vertices, mesh.CornersOf(loop));
            }

            area += normal.Length / 2;
        }

        return area;
    }
}
