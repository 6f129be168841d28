using IfcCodegen.Geometry.Export;

namespace IfcCodegen.Geometry;

/// <summary>
/// Writes shapes for other programs. Their model must still be open, since names and the spatial tree come from it.
/// </summary>
public static class ShapeExport
{
    /// <summary>
    /// Writes binary glTF 2.0: a node for each product under the spatial tree, and each shared mesh once. Y is up, as
    /// glTF demands. Nothing is written before all shapes are taken.
    /// </summary>
    /// <exception cref="GeometryException">The meshes take more than the 2 GB that one file can hold.</exception>
    /// <exception cref="MeshLimitException">A budget of the shapes' <see cref="MeshOptions"/> has run out.</exception>
    public static void WriteGlb(this IEnumerable<Shape> shapes, Stream target)
    {
        ArgumentNullException.ThrowIfNull(shapes);
        ArgumentNullException.ThrowIfNull(target);
        new GlbWriter().Chunks(shapes).WriteTo(target, CancellationToken.None);
    }

    /// <summary>Does what <see cref="WriteGlb"/> does, and calls no synchronous method of the stream.</summary>
    /// <inheritdoc cref="WriteGlb" path="/exception"/>
    public static Task WriteGlbAsync(
        this IEnumerable<Shape> shapes,
        Stream target,
        CancellationToken cancellation = default
    )
    {
        ArgumentNullException.ThrowIfNull(shapes);
        ArgumentNullException.ThrowIfNull(target);
        return new GlbWriter().Chunks(UntilCancelled(shapes, cancellation)).WriteToAsync(target, cancellation);
    }

    /// <summary>
    /// Writes Wavefront OBJ without colours: an object for each product, in world coordinates with Z up.
    /// </summary>
    /// <exception cref="MeshLimitException">
    /// A budget of the shapes' <see cref="MeshOptions"/> has run out. The target then holds a part of the file.
    /// </exception>
    public static void WriteObj(this IEnumerable<Shape> shapes, TextWriter target)
    {
        ArgumentNullException.ThrowIfNull(shapes);
        ArgumentNullException.ThrowIfNull(target);
        new ObjWriter(materials: null, target.NewLine).Chunks(shapes).WriteTo(target);
    }

    /// <summary>
    /// Writes what <see cref="WriteObj"/> does in UTF-8, and calls no synchronous method of the stream.
    /// </summary>
    /// <inheritdoc cref="WriteObj" path="/exception"/>
    public static Task WriteObjAsync(
        this IEnumerable<Shape> shapes,
        Stream target,
        CancellationToken cancellation = default
    )
    {
        ArgumentNullException.ThrowIfNull(shapes);
        ArgumentNullException.ThrowIfNull(target);
        return new ObjWriter(materials: null)
            .Chunks(UntilCancelled(shapes, cancellation))
            .WriteToAsync(target, cancellation);
    }

    /// <summary>
    /// Writes a .glb file, or an .obj file with its colours in an .mtl file beside it. An export that fails or is
    /// cancelled leaves the files that exist as they were, and no temporary one.
    /// </summary>
    /// <exception cref="ArgumentException">The path has another extension.</exception>
    /// <exception cref="GeometryException">The meshes take more than the 2 GB that a .glb file can hold.</exception>
    /// <exception cref="MeshLimitException">A budget of the shapes' <see cref="MeshOptions"/> has run out.</exception>
    public static void Export(this IEnumerable<Shape> shapes, string path) =>
        Export(shapes, path, CancellationToken.None);

    /// <inheritdoc cref="Export(IEnumerable{Shape}, string)"/>
    public static void Export(this IEnumerable<Shape> shapes, string path, CancellationToken cancellation) =>
        FileExport.Write(FilesAt(path, shapes, cancellation), cancellation);

    /// <inheritdoc cref="Export(IEnumerable{Shape}, string)"/>
    public static Task ExportAsync(
        this IEnumerable<Shape> shapes,
        string path,
        CancellationToken cancellation = default
    ) => FileExport.WriteAsync(FilesAt(path, shapes, cancellation), cancellation);

    private static ExportedFile[] FilesAt(string path, IEnumerable<Shape> shapes, CancellationToken cancellation)
    {
        ArgumentNullException.ThrowIfNull(shapes);
        ArgumentException.ThrowIfNullOrEmpty(path);
        return FileExport.FilesAt(path, UntilCancelled(shapes, cancellation));
    }

    private static IEnumerable<Shape> UntilCancelled(IEnumerable<Shape> shapes, CancellationToken cancellation)
    {
        foreach (Shape shape in shapes)
        {
            cancellation.ThrowIfCancellationRequested();
            yield return shape;
        }
    }
}
