using System.Text;
using IfcCodegen.Primitives;
using Microsoft.Win32.SafeHandles;

namespace IfcCodegen.Scanning;

/// <summary>A file's text as the scanner needs it, and what is needed to save it in the form it came in.</summary>
internal sealed class SourceFile
{
    /// <summary>How much of a file one thread reads at a time.</summary>
    private const int PieceBytes = 1 << 22;

    public SourceFile(SourceText bytes, StepReadOptions options)
    {
        Original = bytes;
        if (ModelArchive.IsArchive(bytes))
        {
            Archive = ModelArchive.Unpack(bytes, options, out SourceText unpacked);
            Original = unpacked;
        }

        WideEncoding = WideText.DetectEncoding(Original.From(0));
        Text = WideEncoding is null ? Original : WideText.ToUtf8(Original, WideEncoding, options.CancellationToken);
        Text.FallbackEncoding = options.FallbackEncoding;
        ContentStart = Text.From(0).StartsWith(Encoding.UTF8.Preamble) ? Encoding.UTF8.Preamble.Length : 0;
        IsXml = OtherFormats.IsXml(Text.From(ContentStart));
        if (!IsXml)
        {
            OtherFormats.Refuse(Text.From(ContentStart));
        }
    }

    /// <summary>An XML file with the Part 21 text that stands for it.</summary>
    public SourceFile(SourceFile xml, SourceText transcription)
    {
        Original = xml.Original;
        Archive = xml.Archive;
        IsXml = true;
        Text = transcription;
    }

    /// <summary>Whether <see cref="Original"/> is XML.</summary>
    public bool IsXml { get; }

    /// <summary>UTF-8 or a code page that extends ASCII.</summary>
    public SourceText Text { get; }

    /// <summary>The bytes as they came, after unpacking.</summary>
    public SourceText Original { get; }

    /// <summary>UTF-16 or UTF-32, where <see cref="Text"/> was converted from it.</summary>
    public Encoding? WideEncoding { get; }

    /// <summary>The offset after any byte-order mark.</summary>
    public int ContentStart { get; }

    /// <summary>The archive that the text came in, if it came in one.</summary>
    public ModelArchive? Archive { get; }

    public static SourceFile Read(ReadOnlySpan<byte> bytes, StepReadOptions options) =>
        new(SourceText.Of(bytes), options);

    public static SourceFile Read(Stream stream, StepReadOptions options)
    {
        var bytes = SourceText.WithRoomFor(stream);
        bytes.TryAppendAll(stream, long.MaxValue, options.CancellationToken);
        return new SourceFile(bytes, options);
    }

    public static SourceFile Read(string path, StepReadOptions options, Workers workers)
    {
        using var stream = new FileStream(
            path,
            FileMode.Open,
            FileAccess.Read,
            FileShare.ReadWrite | FileShare.Delete,
            bufferSize: 1
        );

        // A pipe, or a file that the system makes up as it is read, does not know its length.
        if (!stream.CanSeek || stream.Length == 0)
        {
            return Read(stream, options);
        }

        SafeFileHandle handle = stream.SafeFileHandle;
        var bytes = new SourceText(stream.Length);
        int pieceCount = (int)((bytes.Length + PieceBytes - 1) / PieceBytes);
        workers.Run(pieceCount, piece => ReadPiece(path, handle, bytes, (long)piece * PieceBytes));
        return new SourceFile(bytes, options);
    }

    private static void ReadPiece(string path, SafeFileHandle handle, SourceText bytes, long start)
    {
        long end = Math.Min(bytes.Length, start + PieceBytes);
        long offset = start;
        while (offset < end)
        {
            int count = RandomAccess.Read(handle, bytes.Writable(offset, (int)(end - offset)), offset);
            if (count == 0)
            {
                throw new IOException($"{path} was cut short while it was being read.");
            }

            offset += count;
        }
    }
}
