using System.Text;
using System.Text.Unicode;
using IfcCodegen.Scanning;

namespace IfcCodegen.Xml;

/// <summary>The characters of an XML file, in whatever encoding it has.</summary>
internal static class XmlText
{
    private const int MaxDeclarationBytes = 200;

    /// <summary>A file in UTF-16 or UTF-32 has been converted already, whatever its declaration says.</summary>
    /// <param name="file">The file.</param>
    /// <param name="options">The caller's choice of a code page.</param>
    /// <param name="guess">What to tell the user, where the encoding had to be guessed.</param>
    public static Encoding EncodingOf(SourceFile file, StepReadOptions options, out string? guess)
    {
        guess = null;
        bool isMarked = file.WideEncoding is not null || file.ContentStart > 0;
        Encoding? declared = isMarked ? null : Declared(file.Text.From(0));
        if (declared is not null)
        {
            return declared;
        }

        if (Utf8.IsValid(file.Text.From(0)) || file.Text.Length > int.MaxValue)
        {
            return Encoding.UTF8;
        }

        if (options.FallbackEncoding is not null)
        {
            return options.FallbackEncoding;
        }

        const int WesternCodePage = 1252;
        const string Option = $"{nameof(StepReadOptions)}.{nameof(StepReadOptions.FallbackEncoding)}";
        guess =
            "The file is not in UTF-8 and names no other encoding, so it is read as Windows-1252. "
            + $"{Option} (--encoding) names another.";
        return CodePagesEncodingProvider.Instance.GetEncoding(WesternCodePage)!;
    }

    /// <summary>
    /// Starts at the first tag, because XML allows no blank before its declaration and some files have one.
    /// </summary>
    public static TextReader Open(SourceFile file, Encoding encoding, out int skippedLines)
    {
        const int BufferBytes = 1 << 16;
        ReadOnlySpan<byte> text = file.Text.From(0);
        int start = text.IndexOf((byte)'<');
        skippedLines = text[..start].Count((byte)'\n');
        return new StreamReader(
            new SourceStream(file.Text, start),
            encoding,
            detectEncodingFromByteOrderMarks: false,
            BufferBytes
        );
    }

    /// <summary>
    /// The single-byte or multi-byte code page that the declaration names. Null for any form of Unicode.
    /// </summary>
    private static Encoding? Declared(ReadOnlySpan<byte> text)
    {
        string start = Encoding.Latin1.GetString(text[..Math.Min(text.Length, MaxDeclarationBytes)]);
        string declaration = start.TrimStart().Split("?>")[0];
        string[] parts = declaration.Split('"', '\'');
        int label = Array.FindIndex(parts, part => part.Contains("encoding", StringComparison.Ordinal));
        bool namesOne =
            declaration.StartsWith("<?xml", StringComparison.Ordinal) && label >= 0 && label + 1 < parts.Length;
        string? name = namesOne ? parts[label + 1] : null;
        if (name is null || name.StartsWith("UTF", StringComparison.OrdinalIgnoreCase))
        {
            return null;
        }

        try
        {
            Encoding named = CodePagesEncodingProvider.Instance.GetEncoding(name) ?? Encoding.GetEncoding(name);

            // Files that call themselves ASCII are often not, and ASCII would turn the other bytes into question marks.
            return named is ASCIIEncoding or UnicodeEncoding ? null : named;
        }
        catch (Exception exception) when (exception is ArgumentException or NotSupportedException)
        {
            throw new StepFormatException($"The file declares the encoding '{name}', which is not known.", exception);
        }
    }

    private sealed class SourceStream(SourceText source, long start) : Stream
    {
        private long _offset = start;

        public override bool CanRead => true;

        public override bool CanSeek => false;

        public override bool CanWrite => false;

        public override long Length => throw new NotSupportedException();

        public override long Position
        {
            get => throw new NotSupportedException();
            set => throw new NotSupportedException();
        }

        public override int Read(byte[] buffer, int offset, int count)
        {
            ReadOnlySpan<byte> next = source.Between(_offset, Math.Min(source.Length, _offset + count));
            next.CopyTo(buffer.AsSpan(offset));
            _offset += next.Length;
            return next.Length;
        }

        public override void Flush() { }

        public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

        public override void SetLength(long value) => throw new NotSupportedException();

        public override void Write(byte[] buffer, int offset, int count) => throw new NotSupportedException();
    }
}
