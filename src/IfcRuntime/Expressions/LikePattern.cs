using System.Text;

namespace IfcCodegen.Expressions;

/// <summary>The patterns of LIKE. It follows every position that the pattern can have reached at once, so no pattern is slow.</summary>
internal static class LikePattern
{
    public static bool Matches(string text, string pattern)
    {
        Rune[] characters = [.. text.EnumerateRunes()];
        Rune[] tokens = [.. pattern.EnumerateRunes()];
        bool[] reached = new bool[characters.Length + 1];
        reached[0] = true;
        for (int next = 0; next < tokens.Length; next++)
        {
            bool isNegated = tokens[next].Value == '!' && next + 1 < tokens.Length;
            next += isNegated ? 1 : 0;
            bool isLiteral = tokens[next].Value == '\\' && next + 1 < tokens.Length;
            next += isLiteral ? 1 : 0;
            reached = Advance(reached, characters, tokens[next], isLiteral, isNegated);
        }

        return reached[^1];
    }

    private static bool[] Advance(bool[] reached, Rune[] characters, Rune token, bool isLiteral, bool isNegated)
    {
        bool[] after = new bool[reached.Length];
        int wildcard = isLiteral ? 0 : token.Value;
        bool isInside = false;
        for (int position = 0; position < reached.Length; position++)
        {
            bool isEnd = position == characters.Length;
            isInside |= reached[position];
            if (wildcard is '*' or '&' or '$')
            {
                // * ends anywhere, & at the end of the text, and $ at the end of the word.
                after[position] =
                    isInside && (wildcard == '*' || isEnd || (wildcard == '$' && characters[position].Value == ' '));
                isInside &= wildcard != '$' || !after[position];
            }
            else if (reached[position] && !isEnd)
            {
                after[position + 1] = MatchesOne(characters[position], wildcard, token) != isNegated;
            }
        }

        return after;
    }

    private static bool MatchesOne(Rune character, int wildcard, Rune token) =>
        wildcard switch
        {
            '@' => Rune.IsLetter(character),
            '^' => Rune.IsUpper(character),
            '#' => Rune.IsDigit(character),
            '?' => true,
            _ => character == token,
        };
}
