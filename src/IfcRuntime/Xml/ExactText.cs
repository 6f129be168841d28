using System.Globalization;
using System.Text;

namespace IfcCodegen.Xml;

/// <summary>
/// The processing instructions that carry, as Part 21 text, what XML's form cannot state. Validators and other programs
/// pass over them, so a file stays valid and still loses nothing on its way back.
/// </summary>
internal static class ExactText
{
    /// <summary>Inside an instance: an attribute's name, a space and its value.</summary>
    public const string Value = "step-value";

    /// <summary>Among the instances: a whole record.</summary>
    public const string Record = "step-record";

    /// <summary>Before the instances: a header field's name, a space and its value.</summary>
    public const string Header = "step-header";

    /// <summary>At the end: the model came from a file that was cut short.</summary>
    public const string CutShort = "step-cut-short";

    private const string Separators = "(),' ";

    /// <summary>
    /// The text in a form that an instruction can hold, and that Part 21 reads as the same in a string.
    /// </summary>
    public static string Escape(string text)
    {
        var escaped = new StringBuilder();
        foreach (char next in text.Replace("?>", @"\X\3F>", StringComparison.Ordinal))
        {
            bool isPlain = next is (>= ' ' and <= '~') or '\t';
            if (isPlain)
            {
                escaped.Append(next);
            }
            else if (next is not ('\r' or '\n'))
            {
                escaped.Append(CultureInfo.InvariantCulture, $@"\X2\{(int)next:X4}\X0\");
            }
        }

        return escaped.ToString();
    }

    public static (string Name, string Text) Split(string content)
    {
        int space = content.IndexOf(' ', StringComparison.Ordinal);
        return space < 0 ? (content, "") : (content[..space], content[(space + 1)..].Trim());
    }

    /// <summary>
    /// The exact text, unless the XML states something else: then someone has edited the XML, and that counts. The two
    /// may differ in where they divide a list, which is what the XML cannot state.
    /// </summary>
    public static string Prefer(string exact, string? fromXml) =>
        fromXml is null || WithoutSeparators(fromXml) == WithoutSeparators(exact) ? exact : fromXml;

    private static string WithoutSeparators(string text) =>
        string.Concat(text.Where(next => !Separators.Contains(next, StringComparison.Ordinal)));
}
