namespace IfcCodegen.Buildings;

/// <summary>The spellings of true and false that people type, and that spreadsheets write in their languages.</summary>
internal static class TruthWords
{
    private static readonly HashSet<string> TrueWords = Words(
        "true .t. yes wahr ja vrai oui verdadero sí verdadeiro sim vero waar sant sann sand tosi prawda pravda истина"
    );

    private static readonly HashSet<string> FalseWords = Words(
        "false .f. no falsch nein faux non falso não onwaar nee falskt usann falsk epätosi fałsz nepravda ложь"
    );

    /// <summary>Spellings that mean a truth value only where one is expected.</summary>
    private static readonly HashSet<string> TrueSigns = Words("1 t y si on");
    private static readonly HashSet<string> FalseSigns = Words("0 f n off");
    private static readonly HashSet<string> UnknownWords = Words("unknown .u. u");

    /// <summary>Whether text is a truth value wherever it stands.</summary>
    public static bool IsWord(string text) => TrueWords.Contains(text) || FalseWords.Contains(text);

    /// <summary>A <see cref="bool"/>, <see cref="Logical.Unknown"/>, or null for other text.</summary>
    public static object? Parse(string text)
    {
        if (TrueWords.Contains(text) || TrueSigns.Contains(text))
        {
            return true;
        }

        if (FalseWords.Contains(text) || FalseSigns.Contains(text))
        {
            return false;
        }

        return UnknownWords.Contains(text) ? (object)Logical.Unknown : null;
    }

    private static HashSet<string> Words(string words) => new(words.Split(' '), StringComparer.OrdinalIgnoreCase);
}
