using IfcCodegen.Core;
using IfcCodegen.Geometry;
using IfcCodegen.Geometry.Meshes;
using IfcCodegen.Geometry.Reading;

namespace IfcCodegen.Checks.Measuring;

/// <summary>The shells of B-reps, and the space that a closed one encloses.</summary>
internal static class SolidShells
{
    public static IList<IfcClosedShell> VoidsOf(IfcManifoldSolidBrep brep) =>
        brep switch
        {
            IfcFacetedBrepWithVoids faceted => faceted.Voids,
            IfcAdvancedBrepWithVoids advanced => advanced.Voids,
            _ => Array.Empty<IfcClosedShell>(),
        };

    /// <summary>The outer shell first, and each shell once.</summary>
    public static List<IfcClosedShell> Of(IfcManifoldSolidBrep brep) =>
        [.. VoidsOf(brep).Prepend(brep.Outer).Distinct()];

    /// <summary>
    /// Triangles that wind as the file's loops do. Those of a polygon are a fan, which may overlap but adds up to the
    /// right volume and winding number. Null if the shell is open or misdirected, which other rules report.
    /// </summary>
    public static TriangleMesh? Triangulate(StepEntity owner, Measurer measurer)
    {
        FaceMesh mesh = measurer.Meshes.Of(owner, measurer);
        if (!mesh.HasPositions || !mesh.Edges.IsClosedAndOriented)
        {
            return null;
        }

        if (!mesh.IsPolyhedron && owner is IfcClosedShell curved)
        {
            return TriangulateCurved(curved, measurer);
        }

        var triangles = new TriangleMesh(mesh.Vertices.Count, mesh.Corners.Count / 2);
        triangles.Vertices.AddRange(mesh.Vertices);
        foreach (MeshLoop loop in mesh.Loops)
        {
            ReadOnlySpan<int> corners = mesh.CornersOf(loop);
            for (int i = 2; i < corners.Length; i++)
            {
                triangles.AddTriangle(corners[0], corners[i - 1], corners[i]);
            }
        }

        return triangles;
    }

    /// <summary>Whether a point is inside, by the generalised winding number. Either orientation will do.</summary>
    public static bool Encloses(TriangleMesh mesh, Vector3d point, WorkMeter work)
    {
        work.ChargeTriangles(mesh.Triangles.Count);
        double solidAngle = 0;
        foreach (Triangle triangle in mesh.Triangles)
        {
            // Van Oosterom and Strackee's formula, for corners on the unit sphere.
            Vector3d a = (mesh.Vertices[triangle.A] - point).Normalized();
            Vector3d b = (mesh.Vertices[triangle.B] - point).Normalized();
            Vector3d c = (mesh.Vertices[triangle.C] - point).Normalized();
            double cosines = 1 + Vector3d.Dot(a, b) + Vector3d.Dot(b, c) + Vector3d.Dot(c, a);
            solidAngle += 2 * Math.Atan2(Vector3d.Dot(a, Vector3d.Cross(b, c)), cosines);
        }

        const double HalfOfSphere = 2 * Math.PI;
        return Math.Abs(solidAngle) > HalfOfSphere;
    }

    private static TriangleMesh TriangulateCurved(IfcClosedShell shell, Measurer measurer)
    {
        // The sign of a volume needs no more than the mesher's usual quality.
        ShapeContext exact = measurer.ReadingFor(shell);
        ShapeContext reading = exact.ForRereading(new MeshOptions().ToleranceFor(exact.Metres));
        TriangleMesh triangles = AdvancedFaces.Mesh(shell.CfsFaces, reading);
        if (reading.Problems.Count > 0)
        {
            throw reading.Problems[0];
        }

        return triangles;
    }
}
