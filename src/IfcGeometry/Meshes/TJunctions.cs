using System.Runtime.InteropServices;

namespace IfcCodegen.Geometry.Meshes;

/// <summary>Closes the cracks where a vertex of one face lies along an edge of the next.</summary>
internal static class TJunctions
{
    /// <summary>Splits each unmatched edge at the ends of other unmatched edges that lie on it. Returns whether there were any.</summary>
    public static bool Mend(TriangleMesh mesh, EdgeTable edges, double reach)
    {
        var ends = new HashSet<int>();
        for (int edge = 0; edge < edges.Count; edge++)
        {
            if (edges[edge].Balance != 0)
            {
                ends.Add(edges[edge].Low);
                ends.Add(edges[edge].High);
            }
        }

        int[] loose = [.. ends];
        using var tree = new BoxTree(
            Array.ConvertAll(loose, vertex => new Bounds3d(mesh.Vertices[vertex], mesh.Vertices[vertex]))
        );
        List<int> near = [],
            outline = [];
        var splits = new List<(double Part, int Vertex)>();
        Triangle[] triangles = [.. mesh.Triangles];
        mesh.Triangles.Clear();
        bool isSplit = false;
        for (int i = 0; i < triangles.Length; i++)
        {
            outline.Clear();
            for (int corner = 0; corner < 3; corner++)
            {
                (int from, int to) = EdgeTable.Ends(triangles[i], corner);
                outline.Add(from);
                if (edges[edges.EdgeOf((3 * i) + corner)].Balance == 0)
                {
                    continue;
                }

                Vector3d start = mesh.Vertices[from],
                    end = mesh.Vertices[to];
                tree.Find(new Bounds3d(start, start).Including(end), reach, near);
                splits.Clear();
                foreach (int index in near)
                {
                    if (
                        loose[index] != from
                        && loose[index] != to
                        && Segments.LiesOn(start, end, mesh.Vertices[loose[index]], reach, out double part)
                    )
                    {
                        splits.Add((part, loose[index]));
                    }
                }

                splits.Sort();
                splits.ForEach(split => outline.Add(split.Vertex));
            }

            isSplit |= outline.Count > 3;
            FaceTriangulator.AddFace(mesh, CollectionsMarshal.AsSpan(outline), [], triangles[i].Tag);
        }

        return isSplit;
    }
}
