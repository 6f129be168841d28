using ExpressParser.Syntax;

namespace ExpressParser.Parsing;

/// <summary>Measures nesting on the tokens, before the recursive grammar meets it.</summary>
internal static class NestingGuard
{
    private static readonly HashSet<string> Openers =
    [
        "(",
        "[",
        "{",
        "IF",
        "CASE",
        "REPEAT",
        "BEGIN",
        "ALIAS",
        "FUNCTION",
        "PROCEDURE",
    ];

    private static readonly HashSet<string> Closers =
    [
        ")",
        "]",
        "}",
        "END_IF",
        "END_CASE",
        "END_REPEAT",
        "END",
        "END_ALIAS",
        "END_FUNCTION",
        "END_PROCEDURE",
    ];

    /// <summary>
    /// The first token that nests past the limit, or null. An unbalanced closer stops the parser, so it cannot hide a
    /// deeper part.
    /// </summary>
    public static Token? FindTooDeep(ReadOnlySpan<Token> tokens)
    {
        int depth = 0;
        int aggregates = 0;
        string previous = "";
        foreach (Token token in tokens)
        {
            // A word after a point is an item or an attribute, however it is spelled.
            string key = previous == "." ? "" : token.Key;
            if (Openers.Contains(key))
            {
                depth++;
            }
            else if (Closers.Contains(key) && previous != ",")
            {
                // After a comma END is an item, as in ENUMERATION OF (start, end).
                depth = Math.Max(0, depth - 1);
            }
            else if (key == "OF")
            {
                // LIST OF LIST OF nests without a closer, until the semicolon after the type.
                aggregates++;
            }
            else if (key == ";")
            {
                aggregates = 0;
            }

            if (depth + aggregates > Limits.MaxNesting)
            {
                return token;
            }

            previous = token.Key;
        }

        return null;
    }
}
