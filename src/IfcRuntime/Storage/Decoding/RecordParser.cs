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
    /// <summary>The depth of the list that holds a record's attributes.</summary>
    private const int AttributeDepth = 1;

    private readonly RecordStore _store;
    private readonly TapeWriter _writer;
    private readonly ReadOnlySpan<byte> _text;
    private TokenReader _tokens;
    private int _position;

    /// <summary>Whether the attribute that is being parsed has nested past the limit somewhere.</summary>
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
        if (Lexer.At(_text, keywordEnd) == '(' && !Lexer.HasLowerCase(_text[_position..keywordEnd]))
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
        ulong values = ParseAttributes();
        ExpectEnd();
        return values;
    }

    private ulong ParseAttributes()
    {
        _position = Lexer.SkipBlank(_text, _position);
        if (Lexer.At(_text, _position) == '(')
        {
            return ParseList(AttributeDepth);
        }

        Damage("Expected an entity's name and (");
        return _writer.Close(Tag.TapeList, _writer.Height);
    }

    /// <summary>
    /// Joins the parts of a complex instance into one list. Where they do not fit the schema, each stays a list of its
    /// own.
    /// </summary>
    private ulong ParseParts(EntityType type)
    {
        List<ulong> parts = ParsePartLists();
        if (type.IsKnown && !IsDamaged)
        {
            CheckPartSizes(type, parts);
        }

        bool canJoin = type.IsKnown && !IsDamaged;
        int height = _writer.Height;
        foreach (ulong part in parts)
        {
            if (!canJoin)
            {
                _writer.Push(part);
                continue;
            }

            foreach (ulong slot in _store.Tape.Slots(part))
            {
                _writer.Push(slot);
            }
        }

        return _writer.Close(Tag.TapeList, height);
    }

    /// <summary>Parses <c>(A(a)B(b))</c> into a list of values for each part.</summary>
    private List<ulong> ParsePartLists()
    {
        var parts = new List<ulong>();
        _position++;
        while (!IsDamaged)
        {
            _position = Lexer.SkipBlank(_text, _position);
            if (!Lexer.IsWordStart(Lexer.At(_text, _position)))
            {
                break;
            }

            _tokens.ReadKeyword(ref _position);
            parts.Add(ParseAttributes());
        }

        if (Lexer.At(_text, _position) == ')' && parts.Count > 0)
        {
            _position++;
        }
        else
        {
            Damage(parts.Count == 0 ? "Expected an entity's name" : "Expected an entity's name or )");
        }

        return parts;
    }

    private void CheckPartSizes(EntityType type, List<ulong> parts)
    {
        for (int part = 0; part < parts.Count; part++)
        {
            int count = _store.Tape.Count(parts[part]);
            int declared = type.Shape.PartSizes[part];
            if (count != declared)
            {
                string name = type.Supertypes[part].Name;
                string message = $"The part {name} has {count} values, and the schema gives it {declared}.";
                _tokens.Note(0, Severity.Error, name, message, FindingKind.Attribute);
                IsDamaged = true;
                return;
            }
        }
    }

    /// <summary>
    /// The hottest loop of reading. It keeps the position in a local and handles the commonest values itself, and
    /// hands the position over in the field only where it calls another method of the parser.
    /// </summary>
    private ulong ParseList(int depth)
    {
        int height = _writer.Height;
        ReadOnlySpan<byte> text = _text;
        int position = Lexer.SkipBlank(text, _position + 1);
        bool hasMore = Lexer.At(text, position) != ')';
        while (hasMore)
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
                    slot = Slot.Make(Tag.Unset, 0);
                    position++;
                    break;
                case >= (byte)'0' and <= (byte)'9' or (byte)'-':
                    slot = NumberReader.ReadStrict(text, ref position);
                    if (slot == NumberReader.NotStrict)
                    {
                        isValue = _tokens.TryReadUnusualNumber(ref position, out slot);
                    }

                    break;
                default:
                    _position = position;
                    isValue = TryParseOther(depth, out slot);
                    position = _position;
                    if (_isTooDeep && depth == AttributeDepth)
                    {
                        isValue = false;
                    }

                    break;
            }

            if (!isValue || !Lexer.IsSeparator(Lexer.At(text, position)))
            {
                _position = position;
                slot = FinishValue(start, isValue, slot, depth);
                position = _position;
            }

            _writer.Push(slot);
            hasMore = Lexer.At(text, position) == ',';
            if (hasMore)
            {
                position = Lexer.SkipBlank(text, position + 1);
            }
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
        slot = TokenReader.NoValue;
        byte first = Lexer.At(_text, _position);
        switch (first)
        {
            case (byte)'\'':
                return _tokens.TryReadString(ref _position, out slot);
            case (byte)'(' when depth < _store.MaxNesting:
                slot = ParseList(depth + 1);
                return true;
            case (byte)'.' when !Lexer.IsDigit(Lexer.At(_text, _position + 1)):
                return _tokens.TryReadItem(ref _position, out slot);
            case (byte)'.' or (byte)'+':
                return _tokens.TryReadUnusualNumber(ref _position, out slot);
            case (byte)'*':
                slot = Slot.Make(Tag.Derived, 0);
                _position++;
                return true;
            case (byte)'"':
                return _tokens.TryReadBinary(ref _position, out slot);
            case (byte)'@':
                return _tokens.TryReadValueName(ref _position, out slot);
            default:
                return Lexer.IsWordStart(first) && depth < _store.MaxNesting && TryParseTyped(depth, out slot);
        }
    }

    /// <summary>Parses <c>KEYWORD(value)</c>.</summary>
    private bool TryParseTyped(int depth, out ulong slot)
    {
        slot = TokenReader.NoValue;
        int start = _position;
        int symbol = _tokens.ReadSymbol(ref _position, out bool isUpperCase);
        _position = Lexer.SkipBlank(_text, _position);
        if (Lexer.At(_text, _position) != '(')
        {
            return false;
        }

        ulong content = ParseList(depth + 1);
        if (_store.Tape.Count(content) != 1)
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

    /// <summary>
    /// For a value that no separator follows at once: passes blanks, or else makes all up to the next separator an
    /// invalid value.
    /// </summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private ulong FinishValue(int start, bool isValue, ulong slot, int depth)
    {
        _position = Lexer.SkipBlank(_text, _position);
        if (isValue && (IsAtRecordEnd() || Lexer.IsSeparator(_text[_position])))
        {
            return slot;
        }

        _position = start;
        int end = SkipToSeparator(out bool hasList);

        // Nesting past the limit makes the whole attribute invalid, so that its finding names the limit.
        bool isTooDeep = _isTooDeep || (hasList && depth >= _store.MaxNesting);
        _isTooDeep = isTooDeep && depth > AttributeDepth;
        return _tokens.Invalid(start, end, isTooDeep ? InvalidCause.NestedTooDeeply : InvalidCause.Malformed);
    }

    /// <summary>Passes whole strings and lists, and gives the position after the last byte that is not blank.</summary>
    private int SkipToSeparator(out bool hasList)
    {
        hasList = false;
        int openLists = 0;
        int end = _position;
        _position = Lexer.SkipBlank(_text, _position);
        while (!IsAtRecordEnd() && (openLists > 0 || !Lexer.IsSeparator(_text[_position])))
        {
            openLists += Lexer.NestingChange(_text[_position]);
            hasList |= openLists > 0;
            end = Lexer.AfterByteOrString(_text, _position);
            _position = Lexer.SkipBlank(_text, end);
        }

        return end;
    }

    /// <summary>The text may end without a semicolon, which the scanner has reported.</summary>
    private readonly bool IsAtRecordEnd() => _position >= _text.Length || _text[_position] == ';';

    private void ExpectEnd()
    {
        if (IsAtRecordEnd())
        {
            return;
        }

        _position = Lexer.SkipBlank(_text, _position);
        if (!IsAtRecordEnd())
        {
            Damage("Expected ;");
        }
    }

    private void Damage(string expectation)
    {
        // The scanner reports a record that is cut short.
        if (!IsDamaged && _position < _text.Length)
        {
            string message = $"{expectation} but found \"{Lexer.Excerpt(_text, _position)}\".";
            _tokens.Note(_position, Severity.Error, SyntaxRules.Record, message);
        }

        IsDamaged = true;
    }
}
