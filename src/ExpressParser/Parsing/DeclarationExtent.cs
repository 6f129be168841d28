using ExpressParser.Syntax;

namespace ExpressParser.Parsing;

/// <summary>
/// Finds where a declaration ends by its keywords alone, so that parsing can go on after one that is broken.
/// </summary>
internal static class DeclarationExtent
{
    /// <summary>
    /// The index of the next token that starts a declaration of the schema, and not of a function; or else of the last
    /// token.
    /// </summary>
    public static int FindEnd(Token[] tokens, int start)
    {
        int openAlgorithms = tokens[start].Key is "FUNCTION" or "PROCEDURE" or "RULE" ? 1 : 0;
        bool isInBody = false;
        for (int index = start + 1; index < tokens.Length; index++)
        {
            // After these a word is an item or an attribute, however it is spelled.
            if (tokens[index - 1].Key is "." or "," or "(")
            {
                continue;
            }

            string key = tokens[index].Key;
            if (key is "RULE" or "USE" or "SCHEMA" or "END_SCHEMA")
            {
                return index;
            }

            // No declaration follows a function's statements, so one that seems to means that the function's end is
            // missing.
            bool declares =
                key is "ENTITY" or "TYPE" or "CONSTANT" or "SUBTYPE_CONSTRAINT" or "FUNCTION" or "PROCEDURE";
            if (declares && (openAlgorithms == 0 || isInBody))
            {
                return index;
            }

            switch (key)
            {
                case "FUNCTION" or "PROCEDURE":
                    openAlgorithms++;
                    break;
                case "END_FUNCTION" or "END_PROCEDURE":
                    openAlgorithms = Math.Max(0, openAlgorithms - 1);
                    isInBody = false;
                    break;
                case "END_RULE":
                    openAlgorithms = Math.Max(0, openAlgorithms - 1);
                    break;
                case "LOCAL" or "RETURN" or "IF" or "REPEAT":
                    isInBody = true;
                    break;
            }
        }

        return tokens.Length - 1;
    }
}
