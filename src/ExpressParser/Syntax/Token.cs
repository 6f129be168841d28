namespace ExpressParser.Syntax;

internal enum TokenKind
{
    Word,
    Keyword,
    Symbol,
    Integer,
    Real,
    String,
    Binary,

    /// <summary>Text that is no token. <see cref="Token.Text"/> says why.</summary>
    Invalid,
    End,
}

/// <param name="Kind">What it is.</param>
/// <param name="Text">As it is spelled; for a string, its content.</param>
/// <param name="Key">A word in upper case, or a symbol; empty for a literal.</param>
/// <param name="Offset">Where it starts in the file.</param>
/// <param name="End">Where it ends.</param>
internal sealed record Token(TokenKind Kind, string Text, string Key, int Offset, int End)
{
    public override string ToString() => Text;
}
