using System.Runtime.CompilerServices;
using System.Text;
using IfcCodegen.Primitives;
using IfcCodegen.Scanning;

namespace IfcCodegen.Storage;

/// <summary>Turns the tokens of one record into slots, and notes where they depart from Part 21.</summary>
internal ref struct TokenReader
{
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
        const int SafeDigits = 18;
        int end = position + 1;
        long id = NumberReader.ReadDigits(_text, ref end, 0);
        if (
            (uint)(end - position - 2) < SafeDigits
            && NumberReader.IsSeparator(Lexer.At(_text, end))
            && _ids.RowOf(id) is >= 0 and var row
        )
        {
            (slot, position) = (Slot.Make(Tag.Row, row), end);
            return true;
        }

        (slot, position) = ReadUnusualReference(position);
        return slot != 0;
    }

    public bool TryReadString(ref int position, out ulong slot)
    {
        ReadOnlySpan<byte> text = _text;
        int start = position + 1;
        int end = start;
        while ((uint)end < (uint)text.Length && text[end] is >= 0x20 and < 0x7F and not (byte)'\'' and not (byte)'\\')
        {
            end++;
        }

        int length = Math.Min(end - start, Slot.IrregularString);
        if (Lexer.At(text, end) != '\'' || !NumberReader.IsSeparator(Lexer.At(text, end + 1)))
        {
            (end, length) = (Lexer.StringEnd(text, start), Slot.IrregularString);
            StringDecoder.Decode(text[start..end], _store.Source.FallbackEncoding, out StringDepartures departures);
            NoteDepartures(position, departures);
        }

        slot = Slot.FromString(_origin + start, length);
        position = Math.Min(end + 1, text.Length);
        return end < text.Length;
    }

    public bool TryReadItem(ref int position, out ulong slot)
    {
        slot = 0;
        int start = position;
        position = Lexer.NextInToken(_text, position);
        int first = position;
        if (!Lexer.IsWordStart(Lexer.At(_text, first)))
        {
            return false;
        }

        int symbol = ReadSymbol(ref position, out bool isUpperCase);
        int length = position - first;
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

        int truth = length == 1 ? "FUT"u8.IndexOf((byte)(_text[first] & ~0x20)) : -1;
        slot = truth >= 0 ? Slot.Make(Tag.Logical, truth - 1) : Slot.Make(Tag.Item, symbol);
        return true;
    }

    /// <summary>A number that is not in strict form, is very large, or has blanks in or after it.</summary>
    public bool TryReadUnusualNumber(ref int position, out ulong slot)
    {
        int start = position;
        while (
            Lexer.At(_text, position) is var next
            && (Lexer.IsDigit(next) || Lexer.IsLineBreak(next) || "+-.Ee"u8.Contains(next))
        )
        {
            position++;
        }

        byte[] token = Array.FindAll(_text[start..position].ToArray(), value => !Lexer.IsLineBreak(value));
        if (!token.AsSpan().ContainsAny(".Ee"u8))
        {
            bool fits = NumberReader.TryReadInteger(token, out long integer);
            slot = Slot.FitsPayload(integer)
                ? Slot.Make(Tag.Integer, integer)
                : _writer.Pair(Tag.LongInteger, (ulong)integer, 0);
            return fits;
        }

        bool isReal = NumberReader.TryReadReal(token, out double real);
        slot = isReal ? Slot.FromReal(real) : 0;
        if (isReal && !NumberReader.IsStrictReal(token) && Lexer.At(_text, position) != '#')
        {
            Note(
                start,
                Severity.Warning,
                SyntaxRules.Number,
                $"The real {Encoding.ASCII.GetString(token)} should have a digit, then a point, and a capital E before any exponent."
            );
        }

        return isReal;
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
            spelling = Array.FindAll(text[start..end].ToArray(), value => !Lexer.IsLineBreak(value));
        }

        KeywordTable.Entry entry = _writer.Keywords.Find(spelling);
        (position, isUpperCase) = (end, entry.IsUpperCase);
        return entry.Number;
    }

    public void ReadKeyword(ref int position)
    {
        int start = position;
        Lexer.ReadWord(_text, ref position);
        if (_text[start..position].ContainsAnyInRange((byte)'a', (byte)'z'))
        {
            NoteLowerCase(start);
        }
    }

    public readonly ulong Invalid(int start, int end, InvalidCause cause) =>
        _writer.Pair(Tag.Invalid, (ulong)(_origin + start), ((ulong)cause << 32) | (uint)(end - start));

    public void NoteLowerCase(int position) =>
        Note(
            position,
            Severity.Warning,
            SyntaxRules.LetterCase,
            _notes is null ? "" : $"Keywords are upper case, unlike \"{Lexer.Excerpt(_text, position)}\"."
        );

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

    private readonly (ulong Slot, int End) ReadUnusualReference(int start)
    {
        int end = start + 1;
        long id = Lexer.ReadId(_text, ref end);
        if (id < 0)
        {
            return (0, end);
        }

        if (_ids.RowOf(id) is >= 0 and var row)
        {
            return (Slot.Make(Tag.Row, row), end);
        }

        _store.NoteMissingId(id);
        return (Invalid(start, end, InvalidCause.MissingInstance), end);
    }

    private void NoteDepartures(int position, StringDepartures departures)
    {
        if (departures.HasFlag(StringDepartures.BareBackslash))
        {
            Note(
                position,
                Severity.Warning,
                SyntaxRules.Escape,
                @"A string has a backslash that starts no valid escape. It is read as itself; write \\ for one."
            );
        }
        else if (departures.HasFlag(StringDepartures.LowerCaseHex))
        {
            Note(
                position,
                Severity.Warning,
                SyntaxRules.Escape,
                "A string has an escape with lower-case hexadecimal digits."
            );
        }

        if (departures.HasFlag(StringDepartures.RawCodePage))
        {
            string encoding = _store.Source.FallbackEncoding?.WebName ?? "windows-1252";
            Note(
                position,
                Severity.Warning,
                SyntaxRules.Encoding,
                $@"A string has bytes that are neither ASCII nor UTF-8. They are read as {encoding}; write them with \X2\."
            );
        }
        else if (departures.HasFlag(StringDepartures.RawUtf8) && !_store.Source.AllowsUtf8)
        {
            Note(
                position,
                Severity.Warning,
                SyntaxRules.Encoding,
                @"A string has characters beyond ASCII. They are read as UTF-8; write them with \X2\."
            );
        }
        else if (departures.HasFlag(StringDepartures.ControlCharacter))
        {
            Note(
                position,
                Severity.Warning,
                SyntaxRules.Encoding,
                @"A string has a control character. Write it with \X\."
            );
        }
    }
}
