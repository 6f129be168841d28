using IfcCodegen.Writing;

namespace IfcCodegen.Geometry.Export;

/// <summary>One file of an export, whose bytes are made as they are taken.</summary>
internal sealed record ExportedFile(string Path, IEnumerable<ReadOnlyMemory<byte>> Chunks);

/// <summary>Writes an export's files. None is replaced before all are whole.</summary>
internal static class FileExport
{
    /// <summary>The files that a path stands for, in the order in which their chunks must be taken.</summary>
    /// <exception cref="ArgumentException">The path ends in neither .glb nor .obj.</exception>
    public static ExportedFile[] FilesAt(string path, IEnumerable<Shape> shapes)
    {
        switch (Path.GetExtension(path).ToUpperInvariant())
        {
            case ".GLB":
                return [new(path, new GlbWriter().Chunks(shapes))];
            case ".OBJ":
                var materials = new ObjMaterials(path);
                string materialPath = Path.Join(Path.GetDirectoryName(path), materials.FileName);
                return [new(path, new ObjWriter(materials).Chunks(shapes)), new(materialPath, materials.Chunks())];
            default:
                throw new ArgumentException($"The name {path} must end in .glb or .obj.", nameof(path));
        }
    }

    public static void Write(ExportedFile[] files, CancellationToken cancellation)
    {
        List<FileReplacement> drafts = [];
        try
        {
            foreach (ExportedFile file in files)
            {
                drafts.Add(new FileReplacement(file.Path));
                file.Chunks.WriteTo(drafts[^1].Stream, cancellation);
            }

            Commit(drafts, cancellation);
        }
        finally
        {
            Discard(drafts);
        }
    }

    public static async Task WriteAsync(ExportedFile[] files, CancellationToken cancellation)
    {
        List<FileReplacement> drafts = [];
        try
        {
            foreach (ExportedFile file in files)
            {
                drafts.Add(new FileReplacement(file.Path));
                await file.Chunks.WriteToAsync(drafts[^1].Stream, cancellation).ConfigureAwait(false);
            }

            Commit(drafts, cancellation);
        }
        finally
        {
            Discard(drafts);
        }
    }

    private static void Commit(List<FileReplacement> drafts, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        foreach (FileReplacement draft in drafts)
        {
            draft.Commit();
        }
    }

    private static void Discard(List<FileReplacement> drafts)
    {
        foreach (FileReplacement draft in drafts)
        {
            draft.Dispose();
        }
    }
}
