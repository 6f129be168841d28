using System.Globalization;
using System.Text;
using ExpressParser.Syntax;

namespace ExpressParser.Parsing;

/// <summary>
/// Splits text into tokens, without white space and remarks. What is no token becomes an invalid one, which no rule of
/// the grammar accepts.
/// </summary>
internal sealed class Tokenizer
{
    private const char ByteOrderMark = '\uFEFF';
    private const char DosEndOfFile = '\u001A';
    private const int DigitsPerEncodedCharacter = 8;
    private const int RemarkMarkLength = 2;

    // Built-in names and the words of the 2004 edition are left free, because published schemas use them as names.
    private static readonly HashSet<string> Keywords =
    [
        .. """
            ABSTRACT AGGREGATE ALIAS AND ANDOR ARRAY AS BAG BEGIN BINARY BOOLEAN BY CASE CONSTANT DERIVE DIV ELSE END
            END_ALIAS END_CASE END_CONSTANT END_ENTITY END_FUNCTION END_IF END_LOCAL END_PROCEDURE END_REPEAT END_RULE
            END_SCHEMA END_SUBTYPE_CONSTRAINT END_TYPE ENTITY ENUMERATION ESCAPE FOR FROM FUNCTION GENERIC IF IN
            INTEGER INVERSE LIKE LIST LOCAL LOGICAL MOD NOT NUMBER OF ONEOF OPTIONAL OR OTHERWISE PROCEDURE QUERY REAL
            REPEAT RETURN RULE SCHEMA SELECT SELF SET SKIP STRING SUBTYPE SUBTYPE_CONSTRAINT SUPERTYPE THEN TO TYPE
            UNIQUE UNTIL USE VAR WHERE WHILE XOR
            """.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries),
    ];

    private static readonly string[] Symbols =
    [
        ":<>:",
        ":=:",
        ":=",
        "<=",
        ">=",
        "<>",
        "<*",
        "**",
        "||",
        .. "()[]{},;:.\\+-*/=<>|?".Select(symbol => symbol.ToString()),
    ];

    private readonly string _text;
    private readonly List<Token> _tokens = [];
    private int _position;

    private Tokenizer(string text) => _text = text;

    public static Token[] Split(string text)
    {
        var tokenizer = new Tokenizer(text);
        while (tokenizer._position < text.Length)
        {
            tokenizer.ReadNext();
        }

        return [.. tokenizer._tokens, new Token(TokenKind.End, "", "", text.Length, text.Length)];
    }

    private static bool IsBit(char character) => character is '0' or '1';

    private char At(int position) => position < _text.Length ? _text[position] : '\0';

    private bool Has(string text, int position) => _text.AsSpan(position).StartsWith(text, StringComparison.Ordinal);

    private int Skip(int position, Func<char, bool> passes)
    {
        while (position < _text.Length && passes(_text[position]))
        {
            position++;
        }

        return position;
    }

    private int EndOfLine() => Skip(_position, next => next is not ('\n' or '\r'));

    private void Add(TokenKind kind, int end, string text, string key = "")
    {
        _tokens.Add(new Token(kind, text, key, _position, end));
        _position = end;
    }

    private void ReadNext()
    {
        char first = _text[_position];
        if (char.IsWhiteSpace(first) || first is ByteOrderMark or DosEndOfFile)
        {
            _position++;
        }
        else if (char.IsAsciiLetter(first))
        {
            ReadWord();
        }
        else if (char.IsAsciiDigit(first))
        {
            ReadNumber();
        }
        else if (Has("--", _position))
        {
            _position = EndOfLine();
        }
        else if (Has("(*", _position))
        {
            SkipRemark();
        }
        else if (first == '\'')
        {
            ReadString();
        }
        else if (first == '"')
        {
            ReadEncodedString();
        }
        else if (first == '%' && IsBit(At(_position + 1)))
        {
            int end = Skip(_position + 1, IsBit);
            Add(TokenKind.Binary, end, _text[(_position + 1)..end]);
        }
        else
        {
            ReadSymbol();
        }
    }

    private void ReadWord()
    {
        int end = Skip(_position, next => char.IsAsciiLetterOrDigit(next) || next == '_');
        string word = _text[_position..end];
        string key = word.ToUpperInvariant();
        Add(Keywords.Contains(key) ? TokenKind.Keyword : TokenKind.Word, end, word, key);
    }

    private void ReadSymbol()
    {
        foreach (string symbol in Symbols)
        {
            if (symbol[0] == _text[_position] && Has(symbol, _position))
            {
                Add(TokenKind.Symbol, _position + symbol.Length, symbol, symbol);
                return;
            }
        }

        char character = _text[_position];
        bool isPrintable = character is > ' ' and <= '~';
        string shown = isPrintable ? character.ToString() : FormattableString.Invariant($"U+{(int)character:X4}");
        Add(TokenKind.Invalid, _position + 1, $"the character {shown}");
    }

    private void ReadNumber()
    {
        int endOfDigits = Skip(_position, char.IsAsciiDigit);
        int end = SkipExponent(SkipFraction(endOfDigits));
        string text = _text[_position..end];
        if (!double.IsFinite(double.Parse(text, CultureInfo.InvariantCulture)))
        {
            Add(TokenKind.Invalid, end, "a number that is too large");
            return;
        }

        bool isInteger = end == endOfDigits && long.TryParse(text, CultureInfo.InvariantCulture, out _);
        Add(isInteger ? TokenKind.Integer : TokenKind.Real, end, text);
    }

    private int SkipFraction(int position) => At(position) == '.' ? Skip(position + 1, char.IsAsciiDigit) : position;

    private int SkipExponent(int position)
    {
        if (At(position) is not ('e' or 'E'))
        {
            return position;
        }

        int firstDigit = At(position + 1) is '+' or '-' ? position + 2 : position + 1;
        return char.IsAsciiDigit(At(firstDigit)) ? Skip(firstDigit, char.IsAsciiDigit) : position;
    }

    /// <summary>Passes a remark, and those that are nested in it.</summary>
    private void SkipRemark()
    {
        int position = _position + RemarkMarkLength;
        int depth = 1;
        while (depth > 0 && position < _text.Length)
        {
            if (Has("(*", position))
            {
                depth++;
                position += RemarkMarkLength;
            }
            else if (Has("*)", position))
            {
                depth--;
                position += RemarkMarkLength;
            }
            else
            {
                position++;
            }
        }

        if (depth > 0)
        {
            Add(TokenKind.Invalid, _position + RemarkMarkLength, "a remark that is never closed with *)");
        }

        _position = position;
    }

    private void ReadString()
    {
        if (FindClosingApostrophe() is not { } closer)
        {
            Add(TokenKind.Invalid, EndOfLine(), "a string that is never closed");
            return;
        }

        // A string that is broken across lines goes on after the next line's indentation.
        string[] lines = _text[(_position + 1)..closer].Split('\r', '\n');
        string joined = lines[0] + string.Concat(lines.Skip(1).Select(line => line.TrimStart()));
        Add(TokenKind.String, closer + 1, joined.Replace("''", "'", StringComparison.Ordinal));
    }

    private int? FindClosingApostrophe()
    {
        int closer = _text.IndexOf('\'', _position + 1);
        while (closer >= 0 && At(closer + 1) == '\'')
        {
            closer = _text.IndexOf('\'', closer + 2);
        }

        if (closer < 0)
        {
            return null;
        }

        // Published schemas do break long strings across lines, but a statement's end inside one means a lost
        // apostrophe.
        ReadOnlySpan<char> content = _text.AsSpan(_position..closer);
        bool holdsEndOfStatement =
            content.Contains(";\n", StringComparison.Ordinal) || content.Contains(";\r", StringComparison.Ordinal);
        return holdsEndOfStatement ? null : closer;
    }

    private void ReadEncodedString()
    {
        int endOfDigits = Skip(_position + 1, char.IsAsciiHexDigit);
        bool isClosed = At(endOfDigits) == '"';
        int end = isClosed ? endOfDigits + 1 : endOfDigits;
        string? text = isClosed ? Decode(_text[(_position + 1)..endOfDigits]) : null;
        if (text is null)
        {
            Add(TokenKind.Invalid, end, "an encoded string that is not groups of eight hexadecimal digits");
            return;
        }

        Add(TokenKind.String, end, text);
    }

    /// <summary>Null unless the digits are whole code points.</summary>
    private static string? Decode(string digits)
    {
        if (digits.Length % DigitsPerEncodedCharacter != 0)
        {
            return null;
        }

        var text = new StringBuilder();
        foreach (char[] group in digits.Chunk(DigitsPerEncodedCharacter))
        {
            uint codePoint = uint.Parse(group, NumberStyles.HexNumber, CultureInfo.InvariantCulture);
            if (!Rune.TryCreate(codePoint, out Rune rune))
            {
                return null;
            }

            text.Append(rune.ToString());
        }

        return text.ToString();
    }
}
