using System.Runtime.CompilerServices;

namespace IfcCodegen.Geometry.Meshes;

/// <summary>A triangle along a crowded edge.</summary>
/// <param name="Side">Its side along the edge, as <see cref="EdgeTable"/> numbers them.</param>
/// <param name="Patch">The patch that it belongs to.</param>
/// <param name="Direction">1 if the side runs from the edge's low vertex to its high one, and else -1.</param>
internal readonly record struct Wing(int Side, int Patch, int Direction);

/// <summary>
/// Divides a mesh into patches: triangles that are joined over edges with exactly two sides. Patches meet at crowded
/// (non-manifold) edges, which have more. A patch has the number of its first triangle.
/// </summary>
internal readonly struct Patches : IDisposable
{
    private readonly DisjointSets _sets;

    [MethodImpl(Jit.OptimizeAtOnce)]
    public Patches(TriangleMesh mesh, EdgeTable edges)
    {
        _sets = new DisjointSets(mesh.Triangles.Count);
        List<int> crowded = [];
        for (int edge = 0; edge < edges.Count; edge++)
        {
            int side = edges[edge].FirstSide;
            int partner = edges.Partner(side);
            if (partner != EdgeTable.None)
            {
                _sets.Join(side / 3, partner / 3);
            }
            else if (edges.NextSide(side) != EdgeTable.None)
            {
                crowded.Add(edge);
            }
        }

        CrowdedEdges = new List<List<Wing>>(crowded.Count);
        foreach (int edge in crowded)
        {
            CrowdedEdges.Add(UnbalancedWings(mesh, edges, edge));
        }
    }

    /// <summary>
    /// The wings along each crowded edge. A patch that runs along the edge equally often in both directions is left
    /// out, as a whole solid that only touches another there does: it needs no other patch to be closed.
    /// </summary>
    public List<List<Wing>> CrowdedEdges { get; }

    public int Of(int triangle) => _sets.Find(triangle);

    /// <summary>Joins the patches that need each other. In a closed mesh, each patch is then a closed shell.</summary>
    public void JoinIntoShells()
    {
        foreach (List<Wing> wings in CrowdedEdges)
        {
            foreach (Wing wing in wings)
            {
                _sets.Join(wings[0].Patch, wing.Patch);
            }
        }
    }

    public void Dispose() => _sets.Dispose();

    private List<Wing> UnbalancedWings(TriangleMesh mesh, EdgeTable edges, int edge)
    {
        List<Wing> wings = [];
        Dictionary<int, int> balances = [];
        for (int side = edges[edge].FirstSide; side != EdgeTable.None; side = edges.NextSide(side))
        {
            (int from, int to) = mesh.Triangles[side / 3].Side(side % 3);
            var wing = new Wing(side, Of(side / 3), Math.Sign(to - from));
            wings.Add(wing);
            balances[wing.Patch] = balances.GetValueOrDefault(wing.Patch) + wing.Direction;
        }

        wings.RemoveAll(wing => balances[wing.Patch] == 0);
        return wings;
    }
}
