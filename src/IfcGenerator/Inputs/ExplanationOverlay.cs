using ExpressParser;
using ExpressParser.Model;

namespace IfcGenerator.Inputs;

/// <summary>The sentences that explain a schema's rules in plain words. docs/schemas.md gives the format.</summary>
internal sealed class ExplanationOverlay
{
    private readonly Schema _schema;
    private readonly List<Diagnostic> _diagnostics;
    private readonly List<NamedRule> _rules;
    private readonly HashSet<string> _explained = new(StringComparer.Ordinal);

    private ExplanationOverlay(Schema schema, List<Diagnostic> diagnostics)
    {
        _schema = schema;
        _diagnostics = diagnostics;
        _rules = [.. NamedRule.AllOf(schema)];
    }

    /// <summary>Each sentence with the names of its rules. No rule has two.</summary>
    public List<(string Sentence, List<string> Rules)> Entries { get; } = [];

    public static ExplanationOverlay Parse(SourceFile? file, Schema schema, List<Diagnostic> diagnostics)
    {
        var overlay = new ExplanationOverlay(schema, diagnostics);
        EntryLine[] lines = file is null ? [] : [.. EntryLine.In(file)];
        int start = 0;
        while (start < lines.Length)
        {
            EntryLine[] heads = [.. lines.Skip(start).TakeWhile(IsHead)];
            EntryLine[] body = [.. lines.Skip(start + heads.Length).TakeWhile(line => !IsHead(line))];
            if (heads.Length == 0 || body.Length == 0)
            {
                overlay.Report(lines[start], "An entry is one or more RULE lines, and then its sentence.");
            }
            else
            {
                overlay.Add(heads, string.Join(' ', body.Select(line => line.Text)));
            }

            start += heads.Length + body.Length;
        }

        return overlay;
    }

    private static bool IsHead(EntryLine line) => line.Words[0] == RulePattern.Keyword;

    private void Add(EntryLine[] heads, string sentence)
    {
        var names = new List<string>();
        foreach (EntryLine head in heads)
        {
            RulePattern? pattern = RulePattern.Parse(head.Words);
            if (pattern is null)
            {
                Report(head, "The line must read 'RULE Declaration.Label [WITH word...] [IN schema...]'.");
            }
            else if (pattern.IsFor(_schema))
            {
                names.AddRange(Claim(head, pattern, sentence));
            }
        }

        if (names.Count > 0)
        {
            Entries.Add((sentence, names));
        }
    }

    /// <summary>The rules that a line is the first to match.</summary>
    private List<string> Claim(EntryLine head, RulePattern pattern, string sentence)
    {
        List<NamedRule> matched = _rules.FindAll(pattern.Matches);
        List<NamedRule> free = matched.FindAll(rule => !_explained.Contains(rule.Name));
        if (free.Count == 0)
        {
            string fault =
                matched.Count == 0
                    ? $"No rule of {_schema.Name} matches '{head.Text}'."
                    : $"Earlier lines explain every rule of {_schema.Name} that matches '{head.Text}'.";
            Report(head, fault);
            return [];
        }

        foreach (NamedRule rule in free)
        {
            if (SentencePlaceholders.FindFault(sentence, rule, _schema) is { } fault)
            {
                Report(head, fault);
                return [];
            }
        }

        List<string> names = [.. free.Select(rule => rule.Name).Distinct()];
        _explained.UnionWith(names);
        return names;
    }

    private void Report(EntryLine line, string fault) =>
        _diagnostics.Add(line.Fault(GeneratorDiagnostics.Explanation, fault));
}
