using System.Runtime.InteropServices;

namespace IfcCodegen.Geometry.Meshes;

/// <param name="Mesh">The given mesh itself where nothing was wrong.</param>
/// <param name="IsClosed">Whether every edge is now matched.</param>
/// <param name="OpenEdges">How many edges are not.</param>
/// <param name="FilledHoles">How many gaps were filled.</param>
internal readonly record struct RepairResult(TriangleMesh Mesh, bool IsClosed, int OpenEdges, int FilledHoles);

/// <summary>Mends what is plainly wrong with a mesh. Each step runs only while the mesh is still open, and the input is never changed.</summary>
internal static class MeshRepair
{
    public static RepairResult Repair(TriangleMesh mesh, double coincidence, bool fillHoles = false)
    {
        bool isClosed = MeshMeasures.IsClosed(mesh);
        int filled = 0;
        if (!isClosed)
        {
            mesh = VertexWelder.Weld(mesh, coincidence);
            isClosed = MeshMeasures.IsClosed(mesh);
        }

        if (!isClosed)
        {
            TJunctions.Mend(mesh, coincidence);
            isClosed = MeshMeasures.IsClosed(mesh);
        }

        if (!isClosed)
        {
            isClosed = MeshOrienter.MakeConsistent(mesh) && MeshMeasures.IsClosed(mesh);
        }

        if (!isClosed && WithoutRepeats(mesh) is { } single)
        {
            MeshOrienter.MakeConsistent(single);
            isClosed = MeshMeasures.IsClosed(single);
            mesh = isClosed ? single : mesh;
        }

        if (!isClosed && fillHoles)
        {
            filled = FillPlanarHoles(mesh, coincidence);
            isClosed = filled > 0 && MeshMeasures.IsClosed(mesh);
        }

        if (!isClosed)
        {
            List<DirectedEdge> gaps = EdgeLoops.Gaps(mesh);
            MeshOrienter.TurnIfInsideOut(mesh, gaps);
            return new RepairResult(mesh, false, gaps.Count, filled);
        }

        return new RepairResult(MeshOrienter.Outward(mesh, coincidence), true, 0, filled);
    }

    /// <summary>The mesh with each triangle only once, or null if none is repeated.</summary>
    private static TriangleMesh? WithoutRepeats(TriangleMesh mesh)
    {
        var seen = new HashSet<(int, int, int)>(mesh.Triangles.Count);
        var single = new TriangleMesh();
        foreach (Triangle triangle in mesh.Triangles)
        {
            (int a, int b, int c, _) = triangle;
            if (seen.Add(a < b && a < c ? (a, b, c) : b < c ? (b, c, a) : (c, a, b)))
            {
                single.Triangles.Add(triangle);
            }
        }

        if (single.Triangles.Count == mesh.Triangles.Count)
        {
            return null;
        }

        single.Vertices.AddRange(mesh.Vertices);
        return single;
    }

    private static int FillPlanarHoles(TriangleMesh mesh, double coincidence)
    {
        List<int[]> loops = EdgeLoops.Chain(mesh.Vertices, CollectionsMarshal.AsSpan(EdgeLoops.Gaps(mesh)), Vector3d.UnitZ);
        List<int[]> largestFirst = [.. loops.OrderByDescending(loop => FaceTriangulator.Normal(mesh.Vertices, loop).LengthSquared)];
        var done = new HashSet<int[]>();
        int filled = 0;
        foreach (int[] loop in largestFirst)
        {
            Vector3d normal = FaceTriangulator.Normal(mesh.Vertices, loop).Normalized(), origin = mesh.Vertices[loop[0]];
            bool InPlane(int vertex) => Math.Abs(Vector3d.Dot(mesh.Vertices[vertex] - origin, normal)) <= 10 * coincidence;

            // The rim of a flat sheet is no hole: filling it would only give the sheet a back.
            if (normal == default || done.Contains(loop) || !Array.TrueForAll(loop, InPlane) || mesh.Triangles.TrueForAll(face => InPlane(face.A) && InPlane(face.B) && InPlane(face.C)))
            {
                continue;
            }

            List<int[]> coplanar = largestFirst.FindAll(other => Array.TrueForAll(other, InPlane) && done.Add(other));
            EdgeLoops.Fill(mesh, coplanar, normal, mesh.Triangles.Find(face => face.A == loop[0] || face.B == loop[0] || face.C == loop[0]).Tag);
            filled++;
        }

        return filled;
    }
}
