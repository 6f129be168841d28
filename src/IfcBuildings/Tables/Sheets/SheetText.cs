using System.Text;
using System.Text.Unicode;

namespace IfcCodegen.Buildings;

/// <summary>The text of a saved sheet.</summary>
/// <param name="Text">The text, without a byte-order mark.</param>
/// <param name="CodePage">The legacy code page that it was read in, or null for Unicode.</param>
internal sealed record SheetText(string Text, Encoding? CodePage)
{
    private const int WesternCodePage = 1252;

    /// <summary>
    /// UTF-16 with GlobalIds in it has a zero in far fewer bytes than this. Other text has a stray one at most.
    /// </summary>
    private const int MaxBytesPerZero = 16;

    /// <summary>UTF-32 comes first, since its mark starts as that of UTF-16 does.</summary>
    private static readonly Encoding[] MarkedEncodings =
    [
        new UTF32Encoding(bigEndian: false, byteOrderMark: true, throwOnInvalidCharacters: true),
        new UTF32Encoding(bigEndian: true, byteOrderMark: true, throwOnInvalidCharacters: true),
        new UTF8Encoding(encoderShouldEmitUTF8Identifier: true, throwOnInvalidBytes: true),
        new UnicodeEncoding(bigEndian: false, byteOrderMark: true, throwOnInvalidBytes: true),
        new UnicodeEncoding(bigEndian: true, byteOrderMark: true, throwOnInvalidBytes: true),
    ];

    /// <param name="bytes">The file.</param>
    /// <param name="fallback">The code page for bytes that are not Unicode, or null for Windows-1252.</param>
    public static SheetText Decode(ReadOnlySpan<byte> bytes, Encoding? fallback)
    {
        if (bytes.StartsWith("PK\u0003\u0004"u8))
        {
            throw new TableException("This is a workbook or an archive. Save the sheet as CSV.");
        }

        foreach (Encoding marked in MarkedEncodings)
        {
            if (bytes.StartsWith(marked.Preamble))
            {
                return InUnicode(marked, bytes[marked.Preamble.Length..]);
            }
        }

        // Without a mark, UTF-16 shows by the zero byte beside each ASCII character.
        if (bytes.Count((byte)0) > bytes.Length / MaxBytesPerZero)
        {
            bool isBigEndian = bytes.IndexOf((byte)0) % 2 == 0;
            return InUnicode(new UnicodeEncoding(isBigEndian, byteOrderMark: false, throwOnInvalidBytes: true), bytes);
        }

        if (Utf8.IsValid(bytes))
        {
            return new SheetText(Encoding.UTF8.GetString(bytes), null);
        }

        if (fallback is null)
        {
            RefuseIfDamagedUtf8(bytes);
        }

        Encoding codePage = fallback ?? CodePagesEncodingProvider.Instance.GetEncoding(WesternCodePage)!;
        return new SheetText(codePage.GetString(bytes), codePage);
    }

    /// <summary>
    /// Western text is hardly ever sound UTF-8 by chance, so a guess of its code page would garble such a file.
    /// </summary>
    private static void RefuseIfDamagedUtf8(ReadOnlySpan<byte> bytes)
    {
        const char Replacement = '\uFFFD';
        string text = Encoding.UTF8.GetString(bytes);
        int broken = text.AsSpan().Count(Replacement);
        int sound = text.Count(character => !char.IsAscii(character)) - broken;
        if (sound >= broken)
        {
            int line = text.AsSpan(0, text.IndexOf(Replacement, StringComparison.Ordinal)).Count('\n') + 1;
            throw new TableException(
                FormattableString.Invariant(
                    $"It looks like UTF-8, which line {line} is not. Save it as UTF-8, or state its encoding."
                )
            );
        }
    }

    private static SheetText InUnicode(Encoding encoding, ReadOnlySpan<byte> bytes)
    {
        try
        {
            return new SheetText(encoding.GetString(bytes), null);
        }
        catch (DecoderFallbackException broken)
        {
            throw new TableException($"It starts as {encoding.WebName} text, and holds bytes that are none.", broken);
        }
    }
}
