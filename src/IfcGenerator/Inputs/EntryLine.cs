using ExpressParser;

namespace IfcGenerator.Inputs;

/// <summary>A line of a schema's companion file that is neither blank nor a comment.</summary>
internal sealed record EntryLine(SourceFile File, int Offset, string Text)
{
    public string[] Words => Text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);

    public static IEnumerable<EntryLine> In(SourceFile file)
    {
        int offset = 0;
        foreach (string line in file.Text.Split('\n'))
        {
            string text = line.Trim();
            if (text.Length > 0 && !text.StartsWith("--", StringComparison.Ordinal))
            {
                yield return new EntryLine(file, offset + line.IndexOf(text, StringComparison.Ordinal), text);
            }

            offset += line.Length + 1;
        }
    }

    public Diagnostic Fault(DiagnosticKind kind, string message) => new(kind, File, Offset, Text.Length, message);
}
