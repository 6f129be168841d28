using System.Runtime.InteropServices;
using IfcCodegen.Geometry.Meshes;
using IfcCodegen.Geometry.Reading;

namespace IfcCodegen.Geometry.Products;

/// <summary>
/// A mesh in the form that renderers take: a vertex is repeated for each side of a hard edge, and triangles are sorted
/// by colour.
/// </summary>
internal sealed record ShadedMesh(Vector3d[] Positions, Vector3d[] Normals, int[] Indices, MeshSection[] Sections)
{
    public static ShadedMesh Of(TriangleMesh mesh, double scale, FacePalette? palette)
    {
        // Only negative tags are colours, so all the others sort as one.
        Triangle[] triangles = palette is null
            ? [.. mesh.Triangles]
            : [.. mesh.Triangles.OrderBy(triangle => Math.Min(triangle.Tag, FacePalette.NoColour))];
        ReadOnlySpan<Vector3d> vertices = CollectionsMarshal.AsSpan(mesh.Vertices);
        var copies = new VertexCopies(vertices.Length);
        var indices = new int[triangles.Length * 3];
        for (int i = 0; i < triangles.Length; i++)
        {
            Triangle triangle = triangles[i];
            Vector3d weighted = MeshMeasures.Normal(vertices, triangle);
            Vector3d facing = weighted.Normalized();
            indices[3 * i] = copies.AddCorner(triangle.A, facing, weighted);
            indices[(3 * i) + 1] = copies.AddCorner(triangle.B, facing, weighted);
            indices[(3 * i) + 2] = copies.AddCorner(triangle.C, facing, weighted);
        }

        MeshSection[] sections = SectionsOf(triangles, palette);
        return new ShadedMesh(copies.Positions(vertices, scale), copies.Normals(), indices, sections);
    }

    private static MeshSection[] SectionsOf(Triangle[] triangles, FacePalette? palette)
    {
        List<MeshSection> sections = [];
        int end = 0;
        while (end < triangles.Length)
        {
            int first = end;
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
