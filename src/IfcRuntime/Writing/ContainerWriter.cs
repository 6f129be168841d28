using System.IO.Compression;
using System.Text;
using IfcCodegen.Reading;
using IfcCodegen.Scanning;
using IfcCodegen.Xml;

namespace IfcCodegen.Writing;

/// <summary>Says that a little more has been written, and that the caller may now cancel or wait.</summary>
internal readonly struct WritingStep;

/// <summary>Writes a model's text in its encoding, bare or in an archive.</summary>
/// <param name="document">The model.</param>
/// <param name="format">Null for the one that the model came in.</param>
/// <param name="reformat">Whether to write every record anew.</param>
/// <param name="compress">Whether to write an archive.</param>
/// <param name="modelName">The model's name in the archive, without an extension, unless it came with one.</param>
internal sealed class ContainerWriter(
    Document document,
    StepFileFormat? format,
    bool reformat,
    bool compress,
    string modelName
)
{
    private const int BufferBytes = 1 << 16;

    private readonly bool _writesXml = format is null ? document.File.IsXml : format == StepFileFormat.Xml;
    private readonly bool _isUntouched = PatchingWriter.IsUntouched(document);

    /// <summary>Complete once all steps have been taken.</summary>
    public List<Finding> Warnings { get; } = [];

    private bool KeepsFormat => _writesXml == document.File.IsXml;

    private bool IsVerbatim => KeepsFormat && _isUntouched && !reformat;

    /// <summary>Nothing is written but by enumerating the steps.</summary>
    public IEnumerable<WritingStep> WriteInSteps(Stream target)
    {
        if (document.Outline.IsCutShort)
        {
            const string Message = $"{FileOutline.CutShortMessage} It is saved without that end, too.";
            Warnings.Add(new Finding(Severity.Warning, FindingKind.Syntax, SyntaxRules.Section, Message));
        }

        if (!IsVerbatim)
        {
            WarnOfUnreadXml();
        }

        if (!compress)
        {
            return WriteText(target);
        }

        if (IsVerbatim && document.File.Archive is { } original)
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
        using ZipArchive archive = ZipFormat.Create(target);
        using (Stream entry = archive.CreateEntry(EntryName()).Open())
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

    private string EntryName()
    {
        bool isIfc = document.Store.Schema.Name.StartsWith("IFC", StringComparison.OrdinalIgnoreCase);
        string extension = (isIfc, _writesXml) switch
        {
            (true, true) => ".ifcxml",
            (true, false) => ".ifc",
            (false, true) => ".stpx",
            (false, false) => ".stp",
        };
        if (document.File.Archive is not { } original)
        {
            return modelName + extension;
        }

        return KeepsFormat ? original.EntryName : Path.ChangeExtension(original.EntryName, extension);
    }

    /// <summary>Only a copy of the XML keeps what could not be read of it.</summary>
    private void WarnOfUnreadXml()
    {
        foreach (
            SyntaxNote note in document.Notes.Where(note => note.Line is not null && note.Severity == Severity.Error)
        )
        {
            Warnings.Add(
                new Finding(Severity.Warning, note.Kind, note.Rule, $"{note.Message} What was not read is not saved.")
                {
                    Line = note.Line,
                }
            );
        }
    }

    private IEnumerable<WritingStep> WriteXml(Stream target)
    {
        using var writer = new XmlModelWriter(document, target, Warnings);
        foreach (int _ in writer.Write())
        {
            yield return default;
        }
    }

    private IEnumerable<WritingStep> WriteText(Stream target)
    {
        SourceFile file = document.File;
        if (_writesXml && !IsVerbatim)
        {
            return WriteXml(target);
        }

        if (reformat)
        {
            return Write(new ReformattingWriter(document, Warnings).Pieces(), target);
        }

        if (IsVerbatim)
        {
            return Write(TextPiece.Split(file.Original, 0, file.Original.Length), target);
        }

        IEnumerable<TextPiece> pieces = new PatchingWriter(document).Pieces();
        return file.WideEncoding is { } wide ? WriteTranscoded(pieces, target, wide) : Write(pieces, target);
    }
}
