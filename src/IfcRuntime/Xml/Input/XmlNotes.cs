using System.Xml;
using IfcCodegen.Scanning;

namespace IfcCodegen.Xml;

/// <summary>What reading a file's XML found, on the lines of that XML.</summary>
/// <param name="cursor">Gives the current line.</param>
/// <param name="skippedLines">The blank lines before the first tag, which the cursor does not count.</param>
internal sealed class XmlNotes(XmlCursor cursor, int skippedLines)
{
    private readonly HashSet<string> _saidOnce = [];

    public List<SyntaxNote> All { get; } = [];

    public long Line => (long)cursor.Line + skippedLines;

    public void Error(string message) => Add(Line, Severity.Error, SyntaxRules.XmlContent, message);

    public void Warning(string message) => Add(Line, Severity.Warning, SyntaxRules.XmlContent, message);

    /// <summary>A habit of the file's writer is said where it first shows.</summary>
    public void WarningOnce(string message)
    {
        bool isFirst = _saidOnce.Add(message);
        if (isFirst)
        {
            Warning(message);
        }
    }

    public void NoteFailure(XmlException failure)
    {
        string message =
            $"The XML is not well formed, or is cut short, and nothing after this place is read: {failure.Message}";
        Add((long)Math.Max(1, failure.LineNumber) + skippedLines, Severity.Error, SyntaxRules.XmlForm, message);
    }

    public void Add(long line, Severity severity, string rule, string message) =>
        All.Add(new SyntaxNote(0, severity, rule, message) { Line = line });
}
