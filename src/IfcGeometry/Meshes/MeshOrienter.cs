using System.Runtime.InteropServices;

namespace IfcCodegen.Geometry.Meshes;

/// <summary>Turns triangles to agree with their neighbours, and shells to face outwards.</summary>
internal static class MeshOrienter
{
    /// <summary>Of the area. A mesh with larger gaps, such as a tub, may be meant to be seen from within.</summary>
    private const double MaxGapShare = 0.05;

    /// <summary>
    /// Makes the triangles of each patch face one way: the way that most of its area faces. Returns whether any turned.
    /// </summary>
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

    /// <summary>Turns a nearly closed mesh whose volume is negative by more than its gaps can account for.</summary>
    public static void TurnIfInsideOut(TriangleMesh mesh, List<DirectedEdge> gaps)
    {
        double volume = MeshMeasures.Volume(mesh);
        if (volume >= 0)
        {
            return;
        }

        List<int[]> rims = EdgeLoops.Chain(mesh.Vertices, CollectionsMarshal.AsSpan(gaps), Vector3d.UnitZ);
        double gapArea = rims.Sum(rim => FaceTriangulator.Normal(mesh.Vertices, rim).Length) / 2;
        bool isNearlyClosed = gapArea <= MeshMeasures.Area(mesh) * MaxGapShare;

        // A lid would add at most a cone over its area.
        double maxVolumeOfLids = gapArea * MeshMeasures.Bounds(mesh).Size.Length / 3;
        if (isNearlyClosed && -volume > maxVolumeOfLids)
        {
            mesh.Flip();
        }
    }

    /// <summary>
    /// Turns each inside-out shell of a closed mesh that no other encloses, along with all that it encloses. An
    /// inside-out shell within another is a void, and stays. So does an outward one within another, which is as likely
    /// a second solid. The mesh itself is returned if nothing turns.
    /// </summary>
    public static TriangleMesh Outward(TriangleMesh mesh, double coincidence)
    {
        List<TriangleMesh> shells = Shells.Split(mesh);
        double[] volumes = [.. shells.Select(MeshMeasures.Volume)];
        if (Array.TrueForAll(volumes, volume => volume >= 0))
        {
            return mesh;
        }

        int[] outermost = OutermostShells(shells, volumes, coincidence);
        var result = new TriangleMesh(mesh.Vertices.Count, mesh.Triangles.Count);
        bool hasTurned = false;
        for (int shell = 0; shell < shells.Count; shell++)
        {
            int firstTriangle = result.Triangles.Count;
            result.Append(shells[shell], Transform3d.Identity);
            if (volumes[outermost[shell]] < 0)
            {
                result.Flip(firstTriangle);
                hasTurned = true;
            }
        }

        return hasTurned ? result : mesh;
    }

    /// <summary>
    /// Replaces the list's contents with the seed's patch: the triangles that it reaches over edges with two sides.
    /// Their senses become 1 where they face as the seed does, and -1 where they do not.
    /// </summary>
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

    /// <summary>For each shell, the largest that encloses it, or else itself.</summary>
    private static int[] OutermostShells(List<TriangleMesh> shells, double[] volumes, double coincidence)
    {
        Bounds3d[] bounds = [.. shells.Select(MeshMeasures.Bounds)];
        using var tree = new BoxTree(bounds);
        var near = new List<int>();
        int[] outermost = new int[shells.Count];
        for (int shell = 0; shell < shells.Count; shell++)
        {
            outermost[shell] = shell;
            tree.Find(bounds[shell], 0, near);
            foreach (int other in near)
            {
                bool isLarger = Math.Abs(volumes[other]) > Math.Abs(volumes[outermost[shell]]);
                if (
                    isLarger && Shells.Encloses(shells[other], bounds[other], shells[shell], bounds[shell], coincidence)
                )
                {
                    outermost[shell] = other;
                }
            }
        }

        return outermost;
    }
}
