using System.IO.Compression;
using System.Text;
using IfcCodegen.Reading;
using IfcCodegen.Scanning;

namespace IfcCodegen.Writing;

/// <summary>Says that a little more has been written, and that the caller may now cancel or wait.</summary>
internal readonly struct WritingStep;

/// <summary>Writes a model's text in its encoding, bare or in an archive.</summary>
/// <param name="document">The model.</param>
/// <param name="reformat">Whether to write every record anew.</param>
/// <param name="compress">Whether to write an archive.</param>
/// <param name="modelName">The model's name in the archive, without an extension, unless it came with one.</param>
internal sealed class ContainerWriter(Document document, bool reformat, bool compress, string modelName)
{
    private const int BufferBytes = 1 << 16;

    private readonly bool _isVerbatim = !reformat && PatchingWriter.IsUntouched(document);

    /// <summary>Complete once all steps have been taken.</summary>
    public List<Finding> Warnings { get; } = [];

    /// <summary>Nothing is written but by enumerating the steps.</summary>
    public IEnumerable<WritingStep> WriteInSteps(Stream target)
    {
        if (document.Outline.IsCutShort)
        {
            const string Message = $"{FileOutline.CutShortMessage} It is saved without that end, too.";
            Warnings.Add(new Finding(Severity.Warning, FindingKind.Syntax, SyntaxRules.Section, Message));
        }

        if (!compress)
        {
            return WriteText(target);
        }

        if (_isVerbatim && document.File.Archive is { } original)
        {
            return Write(TextPiece.Split(original.Bytes), target);
        }

        return WriteArchive(target);
    }

    private static IEnumerable<WritingStep> Write(IEnumerable<TextPiece> pieces, Stream target)
    {
        // Not disposed of, because that would close the target.
        var buffered = new BufferedStream(target, BufferBytes);
        foreach (TextPiece piece in pieces)
        {
            yield return default;
            buffered.Write(piece.Bytes);
        }

        buffered.Flush();
    }

    private static IEnumerable<WritingStep> WriteTranscoded(IEnumerable<TextPiece> pieces, Stream target, Encoding wide)
    {
        using Stream converting = Encoding.CreateTranscodingStream(target, wide, Encoding.UTF8, leaveOpen: true);
        foreach (WritingStep step in Write(pieces, converting))
        {
            yield return step;
        }
    }

    private IEnumerable<WritingStep> WriteArchive(Stream target)
    {
        ModelArchive? original = document.File.Archive;
        bool isIfc = document.Store.Schema.Name.StartsWith("IFC", StringComparison.OrdinalIgnoreCase);
        string entryName = original?.EntryName ?? modelName + (isIfc ? ".ifc" : ".stp");
        using var archive = new ZipArchive(target, ZipArchiveMode.Create, leaveOpen: true);
        using (Stream entry = archive.CreateEntry(entryName).Open())
        {
            foreach (WritingStep step in WriteText(entry))
            {
                yield return step;
            }
        }

        if (original is null)
        {
            yield break;
        }

        foreach (WritingStep step in SideEntries.Copy(original, archive))
        {
            yield return step;
        }
    }

    private IEnumerable<WritingStep> WriteText(Stream target)
    {
        SourceFile file = document.File;
        if (reformat)
        {
            return Write(new ReformattingWriter(document, Warnings).Pieces(), target);
        }

        if (_isVerbatim)
        {
            return Write(TextPiece.Split(file.Original, 0, file.Original.Length), target);
        }

        IEnumerable<TextPiece> pieces = new PatchingWriter(document).Pieces();
        return file.WideEncoding is { } wide ? WriteTranscoded(pieces, target, wide) : Write(pieces, target);
    }
}
