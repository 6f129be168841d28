using System.Runtime.InteropServices;

namespace IfcCodegen.Geometry.Meshes;

/// <summary>Puts a lid on each gap of a mesh whose rim lies in a plane.</summary>
internal static class FlatGaps
{
    /// <summary>How far a rim may stray from its plane, in coincidences.</summary>
    private const double MaxWarp = 10;

    /// <summary>Returns the number of lids. Rims in one plane share a lid, as one may be a hole in another.</summary>
    public static int Fill(TriangleMesh mesh, List<DirectedEdge> gaps, double coincidence, WorkMeter work)
    {
        List<int[]> chained = EdgeLoops.Chain(mesh.Vertices, CollectionsMarshal.AsSpan(gaps), Vector3d.UnitZ);
        List<int[]> rims =
        [
            .. chained.OrderByDescending(rim => FaceTriangulator.Normal(mesh.Vertices, rim).LengthSquared),
        ];
        var filledRims = new HashSet<int[]>();
        int lids = 0;
        foreach (int[] rim in rims)
        {
            Vector3d normal = FaceTriangulator.Normal(mesh.Vertices, rim).Normalized();
            if (normal == default || filledRims.Contains(rim))
            {
                continue;
            }

            var plane = new ThickPlane(mesh.Vertices, mesh.Vertices[rim[0]], normal, MaxWarp * coincidence);
            if (!plane.Holds(rim))
            {
                continue;
            }

            // Each of the next steps may go through the whole mesh.
            work.Charge(mesh.Triangles.Count + rims.Count);

            // The rim of a flat sheet is no gap: filling it would only give the sheet a back.
            if (mesh.Triangles.TrueForAll(plane.Holds))
            {
                continue;
            }

            List<int[]> coplanar = rims.FindAll(other => plane.Holds(other) && !filledRims.Contains(other));
            filledRims.UnionWith(coplanar);
            EdgeLoops.Fill(mesh, coplanar, normal, TagAt(mesh, rim[0]), work);
            lids++;
        }

        return lids;
    }

    private static int TagAt(TriangleMesh mesh, int vertex) =>
        mesh.Triangles.Find(triangle => triangle.A == vertex || triangle.B == vertex || triangle.C == vertex).Tag;

    private sealed class ThickPlane(List<Vector3d> vertices, Vector3d origin, Vector3d normal, double reach)
    {
        public bool Holds(int[] loop) => Array.TrueForAll(loop, Holds);

        public bool Holds(Triangle triangle) => Holds(triangle.A) && Holds(triangle.B) && Holds(triangle.C);

        private bool Holds(int vertex) => Math.Abs(Vector3d.Dot(vertices[vertex] - origin, normal)) <= reach;
    }
}
