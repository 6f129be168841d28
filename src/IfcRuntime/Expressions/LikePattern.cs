using System.Text;

namespace IfcCodegen.Expressions;

/// <summary>
/// The patterns of LIKE. As in Thompson's simulation of an automaton, it follows at once every position of the text
/// that the pattern can have reached, so no pattern is slow.
/// </summary>
internal static class LikePattern
{
    public static bool Matches(string text, string pattern)
    {
        Rune[] characters = [.. text.EnumerateRunes()];
        bool[] reached = new bool[characters.Length + 1];
        reached[0] = true;
        foreach (Symbol symbol in Parse([.. pattern.EnumerateRunes()]))
        {
            reached = symbol.Wildcard is '*' or '&' or '$'
                ? PassRun(reached, characters, symbol)
                : PassOne(reached, characters, symbol);
        }

        return reached[^1];
    }

    /// <summary>A <c>!</c> or a backslash that ends the pattern stands for itself.</summary>
    private static IEnumerable<Symbol> Parse(Rune[] pattern)
    {
        int last = pattern.Length - 1;
        for (int next = 0; next <= last; next++)
        {
            bool isNegated = pattern[next].Value == '!' && next < last;
            if (isNegated)
            {
                next++;
            }

            bool isEscaped = pattern[next].Value == '\\' && next < last;
            if (isEscaped)
            {
                next++;
            }

            yield return new Symbol(pattern[next], isEscaped, isNegated);
        }
    }

    /// <summary>The positions after a symbol that stands for one character.</summary>
    private static bool[] PassOne(bool[] reached, Rune[] characters, Symbol symbol)
    {
        bool[] after = new bool[reached.Length];
        for (int position = 0; position < characters.Length; position++)
        {
            after[position + 1] = reached[position] && Fits(characters[position], symbol) != symbol.IsNegated;
        }

        return after;
    }

    /// <summary>
    /// The positions after a run: <c>*</c> ends anywhere, <c>&amp;</c> at the end of the text, and <c>$</c> at the end
    /// of the word.
    /// </summary>
    private static bool[] PassRun(bool[] reached, Rune[] characters, Symbol symbol)
    {
        bool[] after = new bool[reached.Length];
        bool isInRun = false;
        for (int position = 0; position < characters.Length; position++)
        {
            isInRun |= reached[position];
            bool endsWord = symbol.Wildcard == '$' && characters[position].Value == ' ';
            after[position] = isInRun && (symbol.Wildcard == '*' || endsWord);
            isInRun &= !endsWord;
        }

        after[^1] = isInRun || reached[^1];
        return after;
    }

    private static bool Fits(Rune character, Symbol symbol) =>
        symbol.Wildcard switch
        {
            '@' => Rune.IsLetter(character),
            '^' => Rune.IsUpper(character),
            '#' => Rune.IsDigit(character),
            '?' => true,
            _ => character == symbol.Character,
        };

    private readonly record struct Symbol(Rune Character, bool IsEscaped, bool IsNegated)
    {
        /// <summary>The character where it may have a special meaning.</summary>
        public int? Wildcard => IsEscaped ? null : Character.Value;
    }
}
