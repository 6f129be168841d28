using ExpressParser;
using ExpressParser.Parsing;
using ExpressParser.Syntax;

namespace IfcGenerator.Inputs;

/// <summary>
/// Applies <c>Declaration: old => new</c> to a schema's text. Lines stay where they were, so diagnostics still point
/// into the file.
/// </summary>
internal sealed class Errata
{
    private readonly SourceFile _schema;
    private readonly Token[] _tokens;

    /// <summary>The new text of each declaration that an erratum has changed, by its place in the old text.</summary>
    private readonly Dictionary<Extent, string> _corrected = [];

    private Errata(SourceFile schema)
    {
        _schema = schema;
        _tokens = Tokenizer.Split(schema.Text);
    }

    public static SourceFile Apply(SourceFile errataFile, SourceFile schema, List<Diagnostic> diagnostics)
    {
        var errata = new Errata(schema);
        foreach (EntryLine entry in EntryLine.In(errataFile))
        {
            string? fault = errata.Add(entry.Text);
            if (fault is not null)
            {
                diagnostics.Add(entry.Fault(GeneratorDiagnostics.Erratum, fault));
            }
        }

        return schema with
        {
            Text = errata.CorrectedText(),
        };
    }

    /// <summary>Null, or what is wrong with the entry.</summary>
    private string? Add(string entry)
    {
        const string Malformed = "An erratum reads 'Declaration: old text => new text'.";
        if (entry.Split(':', 2, StringSplitOptions.TrimEntries) is not [string name, string change])
        {
            return Malformed;
        }

        if (change.Split("=>", 2, StringSplitOptions.TrimEntries) is not [{ Length: > 0 } old, string replacement])
        {
            return Malformed;
        }

        if (ExtentOf(name.ToUpperInvariant()) is not { } extent)
        {
            return $"{Path.GetFileName(_schema.Path)} declares no '{name}'.";
        }

        string text = _corrected.GetValueOrDefault(extent, _schema.Text[extent.Start..extent.End]);
        if (!text.Contains(old, StringComparison.Ordinal))
        {
            return $"'{name}' does not contain '{old}'.";
        }

        _corrected[extent] = text.Replace(old, replacement, StringComparison.Ordinal);
        return null;
    }

    private string CorrectedText()
    {
        // From the end, so that a replacement does not move the extents that are still to come.
        string text = _schema.Text;
        foreach ((Extent extent, string declaration) in _corrected.OrderByDescending(pair => pair.Key.Start))
        {
            text = text[..extent.Start] + declaration + text[extent.End..];
        }

        return text;
    }

    /// <summary>
    /// Only a schema's own declarations count, and not those inside a function, so that no two extents overlap.
    /// </summary>
    private Extent? ExtentOf(string key)
    {
        int depth = 0;
        int? start = null;
        for (int i = 0; i + 1 < _tokens.Length; i++)
        {
            Token token = _tokens[i];
            if (token.Key is "ENTITY" or "TYPE" or "FUNCTION" or "PROCEDURE" or "RULE")
            {
                if (depth == 0 && _tokens[i + 1].Key == key)
                {
                    start = token.Offset;
                }

                depth++;
            }
            else if (token.Key is "END_ENTITY" or "END_TYPE" or "END_FUNCTION" or "END_PROCEDURE" or "END_RULE")
            {
                depth--;
                if (depth == 0 && start is not null)
                {
                    return new Extent(start.Value, token.End);
                }
            }
        }

        return null;
    }

    private sealed record Extent(int Start, int End);
}
