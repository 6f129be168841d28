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

    /// <summary>
    /// Whether a record, a marker or a header entry starts at a position. Reading picks up there after damage.
    /// </summary>
    public static bool AnyStartsAt(ReadOnlySpan<byte> text, int position) =>
        Lexer.LooksLikeRecord(text, position) || KeywordAt(text, position) is not null;

    /// <summary>The position of the next marker or header entry, or the text's length and an empty keyword.</summary>
    public static int FindNext(ReadOnlySpan<byte> text, int start, out string keyword)
    {
        for (int position = start; position < text.Length; position++)
        {
            if (KeywordAt(text, position) is { } found)
            {
                keyword = found;
                return position;
            }
        }

        keyword = "";
        return text.Length;
    }

    /// <summary>
    /// The keyword of the marker or the header entry that starts at a position. It must follow the end of a line or of
    /// a statement, and go on as a statement does, so that a word in a text is not taken for one.
    /// </summary>
    public static string? KeywordAt(ReadOnlySpan<byte> text, int position)
    {
        // Line breaks do not end a word, so without a limit a long run of letters would be read again on each line.
        const int MaxKeywordBytes = 32;
        if (!Lexer.IsWordStart(Lexer.At(text, position)) || !MayFollow(text[..position]))
        {
            return null;
        }

        string keyword = Lexer.ReadWord(text[..Math.Min(text.Length, position + MaxKeywordBytes)], ref position);
        bool isStatement = (char)Lexer.At(text, Lexer.SkipBlank(text, position)) switch
        {
            ';' => IsMarker(keyword),
            '(' => keyword == Data || IsFileEntry(keyword) || IsOptionalEntry(keyword),
            _ => false,
        };
        return isStatement ? keyword : null;
    }

    /// <summary>Whether a keyword is that of an optional header entry, or of a user-defined one.</summary>
    public static bool IsOptionalEntry(string keyword) =>
        keyword is "FILE_POPULATION" or "SECTION_LANGUAGE" or "SECTION_CONTEXT" or "SCHEMA_POPULATION" or ['!', ..];

    /// <summary>A statement that has lost its semicolon ends in a parenthesis, and a comment ends in a slash.</summary>
    private static bool MayFollow(ReadOnlySpan<byte> before) =>
        before.TrimEnd(" \t"u8) is [.., (byte)'\n' or (byte)'\r' or (byte)';' or (byte)')' or (byte)'/'];
}
