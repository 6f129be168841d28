using System.IO.Compression;
using System.Text;
using IfcCodegen.Reading;
using IfcCodegen.Scanning;

namespace IfcCodegen.Writing;

/// <summary>
/// Puts a model's text into its container: a stream, an archive, or a file that is replaced in one step.
/// </summary>
internal static class ModelSaver
{
    private const int BufferSize = 1 << 16;

    public static IReadOnlyList<Finding> Save(Document document, string path, StepWriteOptions options)
    {
        bool compress = options.Compress ?? Path.GetExtension(path).EndsWith("zip", StringComparison.OrdinalIgnoreCase);
        using var replacement = new FileReplacement(path);
        List<Finding> warnings = compress
            ? WriteArchive(document, replacement.Stream, options, Path.GetFileNameWithoutExtension(path))
            : WriteText(document, replacement.Stream, options);
        replacement.Commit();
        return warnings;
    }

    public static IReadOnlyList<Finding> Save(Document document, Stream stream, StepWriteOptions options) =>
        options.Compress == true
            ? WriteArchive(document, stream, options, modelName: "model")
            : WriteText(document, stream, options);

    /// <summary>A model that came in an archive keeps its name in it, and any other is given one.</summary>
    private static List<Finding> WriteArchive(
        Document document,
        Stream stream,
        StepWriteOptions options,
        string modelName
    )
    {
        ModelArchive? original = document.File.Archive;
        if (original is not null && !options.Reformat && PatchingWriter.IsUntouched(document))
        {
            stream.Write(original.Bytes);
            return [];
        }

        bool isIfc = document.Store.Schema.Name.StartsWith("IFC", StringComparison.OrdinalIgnoreCase);
        string entryName = original?.EntryName ?? modelName + (isIfc ? ".ifc" : ".stp");
        using var archive = new ZipArchive(stream, ZipArchiveMode.Create, leaveOpen: true);
        List<Finding> warnings;
        using (Stream entry = archive.CreateEntry(entryName).Open())
        {
            warnings = WriteText(document, entry, options);
        }

        if (original is not null)
        {
            SideEntries.Copy(original, archive, options.CancellationToken);
        }

        return warnings;
    }

    private static List<Finding> WriteText(Document document, Stream stream, StepWriteOptions options)
    {
        SourceFile file = document.File;
        List<Finding> warnings = [];

        // Not disposed of, because that would close the caller's stream.
        var buffered = new BufferedStream(stream, BufferSize);
        if (options.Reformat)
        {
            warnings = new ReformattingWriter(document, buffered).Write(options.CancellationToken);
        }
        else if (PatchingWriter.IsUntouched(document))
        {
            file.Original.CopyTo(buffered, 0, file.Original.Length, options.CancellationToken);
        }
        else if (file.WideEncoding is { } wide)
        {
            using Stream converting = Encoding.CreateTranscodingStream(buffered, wide, Encoding.UTF8, leaveOpen: true);
            new PatchingWriter(document).Write(converting, options.CancellationToken);
        }
        else
        {
            new PatchingWriter(document).Write(buffered, options.CancellationToken);
        }

        buffered.Flush();
        return warnings;
    }
}
