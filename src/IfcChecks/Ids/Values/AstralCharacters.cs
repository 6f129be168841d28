using System.Text;

namespace IfcCodegen.Checks.Ids.Values;

/// <summary>
/// XSD counts a character beyond U+FFFF as one, and .NET's patterns as two. So each is replaced by one lone surrogate,
/// which no sound text has: one of its own if the pattern names it, and else a common one.
/// </summary>
internal sealed class AstralCharacters
{
    private const char Unnamed = '\uD800';
    private const char LastSurrogate = '\uDFFF';

    private readonly Dictionary<Rune, char> _standIns = [];

    /// <summary>The stand-in for a character of the pattern.</summary>
    /// <exception cref="FormatException">There are no stand-ins left.</exception>
    public char Register(Rune character)
    {
        int free = Unnamed + 1 + _standIns.Count;
        if (free > LastSurrogate)
        {
            throw new FormatException("it names too many characters beyond U+FFFF");
        }

        _standIns.TryAdd(character, (char)free);
        return _standIns[character];
    }

    public string Replace(string text)
    {
        if (!text.AsSpan().ContainsAnyInRange(Unnamed, LastSurrogate))
        {
            return text;
        }

        var replaced = new StringBuilder(text.Length);
        foreach (Rune character in text.EnumerateRunes())
        {
            replaced.Append(character.IsBmp ? (char)character.Value : _standIns.GetValueOrDefault(character, Unnamed));
        }

        return replaced.ToString();
    }
}
