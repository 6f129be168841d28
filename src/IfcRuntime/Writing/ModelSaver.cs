using System.IO.Compression;
using System.Text;
using IfcCodegen.Reading;
using IfcCodegen.Scanning;

namespace IfcCodegen.Writing;

/// <summary>Puts a model's text into its container: a stream, an archive, or a file that is replaced in one step.</summary>
internal static class ModelSaver
{
    private const int BufferSize = 1 << 16;

    public static IReadOnlyList<Finding> Save(Document document, string path, StepWriteOptions options)
    {
        var file = new FileInfo(path);
        string destination = (
            file.LinkTarget is null ? file : file.ResolveLinkTarget(returnFinalTarget: true)!
        ).FullName;
        string temporary = Path.Combine(Path.GetDirectoryName(destination)!, $".{Guid.NewGuid():N}.tmp");
        if (!Directory.Exists(Path.GetDirectoryName(destination)))
        {
            throw new DirectoryNotFoundException($"The folder of {path} does not exist.");
        }

        try
        {
            IReadOnlyList<Finding> warnings;
            using (
                var stream = new FileStream(temporary, FileMode.CreateNew, FileAccess.Write, FileShare.None, BufferSize)
            )
            {
                if (!OperatingSystem.IsWindows() && File.Exists(destination))
                {
                    File.SetUnixFileMode(stream.SafeFileHandle, File.GetUnixFileMode(destination));
                }

                bool compress = options.Compress ?? file.Extension.EndsWith("zip", StringComparison.OrdinalIgnoreCase);
                warnings = Write(
                    document,
                    stream,
                    options,
                    compress ? Path.GetFileNameWithoutExtension(file.Name) : null
                );
                stream.Flush(flushToDisk: true);
            }

            File.Move(temporary, destination, overwrite: true);
            return warnings;
        }
        finally
        {
            File.Delete(temporary);
        }
    }

    public static IReadOnlyList<Finding> Save(Document document, Stream stream, StepWriteOptions options) =>
        Write(document, stream, options, options.Compress == true ? "model" : null);

    private static List<Finding> Write(
        Document document,
        Stream stream,
        StepWriteOptions options,
        string? nameInArchive
    )
    {
        SourceFile file = document.File;
        if (nameInArchive is null)
        {
            return WriteText(document, stream, options);
        }

        if (file.Archive is not null && !options.Reformat && PatchingWriter.IsUntouched(document))
        {
            stream.Write(file.Archive);
            return [];
        }

        using var archive = new ZipArchive(stream, ZipArchiveMode.Create, leaveOpen: true);
        List<Finding> warnings;
        string extension = document.Store.Schema.Name.StartsWith("IFC", StringComparison.OrdinalIgnoreCase)
            ? ".ifc"
            : ".stp";
        using (Stream entry = archive.CreateEntry(file.EntryName ?? nameInArchive + extension).Open())
        {
            warnings = WriteText(document, entry, options);
        }

        CopyOtherEntries(file, archive);
        return warnings;
    }

    /// <summary>An archive may hold textures and documents beside the model.</summary>
    private static void CopyOtherEntries(SourceFile file, ZipArchive target)
    {
        if (file.Archive is null)
        {
            return;
        }

        using var original = new ZipArchive(new MemoryStream(file.Archive, writable: false));
        foreach (ZipArchiveEntry entry in original.Entries.Where(entry => entry.FullName != file.EntryName))
        {
            ZipArchiveEntry copy = target.CreateEntry(entry.FullName);
            copy.LastWriteTime = entry.LastWriteTime;
            using Stream from = entry.Open();
            using Stream to = copy.Open();
            from.CopyTo(to);
        }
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
