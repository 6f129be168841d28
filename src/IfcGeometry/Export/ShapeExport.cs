using System.Text;
using IfcCodegen.Geometry.Export;

namespace IfcCodegen.Geometry;

/// <summary>
/// Writes shapes for other programs. Their model must still be open, since names and the spatial tree come from it.
/// </summary>
public static class ShapeExport
{
    private const int TextBufferSize = 64 * 1024;

    /// <summary>
    /// Writes binary glTF 2.0: a node for each product under the spatial tree, and each shared mesh once. Y is up, as
    /// glTF demands.
    /// </summary>
    /// <exception cref="GeometryException">The meshes take more than the 2 GB that one file can hold.</exception>
    public static void WriteGlb(this IEnumerable<Shape> shapes, Stream target)
    {
        ArgumentNullException.ThrowIfNull(shapes);
        ArgumentNullException.ThrowIfNull(target);
        GlbWriter.Write(shapes, target);
    }

    /// <summary>
    /// Writes Wavefront OBJ without colours: an object for each product, in world coordinates with Z up.
    /// </summary>
    public static void WriteObj(this IEnumerable<Shape> shapes, TextWriter target)
    {
        ArgumentNullException.ThrowIfNull(shapes);
        ArgumentNullException.ThrowIfNull(target);
        new ObjWriter(target, materialFile: null).Write(shapes);
    }

    /// <summary>
    /// Writes a .glb file, or an .obj file with its colours in an .mtl file beside it. A file that exists is replaced
    /// only by a whole one.
    /// </summary>
    /// <exception cref="ArgumentException">The path has another extension.</exception>
    /// <exception cref="GeometryException">The meshes take more than the 2 GB that a .glb file can hold.</exception>
    public static void Export(this IEnumerable<Shape> shapes, string path)
    {
        ArgumentNullException.ThrowIfNull(shapes);
        ArgumentException.ThrowIfNullOrEmpty(path);
        switch (Path.GetExtension(path).ToUpperInvariant())
        {
            case ".GLB":
                Replace(path, shapes.WriteGlb);
                break;
            case ".OBJ":
                ReplaceText(path, text => WriteObjWithMaterials(shapes, text, Path.ChangeExtension(path, ".mtl")));
                break;
            default:
                throw new ArgumentException($"The name {path} must end in .glb or .obj.", nameof(path));
        }
    }

    private static void WriteObjWithMaterials(IEnumerable<Shape> shapes, TextWriter target, string materialPath)
    {
        var writer = new ObjWriter(target, Path.GetFileName(materialPath));
        writer.Write(shapes);
        ReplaceText(materialPath, writer.WriteMaterials);
    }

    private static void ReplaceText(string path, Action<TextWriter> write) =>
        Replace(path, stream => WriteText(stream, write));

    private static void WriteText(Stream stream, Action<TextWriter> write)
    {
        var encoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
        using var text = new StreamWriter(stream, encoding, TextBufferSize) { NewLine = "\n" };
        write(text);
    }

    private static void Replace(string path, Action<Stream> write)
    {
        if (Path.GetDirectoryName(Path.GetFullPath(path)) is { } folder && !Directory.Exists(folder))
        {
            throw new DirectoryNotFoundException($"There is no folder {folder} to write {Path.GetFileName(path)} in.");
        }

        string draft = $"{path}.{Path.GetRandomFileName()}";
        try
        {
            using (FileStream stream = File.Create(draft))
            {
                write(stream);
            }

            File.Move(draft, path, overwrite: true);
        }
        finally
        {
            File.Delete(draft);
        }
    }
}
