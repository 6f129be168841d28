namespace IfcCodegen.Checks.Reports.Content;

/// <summary>What the reports need of the record that a finding is about. A whole record may take megabytes.</summary>
/// <param name="EntityName">The entity of its instance.</param>
/// <param name="Start">Its first characters.</param>
/// <param name="StartLine">The line of its first character.</param>
/// <param name="LineBreaks">How many lines it goes on after that.</param>
/// <param name="LastLineLength">How many of its characters lie on its last line.</param>
internal sealed record RecordExcerpt(
    string EntityName,
    string Start,
    long? StartLine,
    int LineBreaks,
    int LastLineLength
)
{
    private const int MaxStartLength = 400;

    public static RecordExcerpt Of(StepEntity instance)
    {
        string record = instance.GetRecordText();
        string start = Phrases.Shortened(record, MaxStartLength);

        // A line ends with LF, CRLF or CR alone.
        ReadOnlySpan<char> text = record;
        int lineBreaks = text.Count('\n') + text.Count('\r') - text.Count("\r\n");
        int lastLineStart = text.LastIndexOfAny('\n', '\r') + 1;
        return new RecordExcerpt(
            instance.EntityName,
            start,
            instance.SourceLine,
            lineBreaks,
            text.Length - lastLineStart
        );
    }
}
