using ExpressParser.Syntax;

namespace ExpressParser.Parsing;

/// <summary>Measures nesting on the tokens, before the recursive grammar meets it.</summary>
internal static class NestingGuard
{
    /// <summary>The first token that nests past the limit, or null. An unbalanced closer stops the parser, so it cannot hide a deeper part.</summary>
    public static Token? FindTooDeep(ReadOnlySpan<Token> tokens)
    {
        int depth = 0;
        int aggregates = 0;
        string previous = "";
        foreach (Token token in tokens)
        {
            // A word after a point is an item or an attribute, however it is spelled.
            switch (previous == "." ? "" : token.Key)
            {
                case "(" or "[" or "{" or "IF" or "CASE" or "REPEAT" or "BEGIN" or "ALIAS" or "FUNCTION" or "PROCEDURE":
                    depth++;
                    break;
                case ")"
                or "]"
                or "}"
                or "END_IF"
                or "END_CASE"
                or "END_REPEAT"
                or "END"
                or "END_ALIAS"
                or "END_FUNCTION"
                or "END_PROCEDURE" when previous != ",":
                    depth = Math.Max(0, depth - 1);
                    break;
                case "OF":
                    aggregates++;
                    break;
                case ";":
                    aggregates = 0;
                    break;
            }

            if (depth + aggregates > Limits.Nesting)
            {
                return token;
            }

            previous = token.Key;
        }

        return null;
    }
}
