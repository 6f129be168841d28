using System.IO.Compression;
using System.Text;
using IfcCodegen.Primitives;
using Microsoft.Win32.SafeHandles;

namespace IfcCodegen.Scanning;

/// <summary>A file's text as the scanner needs it, and what is needed to save it in the form it came in.</summary>
internal sealed class SourceFile
{
    private const int ReadSize = 1 << 22;
    private const string XmlRefusal =
        "The file is ifcXML, which is not supported. Export the model as a STEP file (.ifc).";

    private SourceFile(SourceText bytes, StepReadOptions options)
    {
        if (bytes.From(0).StartsWith("PK\x03\x04"u8) || bytes.From(0).StartsWith("PK\x05\x06"u8))
        {
            Archive =
                bytes.Length <= Array.MaxLength
                    ? bytes.From(0).ToArray()
                    : throw new StepFormatException("The archive is larger than 2 GB. Unpack it first.");
            (bytes, EntryName) = Unpack(Archive, options);
        }

        Original = bytes;
        WideEncoding = DetectWideEncoding(bytes.From(0));
        Text = WideEncoding is null ? bytes : ToUtf8(bytes, WideEncoding, options.CancellationToken);
        Text.FallbackEncoding = options.FallbackEncoding;
        ContentStart = Text.From(0).StartsWith(Encoding.UTF8.Preamble) ? Encoding.UTF8.Preamble.Length : 0;
        RefuseOtherFormats(Text.From(ContentStart));
    }

    /// <summary>UTF-8 or a code page that extends ASCII.</summary>
    public SourceText Text { get; }

    /// <summary>The bytes as they came, after unpacking.</summary>
    public SourceText Original { get; }

    /// <summary>UTF-16 or UTF-32, where <see cref="Text"/> was converted from it.</summary>
    public Encoding? WideEncoding { get; }

    /// <summary>The offset after any byte-order mark.</summary>
    public int ContentStart { get; }

    public byte[]? Archive { get; }

    public string? EntryName { get; }

    public static SourceFile Read(ReadOnlySpan<byte> bytes, StepReadOptions options) =>
        new(SourceText.Of(bytes), options);

    public static SourceFile Read(Stream stream, StepReadOptions options) =>
        new(
            ReadToEnd(
                stream,
                stream.CanSeek ? Math.Max(0, stream.Length - stream.Position) : 0,
                long.MaxValue,
                options.CancellationToken
            ),
            options
        );

    public static SourceFile Read(string path, StepReadOptions options, Workers workers)
    {
        using var stream = new FileStream(
            path,
            FileMode.Open,
            FileAccess.Read,
            FileShare.ReadWrite | FileShare.Delete,
            bufferSize: 0
        );
        if (!stream.CanSeek || stream.Length == 0)
        {
            return Read(stream, options);
        }

        SafeFileHandle handle = stream.SafeFileHandle;
        var bytes = new SourceText(stream.Length);
        workers.Run((int)((bytes.Length + ReadSize - 1) / ReadSize), piece =>
        {
            long offset = (long)piece * ReadSize;
            for (long end = Math.Min(bytes.Length, offset + ReadSize); offset < end; )
            {
                int count = RandomAccess.Read(handle, bytes.Writable(offset, (int)(end - offset)), offset);
                offset += count > 0 ? count : throw new IOException($"{path} was cut short while it was being read.");
            }
        });
        return new SourceFile(bytes, options);
    }

    private static SourceText ReadToEnd(Stream stream, long expectedLength, long limit, CancellationToken cancellation)
    {
        var bytes = SourceText.WithCapacity(expectedLength);
        byte[] buffer = new byte[1 << 16];
        while (stream.Read(buffer) is > 0 and var count)
        {
            cancellation.ThrowIfCancellationRequested();
            if (bytes.Length + count > limit)
            {
                throw TooLarge(limit);
            }

            bytes.Append(buffer.AsSpan(0, count));
        }

        return bytes;
    }

    private static (SourceText Bytes, string EntryName) Unpack(byte[] archiveBytes, StepReadOptions options)
    {
        try
        {
            using var archive = new ZipArchive(new MemoryStream(archiveBytes, writable: false));
            ZipArchiveEntry entry = ChooseEntry(archive);
            if (entry.Length > options.MaxUnpackedBytes)
            {
                throw TooLarge(options.MaxUnpackedBytes);
            }

            using Stream content = entry.Open();

            // The stated length is only a claim, and deflate cannot pack tighter than this.
            const int BestRatio = 1100;
            SourceText bytes = ReadToEnd(
                content,
                Math.Clamp(entry.Length, 0, (long)archiveBytes.Length * BestRatio),
                options.MaxUnpackedBytes,
                options.CancellationToken
            );
            return Crc32.Of(bytes) == entry.Crc32
                ? (bytes, entry.FullName)
                : throw new InvalidDataException($"{entry.FullName} does not match its checksum.");
        }
        catch (Exception exception)
            when (exception is InvalidDataException or IOException or NotSupportedException or ArgumentException)
        {
            throw new StepFormatException($"The archive is damaged: {exception.Message}", exception);
        }
    }

