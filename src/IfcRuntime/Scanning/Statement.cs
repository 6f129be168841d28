namespace IfcCodegen.Scanning;

/// <summary>Something in a file that is not an instance: a section's start or end, or a header entry.</summary>
/// <param name="Keyword">In upper case.</param>
/// <param name="Start">The offset of the keyword.</param>
/// <param name="Arguments">The offset after the keyword.</param>
/// <param name="End">The offset after the semicolon.</param>
internal sealed record Statement(string Keyword, long Start, long Arguments, long End)
{
    public const string FileStart = "ISO-10303-21";
    public const string FileEnd = "END-ISO-10303-21";
    public const string Header = "HEADER";
    public const string Data = "DATA";
    public const string SectionEnd = "ENDSEC";
    public const string Anchor = "ANCHOR";
    public const string Reference = "REFERENCE";
    public const string Signature = "SIGNATURE";

    /// <summary>The sections of the third edition, which are kept but not read.</summary>
    public static bool IsUnreadSection(string keyword) => keyword is Anchor or Reference or Signature;

    public static bool IsMarker(string keyword) =>
        keyword is FileStart or FileEnd or Header or Data or SectionEnd || IsUnreadSection(keyword);

    /// <summary>Whether a keyword is like those of the three mandatory header entries.</summary>
    public static bool IsFileEntry(string keyword) => keyword.StartsWith("FILE_", StringComparison.Ordinal);

    /// <summary>Whether a marker or a header entry stands at a position, after a line break or a semicolon.</summary>
    public static bool StartsAt(ReadOnlySpan<byte> text, int position)
    {
        // Line breaks do not end a word, so without a limit a long run of letters would be read again on each line.
        const int MaxKeywordBytes = 32;
        bool followsStatement = text[position - 1] == ';' || Lexer.IsLineBreak(text[position - 1]);
        if (!followsStatement || !Lexer.IsLetter(text[position]))
        {
            return false;
        }

        string keyword = Lexer.ReadWord(text[..Math.Min(text.Length, position + MaxKeywordBytes)], ref position);
        return IsMarker(keyword) || IsFileEntry(keyword);
    }
}
