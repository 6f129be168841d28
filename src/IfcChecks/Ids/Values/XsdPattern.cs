using System.Text.RegularExpressions;

namespace IfcCodegen.Checks.Ids.Values;

/// <summary>
/// A pattern of XML Schema, matched in linear time. Only one with huge counts, whose automaton .NET will not build, is
/// matched by backtracking, and is given up for good when a match takes too long.
/// </summary>
internal sealed class XsdPattern
{
    private static readonly TimeSpan MaxMatchTime = TimeSpan.FromSeconds(2);

    private readonly AstralCharacters _astral = new();
    private readonly Lazy<Regex> _matcher;
    private volatile bool _isGivenUp;

    /// <exception cref="FormatException">It is no pattern of XSD.</exception>
    public XsdPattern(string text)
    {
        Text = text;
        string translated = new PatternTranslator(text, _astral).Translate();
        Regex backtracking = RegexEngine.Backtracking(translated, MaxMatchTime);

        // An automaton is costly to build, and most patterns of a large IDS never meet a value.
        _matcher = new Lazy<Regex>(() => RegexEngine.LinearIfPossible(backtracking));
    }

    public string Text { get; }

    /// <exception cref="UndecidedException">The pattern takes too long.</exception>
    public bool IsMatch(string text)
    {
        if (_isGivenUp)
        {
            throw TooSlow(null);
        }

        try
        {
            return _matcher.Value.IsMatch(_astral.Replace(text));
        }
        catch (RegexMatchTimeoutException timeout)
        {
            _isGivenUp = true;
            throw TooSlow(timeout);
        }
    }

    private UndecidedException TooSlow(Exception? cause) =>
        new($"The pattern {Quoting.Quote(Text)} takes too long to match.", cause);
}
