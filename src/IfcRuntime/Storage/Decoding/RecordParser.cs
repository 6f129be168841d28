using System.Runtime.CompilerServices;
using IfcCodegen.Metadata;
using IfcCodegen.Primitives;
using IfcCodegen.Scanning;

namespace IfcCodegen.Storage;

/// <summary>
/// Parses the lists of one record onto the tape. It never fails: what is no value becomes an invalid one, and parsing
/// goes on at the next comma.
/// </summary>
internal ref struct RecordParser
{
    private readonly RecordStore _store;
    private readonly TapeWriter _writer;
    private readonly ReadOnlySpan<byte> _text;
    private readonly long _origin;
    private TokenReader _tokens;
    private int _position;
    private bool _isTooDeep;

    /// <summary>Takes a list for notes only from a caller who wants more than <see cref="HasNotes"/>.</summary>
    public RecordParser(
        RecordStore store,
        TapeWriter writer,
        ReadOnlySpan<byte> text,
        long origin,
        List<SyntaxNote>? notes
    )
    {
        _store = store;
        _writer = writer;
        _text = text;
        _origin = origin;
        _tokens = new TokenReader(store, writer, text, origin, notes);
    }

    public readonly bool HasNotes => _tokens.HasNotes;

    public bool IsDamaged { get; private set; }

    public ulong ParseInstance(int row)
    {
        _position = Lexer.SkipBlank(_text, ChunkScanner.AfterName(_text));
        if (Lexer.At(_text, _position) == '(')
        {
            ulong values = ParseParts(_store.TypeOf(row));
            ExpectEnd();
            return values;
        }

        // The scanner has read the keyword, so its length is known unless it is written in an unusual way.
        int keywordEnd = _position + _store.Index.Keywords[_store.Index.Types[row]].Length;
        if (
            Lexer.At(_text, keywordEnd) == '('
            && !_text[_position..keywordEnd].ContainsAnyInRange((byte)'a', (byte)'z')
        )
        {
            _position = keywordEnd;
        }
        else
        {
            _tokens.ReadKeyword(ref _position);
        }

        return ParseArguments();
    }

    /// <summary>Parses <c>(a,b);</c>.</summary>
    public ulong ParseArguments()
    {
        ulong values = ParseOpenedList(1);
        ExpectEnd();
        return values;
    }

    private ulong ParseOpenedList(int depth)
    {
        _position = Lexer.SkipBlank(_text, _position);
        if (Lexer.At(_text, _position) == '(')
        {
            return ParseList(depth);
        }

        Damage("Expected an entity's name and (");
        return _writer.Close(Tag.TapeList, _writer.Height);
    }

    /// <summary>Joins the parts of a complex instance into one list. Where they do not fit the schema, each stays a list of its own.</summary>
    private ulong ParseParts(EntityType type)
    {
        var parts = new List<ulong>();
        _position++;
        while (!IsDamaged && Lexer.IsWordStart(Lexer.At(_text, _position = Lexer.SkipBlank(_text, _position))))
        {
            _tokens.ReadKeyword(ref _position);
            parts.Add(ParseOpenedList(1));
        }

        if (Lexer.At(_text, _position) == ')' && parts.Count > 0)
        {
            _position++;
        }
        else
        {
            Damage(parts.Count == 0 ? "Expected an entity's name" : "Expected an entity's name or )");
        }

        for (int part = 0; part < parts.Count && type.IsKnown && !IsDamaged; part++)
        {
            if (_store.Tape.Count(parts[part]) is var count && count != type.Shape.PartSizes[part])
            {
                IsDamaged = true;
                _tokens.Note(
                    0,
                    Severity.Error,
                    type.Supertypes[part].Name,
                    $"The part {type.Supertypes[part].Name} has {count} values, and the schema gives it {type.Shape.PartSizes[part]}.",
                    FindingKind.Attribute
                );
            }
        }

        int height = _writer.Height;
        foreach (ulong part in parts)
        {
            foreach (
                ulong slot in type.IsKnown && !IsDamaged ? _store.Tape.Slots(part) : new ReadOnlySpan<ulong>(in part)
            )
            {
                _writer.Push(slot);
            }
        }

        return _writer.Close(Tag.TapeList, height);
    }

    private ulong ParseList(int depth)
    {
        int height = _writer.Height;
        ReadOnlySpan<byte> text = _text;
        int position = Lexer.SkipBlank(text, _position + 1);
        bool isOpen = Lexer.At(text, position) != ')';
        while (isOpen)
        {
            int start = position;
            ulong slot;
            bool isValue = true;
            switch (Lexer.At(text, position))
            {
                case (byte)'#':
                    isValue = _tokens.TryReadReference(ref position, out slot);
                    break;
                case (byte)'$':
                    (slot, position) = (0, position + 1);
                    break;
                case >= (byte)'0' and <= (byte)'9' or (byte)'-':
                    isValue =
                        (slot = NumberReader.ReadStrict(text, ref position)) != 0
                        || _tokens.TryReadUnusualNumber(ref position, out slot);
                    break;
                default:
                    _position = position;
                    isValue = TryParseOther(depth, out slot) && !(_isTooDeep && depth == 1);
                    position = _position;
                    break;
            }

            if (!isValue || !NumberReader.IsSeparator(Lexer.At(text, position)))
            {
                _position = position;
                slot = Settle(start, isValue, slot, depth);
                position = _position;
            }

            _writer.Push(slot);
            isOpen = Lexer.At(text, position) == ',';
            position = isOpen ? Lexer.SkipBlank(text, position + 1) : position;
        }

        _position = position;
        if (Lexer.At(text, position) == ')')
        {
            _position++;
        }
        else
        {
            Damage("Expected )");
        }

        return _writer.Close(Tag.TapeList, height);
    }

    private bool TryParseOther(int depth, out ulong slot)
    {
        slot = 0;
        switch (Lexer.At(_text, _position))
        {
            case (byte)'\'':
                return _tokens.TryReadString(ref _position, out slot);
            case (byte)'(':
                slot = depth < _store.MaxNesting ? ParseList(depth + 1) : 0;
                return slot != 0;
            case (byte)'.' when !Lexer.IsDigit(Lexer.At(_text, _position + 1)):
                return _tokens.TryReadItem(ref _position, out slot);
            case (byte)'.' or (byte)'+':
                return _tokens.TryReadUnusualNumber(ref _position, out slot);
            case (byte)'*':
                (slot, _position) = (Slot.Make(Tag.Derived, 0), _position + 1);
                return true;
            case (byte)'"'
                when _text[(_position + 1)..].IndexOfAny("\",);"u8) is >= 0 and var length
                    && _text[_position + 1 + length] == '"':
                slot = _writer.Pair(Tag.Binary, (ulong)(_origin + _position), (ulong)length + 2);
                _position += length + 2;
                return true;
            case var first when Lexer.IsWordStart(first) && depth < _store.MaxNesting:
                return TryParseTyped(depth, out slot);
            default:
                return false;
        }
    }

    private bool TryParseTyped(int depth, out ulong slot)
    {
        slot = 0;
        int start = _position;
        int symbol = _tokens.ReadSymbol(ref _position, out bool isUpperCase);
        _position = Lexer.SkipBlank(_text, _position);
        if (Lexer.At(_text, _position) != '(' || ParseList(depth + 1) is var content && _store.Tape.Count(content) != 1)
        {
            return false;
        }

        if (!isUpperCase)
        {
            _tokens.NoteLowerCase(start);
        }

        slot = _writer.Pair(Tag.Typed, (ulong)symbol, _store.Tape.At(content, 0));
        return true;
    }

    /// <summary>For a value that no separator follows at once: passes blanks, or else makes all up to the next separator an invalid value.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private ulong Settle(int start, bool isValue, ulong slot, int depth)
    {
        _position = Lexer.SkipBlank(_text, _position);
        if (
            isValue && Lexer.At(_text, _position) is (byte)',' or (byte)')' or (byte)';'
            || (isValue && _position >= _text.Length)
        )
        {
            return slot;
        }

        int deepest = 0;
        int end = _position = start;
        for (int open = 0; (_position = Lexer.SkipBlank(_text, _position)) < _text.Length; end = _position)
        {
            byte next = _text[_position];
            if (next == ';' || (open == 0 && NumberReader.IsSeparator(next)))
            {
                break;
            }

            open +=
                next == '(' ? 1
                : next == ')' ? -1
                : 0;
            deepest = Math.Max(deepest, open);
            _position = Math.Min(_text.Length, (next == '\'' ? Lexer.StringEnd(_text, _position + 1) : _position) + 1);
        }

        // Nesting past the limit makes the whole attribute invalid, so that its finding names the limit.
        bool isTooDeep = _isTooDeep || (deepest > 0 && depth >= _store.MaxNesting);
        _isTooDeep = isTooDeep && depth > 1;
        return _tokens.Invalid(start, end, isTooDeep ? InvalidCause.NestedTooDeeply : InvalidCause.Malformed);
    }

    private void ExpectEnd()
    {
        // The scanner reports a missing semicolon.
        if (
            Lexer.At(_text, _position) != ';'
            && (_position = Lexer.SkipBlank(_text, _position)) < _text.Length
            && _text[_position] != ';'
        )
        {
            Damage("Expected ;");
        }
    }

    private void Damage(string expectation)
    {
        // The scanner reports a record that is cut short.
        if (!IsDamaged && _position < _text.Length)
        {
            _tokens.Note(
                _position,
                Severity.Error,
                SyntaxRules.Record,
                $"{expectation} but found \"{Lexer.Excerpt(_text, _position)}\"."
            );
        }

        IsDamaged = true;
    }
}
