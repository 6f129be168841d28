using System.Runtime.InteropServices;
using IfcCodegen.Geometry.Meshes;

namespace IfcCodegen.Geometry.Booleans;

/// <summary>Cuts a mesh with a plane.</summary>
internal static class PlaneClipper
{
    /// <summary>Keeps what lies against the normal, and caps the cut wherever its rim closes. A mesh that loses nothing is returned itself.</summary>
    public static TriangleMesh Clip(TriangleMesh mesh, Vector3d point, Vector3d normal, double coincidence)
    {
        normal = normal.Normalized();
        if (normal == default || !point.IsFinite)
        {
            throw new GeometryException("The clipping plane has no direction or no finite position.");
        }

        if (mesh.Vertices.TrueForAll(vertex => Vector3d.Dot(vertex - point, normal) <= coincidence))
        {
            return mesh;
        }

        // Solids that overlap each need a cap of their own.
        List<TriangleMesh> parts = Shells.Solids(mesh);
        parts = parts.Count == 1 || MeshMeasures.IsClosed(mesh) ? parts : [mesh];
        return Shells.Join(parts.ConvertAll(part => ClipSolid(part, point, normal, coincidence)));
    }

    private static TriangleMesh ClipSolid(TriangleMesh mesh, Vector3d point, Vector3d normal, double coincidence)
    {
        using var heights = new Scratch<double>(mesh.Vertices.Count);
        for (int i = 0; i < mesh.Vertices.Count; i++)
        {
            double height = Vector3d.Dot(mesh.Vertices[i] - point, normal);
            heights[i] = Math.Abs(height) <= coincidence ? 0 : height;
        }

        var assembler = new FaceAssembler(coincidence);
        assembler.Vertices.AddRange(mesh.Vertices);
        using var edges = new EdgeTable(mesh);
        using var faces = new PlanarFaces(mesh, edges, assembler, coincidence);
        using var cuts = new Scratch<int>(edges.Count, -1);
        int? capTag = null;
        for (int index = 0; index < mesh.Triangles.Count; index++)
        {
            (int a, int b, int c, int tag) = mesh.Triangles[index];
            if (heights[a] > 0 || heights[b] > 0 || heights[c] > 0)
            {
                capTag ??= tag;
                if (heights[a] < 0 || heights[b] < 0 || heights[c] < 0)
                {
                    faces.Gather(index);
                }
            }
        }

        int cap = assembler.AddFace(normal, capTag ?? 0);
        Span<(int Vertex, bool OnPlane)> outline = stackalloc (int, bool)[4];
        for (int index = 0; index < mesh.Triangles.Count; index++)
        {
            Triangle triangle = mesh.Triangles[index];
            if (!IsKept(mesh, triangle, heights.Span, normal))
            {
                continue;
            }

            int count = 0;
            for (int corner = 0; corner < 3; corner++)
            {
                (int from, int to) = EdgeTable.Ends(triangle, corner);
                if (heights[from] <= 0)
                {
                    outline[count++] = (from, heights[from] == 0);
                }

                if (heights[from] * heights[to] < 0)
                {
                    ref int cut = ref cuts[edges.EdgeOf((3 * index) + corner)];
                    if (cut < 0)
                    {
                        cut = assembler.Vertices.Count;
                        assembler.Vertices.Add(
                            Vector3d.Lerp(
                                mesh.Vertices[from],
                                mesh.Vertices[to],
                                heights[from] / (heights[from] - heights[to])
                            )
                        );
                    }

                    outline[count++] = (cut, true);
                }
            }

            assembler.Keep(triangle, faces[index] < 0 ? 1 : 0);
            for (int i = 0; i < count; i++)
            {
                ((int from, bool fromOnPlane), (int to, bool toOnPlane)) = (outline[i], outline[(i + 1) % count]);
                assembler.AddEdge(faces[index], from, to, faces[index] < 0 ? 0 : 1);
                assembler.AddEdge(cap, to, from, fromOnPlane && toOnPlane ? 1 : 0);
            }
        }

        return assembler.Build();
    }

    /// <summary>A triangle in the plane stays if the solid lies on the side that stays.</summary>
    private static bool IsKept(TriangleMesh mesh, Triangle triangle, Span<double> heights, Vector3d normal)
    {
        (double a, double b, double c) = (heights[triangle.A], heights[triangle.B], heights[triangle.C]);
        return a < 0
            || b < 0
            || c < 0
            || (
                a + b + c == 0
                && Vector3d.Dot(MeshMeasures.Normal(CollectionsMarshal.AsSpan(mesh.Vertices), triangle), normal) > 0
            );
    }
}
