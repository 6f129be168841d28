using System.Buffers;
using System.Buffers.Text;
using System.Text;
using System.Text.Unicode;

namespace IfcCodegen.Scanning;

/// <summary>Decodes what stands between the apostrophes of a string.</summary>
internal ref struct StringDecoder
{
    private const int Windows1252 = 1252;

    /// <summary>The code page of ISO 8859-1, which those of its other parts follow in order.</summary>
    private const int FirstIso8859 = 28591;
    private const byte FirstBeyondAscii = 0x80;
    private const int MaxCodePoint = 0x10FFFF;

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
    private readonly bool _readsPrintDirectives;
    private int _position;

    /// <summary>The part of ISO 8859 that <c>\S\</c> refers to, counted from zero.</summary>
    private int _page;
    private StringDepartures _departures;
    private bool _hasPrintDirective;
    private bool _hasSurrogateCode;

    private StringDecoder(ReadOnlySpan<byte> text, bool readsPrintDirectives)
    {
        _text = text;
        _readsPrintDirectives = readsPrintDirectives;
        _result = new StringBuilder(text.Length);
    }

    /// <summary>The guess for strings that are not UTF-8.</summary>
    public static Encoding DefaultCodePage => CodePage(Windows1252);

    public static string Decode(ReadOnlySpan<byte> content, Encoding? fallback, out StringDepartures departures)
    {
        if (content.ContainsAny((byte)'\r', (byte)'\n'))
        {
            content = Lexer.WithoutLineBreaks(content);
        }

        Encoding rawEncoding = Utf8.IsValid(content) ? Encoding.UTF8 : fallback ?? DefaultCodePage;
        var decoder = new StringDecoder(content, readsPrintDirectives: true);
        string result = decoder.Run(rawEncoding);

        // A writer that does not double its backslashes, as in 'D:\plans\N\1', means a folder and no directive.
        if (decoder._hasPrintDirective && decoder._departures.HasFlag(StringDepartures.BareBackslash))
        {
            decoder = new StringDecoder(content, readsPrintDirectives: false);
            result = decoder.Run(rawEncoding);
        }

        departures = decoder._departures;
        if (decoder._hasSurrogateCode && HasLoneSurrogate(result))
        {
            departures |= StringDepartures.LoneSurrogate;
        }

        return result;
    }

    private static bool HasLoneSurrogate(ReadOnlySpan<char> text)
    {
        while (!text.IsEmpty)
        {
            OperationStatus status = Rune.DecodeFromUtf16(text, out _, out int length);
            if (status != OperationStatus.Done)
            {
                return true;
            }

            text = text[length..];
        }

        return false;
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
            else if (next >= FirstBeyondAscii)
            {
                ReadRaw(rawEncoding);
            }
            else if (next == '\\')
            {
                ReadBackslash();
            }
            else if (next == '\'')
            {
                bool isDoubled = Lexer.At(_text, _position + 1) == '\'';
                Take('\'', isDoubled ? 2 : 1);
            }
            else
            {
                _departures |= StringDepartures.ControlCharacter;
                Take((char)next, 1);
            }
        }

        return _result.ToString();
    }

    /// <summary>Adds a character, and passes the bytes that stood for it.</summary>
    private void Take(char character, int byteCount)
    {
        _result.Append(character);
        _position += byteCount;
    }

    private void ReadPlain()
    {
        const int MaxRunLength = 256;
        Span<char> characters = stackalloc char[MaxRunLength];
        ReadOnlySpan<byte> run = _text.Slice(_position, Math.Min(MaxRunLength, _text.Length - _position));
        int end = run.IndexOfAnyExcept(Plain);
        Ascii.ToUtf16(end < 0 ? run : run[..end], characters, out int length);
        _result.Append(characters[..length]);
        _position += length;
    }

    private void ReadRaw(Encoding encoding)
    {
        const int MaxCharactersPerByte = 8;
        bool isUtf8 = encoding.CodePage == Encoding.UTF8.CodePage;
        _departures |= isUtf8 ? StringDepartures.RawUtf8 : StringDepartures.RawCodePage;

        // In a multi-byte code page the second byte of a character may look like ASCII, even like a backslash.
        Decoder decoder = encoding.GetDecoder();
        Span<char> characters = stackalloc char[MaxCharactersPerByte];
        bool isInsideCharacter;
        do
        {
            ReadOnlySpan<byte> next = _text.Slice(_position, 1);
            _position++;
            int count = decoder.GetChars(next, characters, flush: _position == _text.Length);
            _result.Append(characters[..count]);
            isInsideCharacter = count == 0;
        } while (_position < _text.Length && (isInsideCharacter || _text[_position] >= FirstBeyondAscii));
    }

    private void ReadBackslash()
    {
        ReadOnlySpan<byte> rest = _text[_position..];
        bool isDirective = true;
        switch (rest)
        {
            case [_, (byte)'\\', ..]:
                Take('\\', 2);
                break;
            case [_, (byte)'S', (byte)'\\', >= (byte)' ' and <= (byte)'~', ..]:
                ReadShifted(rest[3], rest[4..]);
                break;
            case [_, (byte)'P', >= (byte)'A' and <= (byte)'I', (byte)'\\', ..]:
                _page = rest[2] - 'A';
                _position += @"\PA\".Length;
                break;
            case [_, (byte)'X', (byte)'\\', _, _, ..]:
                isDirective = TryReadLatin1(rest[3..5]);
                break;
            case [_, (byte)'X', (byte)'2', (byte)'\\', ..]:
                isDirective = TryReadRun(rest[4..], digitsPerCode: 4);
                break;
            case [_, (byte)'X', (byte)'4', (byte)'\\', ..]:
                isDirective = TryReadRun(rest[4..], digitsPerCode: 8);
                break;
            case var _ when _readsPrintDirectives && Lexer.IsPrintDirective(rest):
                _hasPrintDirective = true;
                _position += @"\N\".Length;
                break;
            default:
                isDirective = false;
                break;
        }

        if (!isDirective)
        {
            _departures |= StringDepartures.BareBackslash;
            Take('\\', 1);
        }
    }

    /// <summary>Reads <c>\S\c</c>, which is the character 128 places after c in the current part of ISO 8859.</summary>
    private void ReadShifted(byte character, ReadOnlySpan<byte> after)
    {
        byte shifted = (byte)(character + FirstBeyondAscii);
        _result.Append(_page == 0 ? ((char)shifted).ToString() : CodePage(FirstIso8859 + _page).GetString([shifted]));
        _position += @"\S\c".Length;

        // Apostrophes of the text come in pairs, so an odd one after this one is its double.
        int apostrophesAfter = after.Length - after.TrimStart((byte)'\'').Length;
        if (character == '\'' && apostrophesAfter % 2 == 1)
        {
            _position++;
        }
    }

    /// <summary>Reads <c>\X\hh</c>.</summary>
    private bool TryReadLatin1(ReadOnlySpan<byte> digits)
    {
        bool isHex = TryReadHex(digits, out uint code);
        if (isHex)
        {
            Take((char)code, @"\X\hh".Length);
        }

        return isHex;
    }

    /// <summary>Reads the codes after <c>\X2\</c> or <c>\X4\</c>, and the <c>\X0\</c> that ends them.</summary>
    private bool TryReadRun(ReadOnlySpan<byte> rest, int digitsPerCode)
    {
        int length = rest.IndexOf((byte)'\\');
        if (length < 0 || length % digitsPerCode != 0 || !rest[length..].StartsWith(@"\X0\"u8))
        {
            return false;
        }

        int lengthBefore = _result.Length;
        for (int start = 0; start < length; start += digitsPerCode)
        {
            bool isHex = TryReadHex(rest.Slice(start, digitsPerCode), out uint code);
            if (!isHex || code > MaxCodePoint)
            {
                _result.Length = lengthBefore;
                return false;
            }

            if (code <= char.MaxValue)
            {
                _hasSurrogateCode |= char.IsSurrogate((char)code);
                _result.Append((char)code);
            }
            else
            {
                _result.Append(char.ConvertFromUtf32((int)code));
            }
        }

        _position += @"\X2\".Length + length + @"\X0\".Length;
        return true;
    }

    private bool TryReadHex(ReadOnlySpan<byte> digits, out uint value)
    {
        bool isHex = Utf8Parser.TryParse(digits, out value, out int used, 'X') && used == digits.Length;
        if (isHex && Lexer.HasLowerCase(digits))
        {
            _departures |= StringDepartures.LowerCaseHex;
        }

        return isHex;
    }
}
