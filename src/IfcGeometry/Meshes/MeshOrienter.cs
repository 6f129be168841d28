using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace IfcCodegen.Geometry.Meshes;

/// <summary>Turns triangles to agree with their neighbours, and open meshes to face outwards.</summary>
internal static class MeshOrienter
{
    /// <summary>Of the area. A mesh with larger gaps, such as a tub, may be meant to be seen from within.</summary>
    private const double MaxGapShare = 0.05;

    /// <summary>
    /// Makes the triangles of each patch face one way: the way that most of its area faces. Returns whether any turned.
    /// </summary>
    [MethodImpl(Jit.OptimizeAtOnce)]
    public static bool MakeConsistent(TriangleMesh mesh, EdgeTable edges)
    {
        using var senses = new Scratch<int>(mesh.Triangles.Count);
        ReadOnlySpan<Vector3d> vertices = CollectionsMarshal.AsSpan(mesh.Vertices);
        Span<Triangle> triangles = CollectionsMarshal.AsSpan(mesh.Triangles);
        var patch = new List<int>();
        bool hasTurned = false;
        for (int seed = 0; seed < triangles.Length; seed++)
        {
            if (senses[seed] != 0)
            {
                continue;
            }

            GatherPatch(seed, edges, senses.Span, patch);
            double areaLikeSeed = 0;
            foreach (int triangle in patch)
            {
                areaLikeSeed += senses[triangle] * MeshMeasures.Normal(vertices, triangles[triangle]).Length;
            }

            int prevailingSense = areaLikeSeed < 0 ? -1 : 1;
            foreach (int triangle in patch)
            {
                if (senses[triangle] != prevailingSense)
                {
                    triangles[triangle] = triangles[triangle].Flipped;
                    hasTurned = true;
                }
            }
        }

        return hasTurned;
    }

    /// <summary>Whether a mesh is nearly closed, and its volume is negative by more than its gaps explain.</summary>
    public static bool IsInsideOut(TriangleMesh mesh, List<DirectedEdge> gaps)
    {
        double volume = MeshMeasures.Volume(mesh);
        if (volume >= 0)
        {
            return false;
        }

        List<int[]> rims = EdgeLoops.Chain(mesh.Vertices, CollectionsMarshal.AsSpan(gaps), Vector3d.UnitZ);
        double gapArea = rims.Sum(rim => FaceTriangulator.Normal(mesh.Vertices, rim).Length) / 2;
        bool isNearlyClosed = gapArea <= MeshMeasures.Area(mesh) * MaxGapShare;
        if (!isNearlyClosed)
        {
            return false;
        }

        // A lid would add at most a cone over its area.
        double maxVolumeOfLids = gapArea * MeshMeasures.Bounds(mesh).Size.Length / 3;
        return -volume > maxVolumeOfLids;
    }

    /// <summary>
    /// Replaces the list's contents with the seed's patch: the triangles that it reaches over edges with two sides.
    /// Their senses become 1 where they face as the seed does, and -1 where they do not.
    /// </summary>
    [MethodImpl(Jit.OptimizeAtOnce)]
    private static void GatherPatch(int seed, EdgeTable edges, Span<int> senses, List<int> patch)
    {
        patch.Clear();
        patch.Add(seed);
        senses[seed] = 1;
        for (int i = 0; i < patch.Count; i++)
        {
            int triangle = patch[i];
            for (int side = 3 * triangle; side < (3 * triangle) + 3; side++)
            {
                int partner = edges.Partner(side);
                if (partner == EdgeTable.None || senses[partner / 3] != 0)
                {
                    continue;
                }

                senses[partner / 3] = edges.IsMatched(side) ? senses[triangle] : -senses[triangle];
                patch.Add(partner / 3);
            }
        }
    }
}