    private static ZipArchiveEntry ChooseEntry(ZipArchive archive)
    {
        // macOS adds a hidden twin of each file to the archives that it makes.
        List<ZipArchiveEntry> files =
        [
            .. archive.Entries.Where(entry =>
                entry.Name.Length > 0 && !entry.Name.StartsWith("._", StringComparison.Ordinal)
            ),
        ];
        List<ZipArchiveEntry> models = files.FindAll(entry =>
            Path.GetExtension(entry.Name).ToUpperInvariant() is ".IFC" or ".STP" or ".STEP" or ".P21"
        );
        return (models, files) switch
        {
            ([var only], _) => only,
            ([], [var only]) => only,
            ([], _) when files.Exists(entry => entry.Name.EndsWith(".ifcxml", StringComparison.OrdinalIgnoreCase)) =>
                throw new StepFormatException(XmlRefusal),
            ([], _) => throw new StepFormatException("The archive holds no .ifc file."),
            _ => throw new StepFormatException(
                $"The archive holds {models.Count} models ({string.Join(", ", models.Take(3))}). Unpack the one to read."
            ),
        };
    }

    private static StepFormatException TooLarge(long limit) =>
        new(
            $"The archive unpacks to more than the limit of {limit} bytes ({nameof(StepReadOptions)}.{nameof(StepReadOptions.MaxUnpackedBytes)})."
        );

    private static Encoding? DetectWideEncoding(ReadOnlySpan<byte> start) =>
        start switch
        {
            [0xFF, 0xFE, 0, 0, ..] => new UTF32Encoding(bigEndian: false, byteOrderMark: false),
            [0, 0, 0xFE, 0xFF, ..] => new UTF32Encoding(bigEndian: true, byteOrderMark: false),
            [0xFF, 0xFE, ..] or [not 0, 0, not 0, 0, ..] => new UnicodeEncoding(bigEndian: false, byteOrderMark: false),
            [0xFE, 0xFF, ..] or [0, not 0, 0, not 0, ..] => new UnicodeEncoding(bigEndian: true, byteOrderMark: false),
            _ => null,
        };

    private static SourceText ToUtf8(SourceText wide, Encoding encoding, CancellationToken cancellation)
    {
        const int Piece = 1 << 14;
        var text = SourceText.WithCapacity(wide.Length / 2);
        (Decoder decoder, Encoder encoder) = (encoding.GetDecoder(), Encoding.UTF8.GetEncoder());
        char[] characters = new char[encoding.GetMaxCharCount(Piece)];
        byte[] bytes = new byte[Encoding.UTF8.GetMaxByteCount(characters.Length)];
        for (long offset = 0; offset < wide.Length; offset += Piece)
        {
            cancellation.ThrowIfCancellationRequested();
            bool isLast = offset + Piece >= wide.Length;
            int count = decoder.GetChars(
                wide.Between(offset, Math.Min(wide.Length, offset + Piece)),
                characters,
                isLast
            );
            text.Append(bytes.AsSpan(0, encoder.GetBytes(characters.AsSpan(0, count), bytes, isLast)));
        }

        return text;
    }

    private static void RefuseOtherFormats(ReadOnlySpan<byte> text)
    {
        const int Glance = 4096;
        int first = Lexer.SkipBlank(text, 0);
        if (first == text.Length)
        {
            throw new StepFormatException("The file is empty.");
        }

        string start = Encoding.Latin1.GetString(text.Slice(first, Math.Min(Glance, text.Length - first)));
        bool Has(string word) => start.Contains(word, StringComparison.OrdinalIgnoreCase);
        if (text[first] == '<')
        {
            throw new StepFormatException(
                Has("ifcXML") || Has("iso_10303_28") ? XmlRefusal : "The file is XML or HTML, not a STEP file."
            );
        }

        int position = first;
        if (
            !Has(Statement.FileStart + ";")
            && !Statement.IsMarker(Lexer.ReadWord(text, ref position))
            && !Lexer.LooksLikeRecord(text, first)
        )
        {
            throw new StepFormatException(
                $"The file is not a STEP file: it does not start with {Statement.FileStart};."
            );
        }
    }
}
