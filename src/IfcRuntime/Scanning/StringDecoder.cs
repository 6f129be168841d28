using System.Buffers;
using System.Buffers.Text;
using System.Text;
using System.Text.Unicode;

namespace IfcCodegen.Scanning;

/// <summary>The ways in which a string departs from Part 21 while its meaning stays plain.</summary>
[Flags]
internal enum StringDepartures
{
    None = 0,
    BareBackslash = 1,
    RawUtf8 = 2,
    RawCodePage = 4,
    LowerCaseHex = 8,
    ControlCharacter = 16,
}

/// <summary>Decodes what stands between the apostrophes of a string.</summary>
internal ref struct StringDecoder
{
    private const int Windows1252 = 1252;
    private const int FirstIso8859 = 28591;

    /// <summary>The bytes that stand for themselves.</summary>
    private static readonly SearchValues<byte> Plain = SearchValues.Create(
        Enumerable
            .Range(' ', '~' - ' ' + 1)
            .Where(code => code is not ('\'' or '\\'))
            .Select(code => (byte)code)
            .ToArray()
    );

    private readonly ReadOnlySpan<byte> _text;
    private readonly StringBuilder _result;
    private int _position;
    private int _page;
    private StringDepartures _departures;

    private StringDecoder(ReadOnlySpan<byte> text)
    {
        _text = text;
        _result = new StringBuilder(text.Length);
    }

    public static string Decode(ReadOnlySpan<byte> content, Encoding? fallback, out StringDepartures departures)
    {
        if (content.ContainsAny((byte)'\r', (byte)'\n'))
        {
            content = Array.FindAll(content.ToArray(), value => !Lexer.IsLineBreak(value));
        }

        var decoder = new StringDecoder(content);
        string result = decoder.Run(Utf8.IsValid(content) ? Encoding.UTF8 : fallback ?? CodePage(Windows1252));
        departures = decoder._departures;
        return result;
    }

    private static Encoding CodePage(int number) =>
        CodePagesEncodingProvider.Instance.GetEncoding(number)
        ?? throw new NotSupportedException($"This platform lacks code page {number}.");

    private string Run(Encoding rawEncoding)
    {
        while (_position < _text.Length)
        {
            byte next = _text[_position];
            if (Plain.Contains(next))
            {
                ReadPlain();
            }
            else if (next >= 0x80)
            {
                ReadRaw(rawEncoding);
            }
            else if (next != '\\' || !TryReadDirective())
            {
                _departures |=
                    next == '\\' ? StringDepartures.BareBackslash
                    : next is < 0x20 or 0x7F ? StringDepartures.ControlCharacter
                    : 0;
                _result.Append((char)next);
                _position += next == '\'' && Lexer.At(_text, _position + 1) == '\'' ? 2 : 1;
            }
        }

        return _result.ToString();
    }

    private void ReadPlain()
    {
        Span<char> characters = stackalloc char[256];
        ReadOnlySpan<byte> run = _text.Slice(_position, Math.Min(characters.Length, _text.Length - _position));
        Ascii.ToUtf16(run.IndexOfAnyExcept(Plain) is >= 0 and var end ? run[..end] : run, characters, out int length);
        _result.Append(characters[..length]);
        _position += length;
    }

    private void ReadRaw(Encoding encoding)
    {
        bool isUtf8 = encoding.CodePage == Encoding.UTF8.CodePage;
        _departures |= isUtf8 ? StringDepartures.RawUtf8 : StringDepartures.RawCodePage;

        // In a multi-byte code page the second byte of a character may look like ASCII, even like a backslash.
        Decoder decoder = encoding.GetDecoder();
        Span<char> characters = stackalloc char[8];
        int count;
        do
        {
            count = decoder.GetChars(_text.Slice(_position++, 1), characters, flush: _position == _text.Length);
            _result.Append(characters[..count]);
        } while (_position < _text.Length && (count == 0 || _text[_position] >= 0x80));
    }

    private bool TryReadDirective()
    {
        ReadOnlySpan<byte> rest = _text[_position..];
        if (rest.StartsWith(@"\\"u8))
        {
            _result.Append('\\');
            _position += 2;
        }
        else if (rest.StartsWith(@"\S\"u8) && Lexer.At(rest, 3) is >= 0x20 and < 0x7F)
        {
            byte shifted = (byte)(rest[3] + 0x80);
            _result.Append(
                _page == 0 ? ((char)shifted).ToString() : CodePage(FirstIso8859 + _page).GetString([shifted])
            );

            // Apostrophes of the text come in pairs, so an odd one after this one is its double.
            int following =
                rest[3] != '\'' ? 0
                : rest[4..].IndexOfAnyExcept((byte)'\'') is >= 0 and var run ? run
                : rest.Length - 4;
            _position += 4 + (following % 2);
        }
        else if (
            rest.StartsWith(@"\P"u8)
            && Lexer.At(rest, 2) is >= (byte)'A' and <= (byte)'I'
            && Lexer.At(rest, 3) == '\\'
        )
        {
            _page = rest[2] - 'A';
            _position += 4;
        }
        else if (rest.StartsWith(@"\X\"u8) && rest.Length >= 5 && TryReadHex(rest.Slice(3, 2), out uint latin1))
        {
            _result.Append((char)latin1);
            _position += 5;
        }
        else
        {
            return (rest.StartsWith(@"\X2\"u8) && TryReadRun(rest[4..], 4))
                || (rest.StartsWith(@"\X4\"u8) && TryReadRun(rest[4..], 8));
        }

        return true;
    }

    private bool TryReadRun(ReadOnlySpan<byte> rest, int digits)
    {
        int length = rest.IndexOf((byte)'\\');
        if (length < 0 || length % digits != 0 || !rest[length..].StartsWith(@"\X0\"u8))
        {
            return false;
        }

        int lengthBefore = _result.Length;
        for (int start = 0; start < length; start += digits)
        {
            if (!TryReadHex(rest.Slice(start, digits), out uint code) || code > 0x10FFFF)
            {
                _result.Length = lengthBefore;
                return false;
            }

            _ = code <= char.MaxValue ? _result.Append((char)code) : _result.Append(char.ConvertFromUtf32((int)code));
        }

        _position += length + 8;
        return true;
    }

    private bool TryReadHex(ReadOnlySpan<byte> digits, out uint value)
    {
        bool isHex = Utf8Parser.TryParse(digits, out value, out int used, 'X') && used == digits.Length;
        _departures |= isHex && digits.ContainsAnyInRange((byte)'a', (byte)'f') ? StringDepartures.LowerCaseHex : 0;
        return isHex;
    }
}
