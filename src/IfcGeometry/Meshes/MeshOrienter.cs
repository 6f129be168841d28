using System.Runtime.InteropServices;

namespace IfcCodegen.Geometry.Meshes;

/// <summary>Turns triangles to agree with their neighbours, and shells to face outwards.</summary>
internal static class MeshOrienter
{
    /// <summary>A mesh with larger gaps, such as a tub, may be meant to be seen from within.</summary>
    private const double LargestGapShare = 0.05;

    /// <summary>In each patch that plain edges connect, the lesser area gives way. Returns whether anything turned.</summary>
    public static bool MakeConsistent(TriangleMesh mesh, EdgeTable edges)
    {
        using var turn = new Scratch<int>(mesh.Triangles.Count);
        Span<Triangle> triangles = CollectionsMarshal.AsSpan(mesh.Triangles);
        var patch = new List<int>();
        bool turned = false;
        for (int seed = 0; seed < triangles.Length; seed++)
        {
            if (turn[seed] != 0)
            {
                continue;
            }

            patch.Clear();
            patch.Add(seed);
            turn[seed] = 1;
            double vote = 0;
            for (int i = 0; i < patch.Count; i++)
            {
                int triangle = patch[i];
                vote +=
                    turn[triangle]
                    * MeshMeasures.Normal(CollectionsMarshal.AsSpan(mesh.Vertices), triangles[triangle]).Length;
                for (int side = 3 * triangle; side < (3 * triangle) + 3; side++)
                {
                    if (edges.Partner(side) is >= 0 and int partner && turn[partner / 3] == 0)
                    {
                        turn[partner / 3] = edges[edges.EdgeOf(side)].Balance == 0 ? turn[triangle] : -turn[triangle];
                        patch.Add(partner / 3);
                    }
                }
            }

            foreach (int triangle in patch)
            {
                if ((turn[triangle] < 0) != (vote < 0))
                {
                    triangles[triangle] = triangles[triangle].Flipped;
                    turned = true;
                }
            }
        }

        return turned;
    }

    /// <summary>Turns a nearly closed mesh whose volume is negative by more than its gaps can account for.</summary>
    public static void TurnIfInsideOut(TriangleMesh mesh, List<DirectedEdge> gaps)
    {
        double volume = MeshMeasures.Volume(mesh);
        if (volume >= 0)
        {
            return;
        }

        // A lid would add at most a cone over its area.
        double gapArea =
            EdgeLoops
                .Chain(mesh.Vertices, CollectionsMarshal.AsSpan(gaps), Vector3d.UnitZ)
                .Sum(loop => FaceTriangulator.Normal(mesh.Vertices, loop).Length) / 2;
        if (
            gapArea <= MeshMeasures.Area(mesh) * LargestGapShare
            && -volume > gapArea * MeshMeasures.Bounds(mesh).Size.Length / 3
        )
        {
            mesh.Flip();
        }
    }

    /// <summary>
    /// A shell of a closed mesh that is inside out is a void if another encloses it, and is turned if none does, along with all that it
    /// encloses. An outward shell within another stays: it is as likely a second solid. The mesh itself is returned if nothing turns.
    /// </summary>
    public static TriangleMesh Outward(TriangleMesh mesh, double coincidence)
    {
        List<TriangleMesh> shells = Shells.Split(mesh);
        double[] volumes = [.. shells.Select(MeshMeasures.Volume)];
        if (Array.TrueForAll(volumes, volume => volume >= 0))
        {
            return mesh;
        }

        Bounds3d[] bounds = [.. shells.Select(MeshMeasures.Bounds)];
        using var tree = new BoxTree(bounds);
        var near = new List<int>();
        var result = new TriangleMesh(mesh.Vertices.Count, mesh.Triangles.Count);
        bool turned = false;
        for (int i = 0; i < shells.Count; i++)
        {
            int outermost = i;
            tree.Find(bounds[i], 0, near);
            foreach (int other in near)
            {
                if (
                    Math.Abs(volumes[other]) > Math.Abs(volumes[outermost])
                    && Shells.Encloses(shells[other], bounds[other], shells[i], bounds[i], coincidence)
                )
                {
                    outermost = other;
                }
            }

            int first = result.Triangles.Count;
            result.Append(shells[i], Transform3d.Identity);
            for (int triangle = first; volumes[outermost] < 0 && triangle < result.Triangles.Count; triangle++)
            {
                result.Triangles[triangle] = result.Triangles[triangle].Flipped;
                turned = true;
            }
        }

        return turned ? result : mesh;
    }
}
