using System.Globalization;
using System.Text;
using ExpressParser.Syntax;

namespace ExpressParser.Parsing;

/// <summary>Splits text into tokens, without white space and remarks. What is no token becomes an invalid one, which no rule of the grammar accepts.</summary>
internal sealed class Tokenizer
{
    // Built-in names and the words of the 2004 edition are left free, because published schemas use them as names.
    private static readonly HashSet<string> Keywords =
    [
        .. """
            ABSTRACT AGGREGATE ALIAS AND ANDOR ARRAY AS BAG BEGIN BINARY BOOLEAN BY CASE CONSTANT DERIVE DIV ELSE END END_ALIAS END_CASE
            END_CONSTANT END_ENTITY END_FUNCTION END_IF END_LOCAL END_PROCEDURE END_REPEAT END_RULE END_SCHEMA END_SUBTYPE_CONSTRAINT END_TYPE
            ENTITY ENUMERATION ESCAPE FOR FROM FUNCTION GENERIC IF IN INTEGER INVERSE LIKE LIST LOCAL LOGICAL MOD NOT NUMBER OF ONEOF OPTIONAL
            OR OTHERWISE PROCEDURE QUERY REAL REPEAT RETURN RULE SCHEMA SELECT SELF SET SKIP STRING SUBTYPE SUBTYPE_CONSTRAINT SUPERTYPE
            THEN TO TYPE UNIQUE UNTIL USE VAR WHERE WHILE XOR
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

    private void Add(TokenKind kind, int end, string text, string key = "")
    {
        _tokens.Add(new Token(kind, text, key, _position, end));
        _position = end;
    }

    private void ReadNext()
    {
        char first = _text[_position];
        if (char.IsWhiteSpace(first) || first is '\uFEFF' or '\u001A')
        {
            _position++;
        }
        else if (char.IsAsciiLetter(first))
        {
            string word = _text[_position..Skip(_position, next => char.IsAsciiLetterOrDigit(next) || next == '_')];
            string key = word.ToUpperInvariant();
            Add(Keywords.Contains(key) ? TokenKind.Keyword : TokenKind.Word, _position + word.Length, word, key);
        }
        else if (char.IsAsciiDigit(first))
        {
            ReadNumber();
        }
        else if (Has("--", _position))
        {
            _position = Skip(_position, next => next is not ('\n' or '\r'));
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
        else if (first == '%' && Skip(_position + 1, next => next is '0' or '1') is var end && end > _position + 1)
        {
            Add(TokenKind.Binary, end, _text[(_position + 1)..end]);
        }
        else
        {
            ReadSymbol();
        }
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
        Add(
            TokenKind.Invalid,
            _position + 1,
            character is > ' ' and <= '~'
                ? $"the character {character}"
                : FormattableString.Invariant($"the character U+{(int)character:X4}")
        );
    }

    private void ReadNumber()
    {
        int end = Skip(_position, char.IsAsciiDigit);
        int wholeEnd = end;
        end = At(end) == '.' ? Skip(end + 1, char.IsAsciiDigit) : end;
        int exponent = end + (At(end + 1) is '+' or '-' ? 2 : 1);
        end = At(end) is 'e' or 'E' && char.IsAsciiDigit(At(exponent)) ? Skip(exponent, char.IsAsciiDigit) : end;
        string text = _text[_position..end];
        bool isFinite = double.IsFinite(double.Parse(text, CultureInfo.InvariantCulture));
        bool isWhole = end == wholeEnd && long.TryParse(text, CultureInfo.InvariantCulture, out _);
        Add(
            !isFinite ? TokenKind.Invalid
                : isWhole ? TokenKind.Integer
                : TokenKind.Real,
            end,
            isFinite ? text : "a number that is too large"
        );
    }

    private void SkipRemark()
    {
        int position = _position + 2;
        for (int depth = 1; depth > 0; )
        {
            if (position >= _text.Length)
            {
                _tokens.Add(
                    new Token(TokenKind.Invalid, "a remark that is never closed with *)", "", _position, _position + 2)
                );
                break;
            }

            int change =
                Has("(*", position) ? 1
                : Has("*)", position) ? -1
                : 0;
            depth += change;
            position += change == 0 ? 1 : 2;
        }

        _position = position;
    }

    private void ReadString()
    {
        int end = _position;
        do
        {
            end = _text.IndexOf('\'', end + 1) + 1;
        } while (end > 0 && At(end) == '\'');

        // Published schemas do break long strings across lines, but a statement's end inside one means a lost apostrophe.
        string content = end == 0 ? "" : _text[(_position + 1)..(end - 1)];
        if (
            end == 0
            || content.Contains(";\n", StringComparison.Ordinal)
            || content.Contains(";\r", StringComparison.Ordinal)
        )
        {
            Add(
                TokenKind.Invalid,
                Skip(_position, next => next is not ('\n' or '\r')),
                "a string that is never closed"
            );
            return;
        }

        string joined = content.AsSpan().ContainsAny('\r', '\n')
            ? string.Concat(content.Split('\r', '\n').Select((line, index) => index == 0 ? line : line.TrimStart()))
            : content;
        Add(TokenKind.String, end, joined.Replace("''", "'", StringComparison.Ordinal));
    }

    private void ReadEncodedString()
    {
        const int Digits = 8;
        int end = Skip(_position + 1, char.IsAsciiHexDigit);
        var text = new StringBuilder();
        int next = _position + 1;
        for (
            ;
            next + Digits <= end
                && Rune.TryCreate(
                    uint.Parse(_text.AsSpan(next, Digits), NumberStyles.HexNumber, CultureInfo.InvariantCulture),
                    out Rune rune
                );
            next += Digits
        )
        {
            text.Append(rune.ToString());
        }

        bool isValid = next == end && At(end) == '"';
        Add(
            isValid ? TokenKind.String : TokenKind.Invalid,
            At(end) == '"' ? end + 1 : end,
            isValid ? text.ToString() : "an encoded string that is not groups of eight hexadecimal digits"
        );
    }
}
