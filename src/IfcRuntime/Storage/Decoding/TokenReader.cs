using System.Runtime.CompilerServices;
using System.Text;
using IfcCodegen.Primitives;
using IfcCodegen.Scanning;

namespace IfcCodegen.Storage;

/// <summary>Turns the tokens of one record into slots, and notes where they depart from Part 21.</summary>
internal ref struct TokenReader
{
    /// <summary>The slot that goes with a token which could not be read.</summary>
    public const ulong NoValue = 0;

    /// <summary>The longest string of Part 21, as the file has it, without its two apostrophes.</summary>
    public const int MaxStringBytes = 32_767;

    private readonly RecordStore _store;
    private readonly IdMap _ids;
    private readonly TapeWriter _writer;
    private readonly ReadOnlySpan<byte> _text;
    private readonly long _origin;
    private readonly List<SyntaxNote>? _notes;

    public TokenReader(
        RecordStore store,
        TapeWriter writer,
        ReadOnlySpan<byte> text,
        long origin,
        List<SyntaxNote>? notes
    )
    {
        _store = store;
        _ids = store.Ids;
        _writer = writer;
        _text = text;
        _origin = origin;
        _notes = notes;
    }

    public bool HasNotes { get; private set; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly bool TryReadReference(ref int position, out ulong slot)
    {
        int end = position + 1;
        long id = NumberReader.ReadDigits(_text, ref end, 0);
        if (NumberReader.IsSafeDigitCount(end - position - 1) && Lexer.IsSeparator(Lexer.At(_text, end)))
        {
            int row = _ids.RowOf(id);
            if (row >= 0)
            {
                slot = Slot.Make(Tag.Row, row);
                position = end;
                return true;
            }
        }

        // A tuple comes back, because passing the position by reference would keep it out of a register.
        (slot, position) = ReadUnusualReference(position);
        return slot != NoValue;
    }

    public bool TryReadString(ref int position, out ulong slot)
    {
        ReadOnlySpan<byte> text = _text;
        int start = position + 1;
        int end = start;
        while ((uint)end < (uint)text.Length && StandsForItself(text[end]))
        {
            end++;
        }

        int plainLength = Math.Min(end - start, Slot.IrregularString);
        bool isPlain = Lexer.At(text, end) == '\'' && Lexer.IsSeparator(Lexer.At(text, end + 1));
        if (!isPlain)
        {
            end = Lexer.StringEnd(text, start);
            plainLength = Slot.IrregularString;
            StringDecoder.Decode(text[start..end], _store.Source.FallbackEncoding, out StringDepartures departures);
            NoteDepartures(position, departures);
        }

        if (end - start > MaxStringBytes)
        {
            NoteLongString(position, end - start);
        }

        slot = Slot.FromString(_origin + start, plainLength);
        position = Math.Min(end + 1, text.Length);
        return end < text.Length;
    }

    /// <summary>Reads <c>.NAME.</c>, which is an item of an enumeration or a logical.</summary>
    public bool TryReadItem(ref int position, out ulong slot)
    {
        slot = NoValue;
        int start = position;
        position = Lexer.NextInToken(_text, position);
        int first = position;
        if (!Lexer.IsWordStart(Lexer.At(_text, first)))
        {
            return false;
        }

        int symbol = ReadSymbol(ref position, out bool isUpperCase);
        bool isOneLetter = position - first == 1;
        position = Lexer.NextInToken(_text, position - 1);
        if (Lexer.At(_text, position) != '.')
        {
            return false;
        }

        position++;
        if (!isUpperCase)
        {
            NoteLowerCase(start);
        }

        slot = (char)(_text[first] & ~Lexer.LowerCaseBit) switch
        {
            'T' when isOneLetter => Slot.Make(Tag.Logical, Logical.True.Rank),
            'F' when isOneLetter => Slot.Make(Tag.Logical, Logical.False.Rank),
            'U' when isOneLetter => Slot.Make(Tag.Logical, Logical.Unknown.Rank),
            _ => Slot.Make(Tag.Item, symbol),
        };
        return true;
    }

    /// <summary>Reads <c>"0F"</c>. Its digits are checked when it is first used.</summary>
    public readonly bool TryReadBinary(ref int position, out ulong slot)
    {
        int digitCount = _text[(position + 1)..].IndexOfAny("\",);"u8);
        if (digitCount < 0 || _text[position + 1 + digitCount] != '"')
        {
            slot = NoValue;
            return false;
        }

        int lengthWithQuotes = digitCount + 2;
        slot = _writer.Pair(Tag.Binary, (ulong)(_origin + position), (ulong)lengthWithQuotes);
        position += lengthWithQuotes;
        return true;
    }

    /// <summary>Reads <c>@12</c>, a value of another file, or <c>@NAME</c>, a constant.</summary>
    public readonly bool TryReadValueName(ref int position, out ulong slot)
    {
        int start = position;
        position++;
        long id = Lexer.ReadId(_text, ref position);
        if (id == Lexer.NotFound)
        {
            (slot, position) = ReadConstantName(start);
        }
        else
        {
            bool isDeclared = _store.Index.External.ValueIds.Contains(id);
            slot = isDeclared ? Invalid(start, position, InvalidCause.External) : NoValue;
        }

        return slot != NoValue;
    }

    /// <summary>A number that is not in strict form, is very large, or has blanks in or after it.</summary>
    public bool TryReadUnusualNumber(ref int position, out ulong slot)
    {
        int start = position;
        while (IsNumberPart(Lexer.At(_text, position)))
        {
            position++;
        }

        byte[] token = Lexer.WithoutLineBreaks(_text[start..position]);
        if (!token.AsSpan().ContainsAny(".Ee"u8))
        {
            bool isInteger = NumberReader.TryReadInteger(token, out long integer);
            slot = Slot.FitsPayload(integer)
                ? Slot.Make(Tag.Integer, integer)
                : _writer.Pair(Tag.LongInteger, (ulong)integer, 0);
            return isInteger;
        }

        if (!NumberReader.TryReadReal(token, out double real))
        {
            slot = NoValue;
            return false;
        }

        // The start of -1.#IND, which old C libraries print for NaN, is reported as part of an invalid value.
        bool isWholeToken = Lexer.At(_text, position) != '#';
        if (isWholeToken && !NumberReader.IsStrictReal(token))
        {
            const string Form = "a digit, then a point, and a capital E before any exponent";
            Warn(start, SyntaxRules.Number, $"The real {Encoding.ASCII.GetString(token)} should have {Form}.");
        }

        slot = Slot.FromReal(real);
        return true;
    }

    /// <summary>Reads an enumeration item or a type's keyword, and gives its number in the symbol table.</summary>
    public readonly int ReadSymbol(ref int position, out bool isUpperCase)
    {
        ReadOnlySpan<byte> text = _text;
        int start = position;
        int end = start + 1;
        while (Lexer.IsWordPart(Lexer.At(text, end)))
        {
            end++;
        }

        ReadOnlySpan<byte> spelling = text[start..end];
        if (Lexer.IsLineBreak(Lexer.At(text, end)))
        {
            end = start;
            Lexer.ReadWord(text, ref end);
            spelling = Lexer.WithoutLineBreaks(text[start..end]);
        }

        KeywordTable.Entry entry = _writer.Keywords.Find(spelling);
        position = end;
        isUpperCase = entry.IsUpperCase;
        return entry.Number;
    }

    public void ReadKeyword(ref int position)
    {
        int start = position;
        Lexer.ReadWord(_text, ref position);
        if (Lexer.HasLowerCase(_text[start..position]))
        {
            NoteLowerCase(start);
        }
    }

    /// <summary>Stores the offset of a text that is no value, and then its cause and its length in one slot.</summary>
    public readonly ulong Invalid(int start, int end, InvalidCause cause) =>
        _writer.Pair(Tag.Invalid, (ulong)(_origin + start), ((ulong)cause << 32) | (uint)(end - start));

    public void NoteLowerCase(int position)
    {
        // A file in lower case has this note on every record, so the message is made only where it is kept.
        string message = _notes is null ? "" : $"Keywords are upper case, unlike \"{Lexer.Excerpt(_text, position)}\".";
        Warn(position, SyntaxRules.LetterCase, message);
    }

    /// <summary>Keeps one note of each kind for a record.</summary>
    public void Note(
        int position,
        Severity severity,
        string rule,
        string message,
        FindingKind kind = FindingKind.Syntax
    )
    {
        HasNotes = true;
        if (_notes is not null && !HasNote(_notes, rule))
        {
            _notes.Add(new SyntaxNote(_origin + position, severity, rule, message, kind));
        }
    }

    private static bool HasNote(List<SyntaxNote> notes, string rule) => notes.Exists(note => note.Rule == rule);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool StandsForItself(byte value) =>
        value is >= (byte)' ' and <= (byte)'~' and not (byte)'\'' and not (byte)'\\';

    private static bool IsNumberPart(byte value) =>
        Lexer.IsDigit(value) || Lexer.IsLineBreak(value) || "+-.Ee"u8.Contains(value);

    private readonly (ulong Slot, int End) ReadUnusualReference(int start)
    {
        int end = start + 1;
        long id = Lexer.ReadId(_text, ref end);
        if (id == Lexer.NotFound)
        {
            return ReadConstantName(start);
        }

        int row = _ids.RowOf(id);
        if (row >= 0)
        {
            return (Slot.Make(Tag.Row, row), end);
        }

        _store.NoteMissingId(id);
        bool isExternal = _store.Index.External.InstanceIds.Contains(id);
        return (Invalid(start, end, isExternal ? InvalidCause.External : InvalidCause.MissingInstance), end);
    }

    /// <summary>The third edition lets <c>#NAME</c> and <c>@NAME</c> stand for constants of the schema.</summary>
    private readonly (ulong Slot, int End) ReadConstantName(int start)
    {
        int end = start + 1;
        if (!_store.Source.IsThirdEdition || !Lexer.IsLetter(Lexer.At(_text, end)))
        {
            return (NoValue, end);
        }

        Lexer.ReadWord(_text, ref end);
        return (Invalid(start, end, InvalidCause.External), end);
    }

    private void NoteLongString(int position, int length)
    {
        string message = FormattableString.Invariant($"A string has {length} bytes, and may have {MaxStringBytes}.");
        Warn(position, SyntaxRules.StringLength, message);
    }

    private void NoteDepartures(int position, StringDepartures departures)
    {
        if (DepartureMessages.OnEscapes(departures) is { } escapes)
        {
            Warn(position, SyntaxRules.Escape, escapes);
        }

        if (DepartureMessages.OnEncoding(departures, _store.Source) is { } encoding)
        {
            Warn(position, SyntaxRules.Encoding, encoding);
        }
    }

    private void Warn(int position, string rule, string message) => Note(position, Severity.Warning, rule, message);
}
