using ExpressParser;
using ExpressParser.Parsing;
using ExpressParser.Syntax;

namespace IfcGenerator.Inputs;

/// <summary>Applies <c>Declaration: old => new</c> to a schema's text. Lines stay where they were, so diagnostics still point into the file.</summary>
internal static class Errata
{
    public static SourceFile Apply(SourceFile errata, SourceFile schema, List<Diagnostic> diagnostics)
    {
        Token[] tokens = Tokenizer.Split(schema.Text);
        var corrected = new Dictionary<(int Start, int End), string>();
        foreach (EntryLine entry in EntryLine.In(errata))
        {
            if (
                entry.Text.Split(':', 2, StringSplitOptions.TrimEntries) is not [var name, var change]
                || change.Split("=>", 2, StringSplitOptions.TrimEntries) is not [{ Length: > 0 } old, var replacement]
            )
            {
                diagnostics.Add(
                    entry.Fault(GeneratorDiagnostics.Erratum, "An erratum reads 'Declaration: old text => new text'.")
                );
            }
            else if (ExtentOf(name.ToUpperInvariant(), tokens) is not { } extent)
            {
                diagnostics.Add(
                    entry.Fault(GeneratorDiagnostics.Erratum, $"{Path.GetFileName(schema.Path)} declares no '{name}'.")
                );
            }
            else if (
                corrected.GetValueOrDefault(extent, schema.Text[extent.Start..extent.End]) is var text
                && text.Contains(old, StringComparison.Ordinal)
            )
            {
                corrected[extent] = text.Replace(old, replacement, StringComparison.Ordinal);
            }
            else
            {
                diagnostics.Add(entry.Fault(GeneratorDiagnostics.Erratum, $"'{name}' does not contain '{old}'."));
            }
        }

        return schema with
        {
            Text = corrected
                .OrderByDescending(pair => pair.Key.Start)
                .Aggregate(schema.Text, (text, pair) => text[..pair.Key.Start] + pair.Value + text[pair.Key.End..]),
        };
    }

    /// <summary>Only a schema's own declarations count, so that no two extents overlap.</summary>
    private static (int Start, int End)? ExtentOf(string key, Token[] tokens)
    {
        int depth = 0;
        int start = -1;
        for (int i = 0; i + 1 < tokens.Length; i++)
        {
            if (
                tokens[i].Key is "ENTITY" or "TYPE" or "FUNCTION" or "PROCEDURE" or "RULE"
                && depth++ == 0
                && tokens[i + 1].Key == key
            )
            {
                start = tokens[i].Offset;
            }
            else if (
                tokens[i].Key is "END_ENTITY" or "END_TYPE" or "END_FUNCTION" or "END_PROCEDURE" or "END_RULE"
                && --depth == 0
                && start >= 0
            )
            {
                return (start, tokens[i].End);
            }
        }

        return null;
    }
}
