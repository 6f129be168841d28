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

    /// <summary>The sections of the third edition, which are kept but not read.</summary>
    public static bool IsUnreadSection(string keyword) => keyword is "ANCHOR" or "REFERENCE" or "SIGNATURE";

    public static bool IsMarker(string keyword) =>
        keyword is FileStart or FileEnd or Header or Data or SectionEnd || IsUnreadSection(keyword);
}
