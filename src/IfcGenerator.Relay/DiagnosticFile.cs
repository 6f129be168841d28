using System.Globalization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;

namespace IfcGenerator.Relay;

/// <summary>
/// The file that carries diagnostics into the compiler. It has a line for each, whose fields are percent-encoded and
/// separated by tabs.
/// </summary>
internal static class DiagnosticFile
{
    /// <summary>IfcCodegen.OutOfProcess.targets knows the file by its extension.</summary>
    public const string Name = "IfcCodegen.diagnostics";

    private const char FieldSeparator = '\t';

    public static string Format(IEnumerable<Diagnostic> diagnostics) =>
        string.Concat(diagnostics.Select(diagnostic => FormatLine(diagnostic) + "\n"));

    public static IEnumerable<Diagnostic> Parse(string text) =>
        text.Split(['\n'], StringSplitOptions.RemoveEmptyEntries).Select(ParseLine);

    private static string FormatLine(Diagnostic diagnostic)
    {
        DiagnosticDescriptor descriptor = diagnostic.Descriptor;
        TextSpan span = diagnostic.Location.SourceSpan;
        FileLinePositionSpan place = diagnostic.Location.GetLineSpan();
        int[] numbers =
        [
            (int)descriptor.DefaultSeverity,
            span.Start,
            span.Length,
            place.StartLinePosition.Line,
            place.StartLinePosition.Character,
            place.EndLinePosition.Line,
            place.EndLinePosition.Character,
        ];
        string[] fields =
        [
            descriptor.Id,
            descriptor.Title.ToString(CultureInfo.InvariantCulture),
            descriptor.Category,
            diagnostic.GetMessage(CultureInfo.InvariantCulture),
            place.Path,
            .. numbers.Select(number => number.ToString(CultureInfo.InvariantCulture)),
        ];
        return string.Join(FieldSeparator.ToString(), fields.Select(Uri.EscapeDataString));
    }

    private static Diagnostic ParseLine(string line)
    {
        var fields = new Queue<string>(line.Split(FieldSeparator).Select(Uri.UnescapeDataString));
        int TakeNumber() => int.Parse(fields.Dequeue(), CultureInfo.InvariantCulture);

        string id = fields.Dequeue();
        string title = fields.Dequeue();
        string category = fields.Dequeue();
        string message = fields.Dequeue();
        string path = fields.Dequeue();
        var severity = (DiagnosticSeverity)TakeNumber();
        var span = new TextSpan(start: TakeNumber(), length: TakeNumber());
        var start = new LinePosition(line: TakeNumber(), character: TakeNumber());
        var end = new LinePosition(line: TakeNumber(), character: TakeNumber());

        var descriptor = new DiagnosticDescriptor(id, title, "{0}", category, severity, isEnabledByDefault: true);
        return Diagnostic.Create(descriptor, Location.Create(path, span, new LinePositionSpan(start, end)), message);
    }
}
