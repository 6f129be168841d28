using System.Runtime.InteropServices;
using IfcCodegen.Geometry.Meshes;
using IfcCodegen.Geometry.Reading;

namespace IfcCodegen.Geometry.Products;

/// <summary>A mesh in the form that renderers take: a vertex is repeated for each side of a hard edge, and triangles are sorted by colour.</summary>
internal sealed record ShadedMesh(Vector3d[] Positions, Vector3d[] Normals, int[] Indices, MeshSection[] Sections)
{
    /// <summary>Faces that meet at less than 35° are shaded as one curved surface.</summary>
    private static readonly double CreaseCosine = Math.Cos(35 * Math.PI / 180);

    public static ShadedMesh Of(TriangleMesh mesh, double scale, FacePalette? palette)
    {
        Triangle[] triangles = palette is null
            ? [.. mesh.Triangles]
            : [.. mesh.Triangles.OrderBy(triangle => Math.Min(triangle.Tag, 0))];
        var indices = new int[triangles.Length * 3];
        var sums = new List<Vector3d>(mesh.Vertices.Count);
        var positions = new List<Vector3d>(mesh.Vertices.Count);

        // The copies of each vertex form a chain. Each copy stands for the faces that are near to the first face that it met.
        var copies = new List<(Vector3d Facing, int Next)>(mesh.Vertices.Count);
        var firstCopy = new int[mesh.Vertices.Count];
        Array.Fill(firstCopy, -1);
        for (int i = 0; i < triangles.Length; i++)
        {
            (int a, int b, int c, _) = triangles[i];
            Vector3d weighted = MeshMeasures.Normal(CollectionsMarshal.AsSpan(mesh.Vertices), triangles[i]);
            Vector3d facing = weighted.Normalized();
            (indices[3 * i], indices[(3 * i) + 1], indices[(3 * i) + 2]) = (
                CopyOf(a, facing, weighted),
                CopyOf(b, facing, weighted),
                CopyOf(c, facing, weighted)
            );
        }

        Vector3d[] normals =
        [
            .. sums.Select(sum => sum.Normalized() is { LengthSquared: > 0.5 } normal ? normal : Vector3d.UnitZ),
        ];
        return new ShadedMesh([.. positions], normals, indices, SectionsOf(triangles, palette));

        int CopyOf(int vertex, Vector3d facing, Vector3d weighted)
        {
            for (int copy = firstCopy[vertex]; copy >= 0; copy = copies[copy].Next)
            {
                if (facing == default || Vector3d.Dot(copies[copy].Facing, facing) >= CreaseCosine)
                {
                    sums[copy] += weighted;
                    return copy;
                }
            }

            copies.Add((facing, firstCopy[vertex]));
            sums.Add(weighted);
            positions.Add(mesh.Vertices[vertex] * scale);
            return firstCopy[vertex] = copies.Count - 1;
        }
    }

    private static MeshSection[] SectionsOf(Triangle[] triangles, FacePalette? palette)
    {
        List<MeshSection> sections = [];
        for (int first = 0, end = 0; first < triangles.Length; first = end)
        {
            Colour? colour = palette?.ColourOf(triangles[first].Tag);
            while (end < triangles.Length && palette?.ColourOf(triangles[end].Tag) == colour)
            {
                end++;
            }

            sections.Add(new MeshSection(first * 3, (end - first) * 3, colour));
        }

        return [.. sections];
    }
}
