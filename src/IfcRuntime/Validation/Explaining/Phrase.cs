namespace IfcCodegen.Validation;

/// <summary>
/// A run of a rule's tokens. Rules are taken apart from their text, because that is all which every generated
/// assembly has of their structure.
/// </summary>
internal sealed class Phrase
{
    private static readonly string[] LongSymbols = [":<>:", ":=:", "<=", ">=", "<>", "<*", "||", "**"];

    private readonly ReadOnlyMemory<string> _tokens;

    private Phrase(ReadOnlyMemory<string> tokens) => _tokens = tokens;

    public int Length => _tokens.Length;

    /// <summary>A token, or the empty string past the end.</summary>
    public string this[int index] => index < Length ? _tokens.Span[index] : "";

    public static Phrase Parse(string express)
    {
        var tokens = new List<string>();
        int start = 0;
        while (start < express.Length)
        {
            int end = EndOfToken(express, start);
            if (!char.IsWhiteSpace(express[start]))
            {
                tokens.Add(express[start..end]);
            }

            start = end;
        }

        return new Phrase(tokens.ToArray());
    }

    public bool HasAt(int index, string token) => this[index].Equals(token, StringComparison.OrdinalIgnoreCase);

    public bool HasNameAt(int index) => this[index] is [char first, ..] && char.IsLetter(first);

    public Phrase Slice(int start, int end) => new(_tokens[start..end]);

    public Phrase From(int start) => Slice(start, Length);

    /// <summary>The index of the first of these tokens that is outside all brackets, or -1.</summary>
    public int Find(params string[] wanted)
    {
        for (int index = 0; index < Length; index = After(index))
        {
            if (wanted.Contains(this[index], StringComparer.OrdinalIgnoreCase))
            {
                return index;
            }
        }

        return -1;
    }

    /// <summary>The pieces between the separators that are outside all brackets.</summary>
    public List<Phrase> Split(string separator)
    {
        var pieces = new List<Phrase>();
        Phrase rest = this;
        for (int index = rest.Find(separator); index >= 0; index = rest.Find(separator))
        {
            pieces.Add(rest.Slice(0, index));
            rest = rest.From(index + 1);
        }

        pieces.Add(rest);
        return pieces;
    }

    /// <summary>What is inside a bracket that opens at an index and closes at the very end, or null.</summary>
    public Phrase? Inside(string bracket, int index = 0) =>
        HasAt(index, bracket) && After(index) == Length && Length > index + 1 ? Slice(index + 1, Length - 1) : null;

    /// <summary>The arguments, if the whole phrase is a call of this function.</summary>
    public Phrase? ArgumentsOf(string function) => HasAt(0, function) ? Inside("(", 1) : null;

    public Phrase WithoutParentheses()
    {
        Phrase phrase = this;
        while (phrase.Inside("(") is { } inner)
        {
            phrase = inner;
        }

        return phrase;
    }

    /// <summary>The index after a token, or after the whole bracket that it opens.</summary>
    public int After(int index)
    {
        int depth = 0;
        do
        {
            depth += this[index] switch
            {
                "(" or "[" or "{" => 1,
                ")" or "]" or "}" => -1,
                _ => 0,
            };
            index++;
        } while (depth > 0 && index < Length);

        return index;
    }

    private static int EndOfToken(string text, int start)
    {
        char first = text[start];
        if (first is '\'' or '"')
        {
            return EndOfString(text, start);
        }

        if (!char.IsLetterOrDigit(first))
        {
            string? symbol = Array.Find(LongSymbols, candidate =>
                text.AsSpan(start).StartsWith(candidate, StringComparison.Ordinal)
            );
            return start + (symbol?.Length ?? 1);
        }

        int end = start + 1;
        while (end < text.Length && ContinuesWord(text, end, isNumber: char.IsDigit(first)))
        {
            end++;
        }

        return end;
    }

    private static bool ContinuesWord(string text, int index, bool isNumber)
    {
        char next = text[index];
        bool isSignOfExponent = next is '+' or '-' && text[index - 1] is 'e' or 'E';
        return char.IsLetterOrDigit(next) || next == '_' || (isNumber && (next == '.' || isSignOfExponent));
    }

    /// <summary>A quote inside a string is written twice.</summary>
    private static int EndOfString(string text, int start)
    {
        char quote = text[start];
        int end = start;
        while (end < text.Length && text[end] == quote)
        {
            int closing = text.IndexOf(quote, end + 1);
            end = closing < 0 ? text.Length : closing + 1;
        }

        return end;
    }
}
