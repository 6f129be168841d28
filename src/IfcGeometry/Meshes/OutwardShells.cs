using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace IfcCodegen.Geometry.Meshes;

/// <summary>Turns the shells of a closed mesh to face outwards. Shells may touch along edges and at corners.</summary>
internal static class OutwardShells
{
    /// <summary>
    /// Turns each inside-out shell that no other encloses, along with all that it encloses. An inside-out shell within
    /// another is a void, and stays. So does an outward one within another, which is as likely a second solid. The mesh
    /// itself is returned if nothing turns.
    /// </summary>
    public static TriangleMesh Of(TriangleMesh mesh, EdgeTable edges, double coincidence, WorkMeter work)
    {
        using var patches = new Patches(mesh, edges);
        patches.JoinIntoShells();
        if (!HasInwardShell(mesh, patches))
        {
            return mesh;
        }

        List<Shell> shells = ShellsOf(mesh, patches);
        using var tree = new BoxTree([.. shells.Select(shell => shell.Bounds)]);
        var near = new List<int>();
        TriangleMesh? turned = null;
        foreach (Shell shell in shells)
        {
            tree.Find(shell.Bounds, 0, near, work);
            Shell outermost = OutermostAround(shell, near.ConvertAll(index => shells[index]), coincidence, work);
            if (outermost.Volume >= 0 || !MeshMeasures.HasThickness(outermost.Volume, outermost.Area, coincidence))
            {
                continue;
            }

            turned ??= mesh.Copy();
            foreach (int triangle in shell.Triangles)
            {
                turned.Triangles[triangle] = turned.Triangles[triangle].Flipped;
            }
        }

        return turned ?? mesh;
    }

    [MethodImpl(Jit.OptimizeAtOnce)]
    private static bool HasInwardShell(TriangleMesh mesh, Patches shells)
    {
        ReadOnlySpan<Vector3d> vertices = CollectionsMarshal.AsSpan(mesh.Vertices);
        ReadOnlySpan<Triangle> triangles = CollectionsMarshal.AsSpan(mesh.Triangles);
        using var volumes = new Scratch<double>(triangles.Length);
        for (int i = 0; i < triangles.Length; i++)
        {
            int shell = shells.Of(i);
            Vector3d apex = vertices[triangles[shell].A];
            volumes[shell] += Vector3d.Dot(
                vertices[triangles[i].A] - apex,
                MeshMeasures.Normal(vertices, triangles[i])
            );
        }

        foreach (double volume in volumes.Span)
        {
            if (volume < 0)
            {
                return true;
            }
        }

        return false;
    }

    [MethodImpl(Jit.OptimizeAtOnce)]
    private static List<Shell> ShellsOf(TriangleMesh mesh, Patches patches)
    {
        List<Shell> shells = [];
        List<int>?[] members = new List<int>?[mesh.Triangles.Count];
        for (int triangle = 0; triangle < members.Length; triangle++)
        {
            List<int> ofShell = members[patches.Of(triangle)] ??= [];
            ofShell.Add(triangle);
        }

        foreach (List<int>? ofShell in members)
        {
            if (ofShell is not null)
            {
                shells.Add(new Shell(mesh, [.. ofShell]));
            }
        }

        return shells;
    }

    /// <summary>The largest of the candidates that encloses a shell, or else the shell itself.</summary>
    private static Shell OutermostAround(Shell shell, List<Shell> candidates, double coincidence, WorkMeter work)
    {
        Shell outermost = shell;
        foreach (Shell other in candidates)
        {
            bool isLarger = Math.Abs(other.Volume) > Math.Abs(outermost.Volume);
            if (isLarger && Shells.Encloses(other.Mesh, other.Bounds, shell.Mesh, shell.Bounds, coincidence, work))
            {
                outermost = other;
            }
        }

        return outermost;
    }

    private sealed class Shell
    {
        [MethodImpl(Jit.OptimizeAtOnce)]
        public Shell(TriangleMesh whole, int[] triangles)
        {
            Triangles = triangles;

            // Each triangle gets vertices of its own, since measuring needs no edges.
            Mesh = new TriangleMesh(3 * triangles.Length, triangles.Length);
            foreach (int triangle in triangles)
            {
                (int a, int b, int c, _) = whole.Triangles[triangle];
                int first = Mesh.AddVertex(whole.Vertices[a]);
                int second = Mesh.AddVertex(whole.Vertices[b]);
                int third = Mesh.AddVertex(whole.Vertices[c]);
                Mesh.AddTriangle(first, second, third);
            }

            Bounds = MeshMeasures.Bounds(Mesh);
            Volume = MeshMeasures.Volume(Mesh);
            Area = MeshMeasures.Area(Mesh);
        }

        /// <summary>The indices of its triangles in the whole mesh.</summary>
        public int[] Triangles { get; }

        public TriangleMesh Mesh { get; }

        public Bounds3d Bounds { get; }

        public double Volume { get; }

        public double Area { get; }
    }
}
