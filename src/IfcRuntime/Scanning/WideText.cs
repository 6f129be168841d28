using System.Text;

namespace IfcCodegen.Scanning;

/// <summary>Recognises UTF-16 and UTF-32, and converts them to the UTF-8 that the scanner reads.</summary>
internal static class WideText
{
    private const int PieceBytes = 1 << 14;

    /// <summary>Goes by the byte-order mark, or else by the zero bytes of two ASCII characters.</summary>
    public static Encoding? DetectEncoding(ReadOnlySpan<byte> start) =>
        start switch
        {
            [0xFF, 0xFE, 0, 0, ..] => new UTF32Encoding(bigEndian: false, byteOrderMark: false),
            [0, 0, 0xFE, 0xFF, ..] => new UTF32Encoding(bigEndian: true, byteOrderMark: false),
            [0xFF, 0xFE, ..] or [not 0, 0, not 0, 0, ..] => new UnicodeEncoding(bigEndian: false, byteOrderMark: false),
            [0xFE, 0xFF, ..] or [0, not 0, 0, not 0, ..] => new UnicodeEncoding(bigEndian: true, byteOrderMark: false),
            _ => null,
        };

    public static SourceText ToUtf8(SourceText wide, Encoding encoding, CancellationToken cancellation)
    {
        var text = SourceText.WithCapacity(wide.Length / 2);
        Decoder decoder = encoding.GetDecoder();
        Encoder encoder = Encoding.UTF8.GetEncoder();
        char[] characters = new char[encoding.GetMaxCharCount(PieceBytes)];
        byte[] bytes = new byte[Encoding.UTF8.GetMaxByteCount(characters.Length)];
        for (long offset = 0; offset < wide.Length; offset += PieceBytes)
        {
            cancellation.ThrowIfCancellationRequested();
            long end = Math.Min(wide.Length, offset + PieceBytes);
            bool isLast = end == wide.Length;
            int characterCount = decoder.GetChars(wide.Between(offset, end), characters, isLast);
            int byteCount = encoder.GetBytes(characters.AsSpan(0, characterCount), bytes, isLast);
            text.Append(bytes.AsSpan(0, byteCount));
        }

        return text;
    }
}
