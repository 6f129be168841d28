using System.Runtime.CompilerServices;
using IfcCodegen.Primitives;
using IfcCodegen.Scanning;

namespace IfcCodegen.Storage;

/// <summary>
/// Parses onto the tape a record that is written the usual way, with nothing to be noted. It gives up on any other,
/// which is then parsed by <see cref="RecordParser"/>. Both make the same values.
/// </summary>
internal sealed class StrictParser(RecordStore store, TapeWriter writer)
{
    /// <summary>What any method here gives for text that it leaves to the general parser.</summary>
    public const ulong GivenUp = (ulong)Tag.Invalid << Slot.PayloadBits;

    private readonly RecordIndex _index = store.Index;
    private readonly SourceText _source = store.Source;
    private readonly IdMap _ids = store.Ids;
    private readonly int _maxNesting = store.MaxNesting;

    /// <summary>The offset of the record in the file.</summary>
    private long _origin;

    /// <summary>Where the last method stopped. They keep the position in a local meanwhile, for a register's sake.</summary>
    private int _position;

    /// <summary>The list of a record's values, or <see cref="GivenUp"/>.</summary>
    [MethodImpl(Jit.OptimizeAtOnce)]
    public ulong Parse(int row)
    {
        _origin = _index.Offsets[row];
        long end = row + 1 < store.SourceRows ? _index.Offsets[row + 1] : _source.Length;

        // With some bytes to spare, the last token is read as quickly as the others.
        ReadOnlySpan<byte> text = _source.Between(_origin, Math.Min(end + EightBytes.Count, _source.Length));
        int opening = FindOpening(text, _index.UsualKeywordLengths[_index.Types[row]]);
        if (opening == Lexer.NotFound)
        {
            return GivenUp;
        }

        TapeWriter.Mark start = writer.Here;
        ulong values = ParseList(text, opening + 1, depth: 1);
        if (values != GivenUp && Lexer.At(text, _position) == ';' && _origin + _position < end)
        {
            return values;
        }

        writer.Rewind(start);
        return GivenUp;
    }

    /// <summary>The position of the parenthesis in <c>#12=NAME(</c> or <c>#12= NAME(</c>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int FindOpening(ReadOnlySpan<byte> text, int keywordLength)
    {
        int position = 1;
        int digitCount;
        do
        {
            digitCount = EightBytes.CountBefore(EightBytes.MarkNonDigits(EightBytes.At(text, position)));
            position += digitCount;
        } while (digitCount == EightBytes.Count);

        if (keywordLength == RecordIndex.UnusualKeyword || Lexer.At(text, position) != '=')
        {
            return Lexer.NotFound;
        }

        int keyword = Lexer.At(text, position + 1) == ' ' ? position + 2 : position + 1;
        bool isUsual = Lexer.IsLetter(Lexer.At(text, keyword)) && Lexer.At(text, keyword + keywordLength) == '(';
        return isUsual ? keyword + keywordLength : Lexer.NotFound;
    }

    /// <summary>Parses from after an opening parenthesis to after the closing one.</summary>
    [MethodImpl(Jit.OptimizeAtOnce)]
    private ulong ParseList(ReadOnlySpan<byte> text, int position, int depth)
    {
        int height = writer.Height;
        byte separator = Lexer.At(text, position);
        if (separator == ')')
        {
            position++;
        }

        while (separator != ')')
        {
            ulong slot;
            byte first = Lexer.At(text, position);
            if (first == '#')
            {
                slot = ReadReference(text, ref position);
            }
            else if (first == '$')
            {
                slot = Slot.Make(Tag.Unset, 0);
                position++;
            }
            else
            {
                slot = ParseOther(text, position, depth);
                position = _position;
            }

            separator = Lexer.At(text, position);
            if (slot == GivenUp || !Lexer.IsSeparator(separator))
            {
                return GivenUp;
            }

            writer.Push(slot);
            position++;
            while (separator == ',' && Lexer.At(text, position) is (byte)' ' or (byte)'\n' or (byte)'\r')
            {
                position++;
            }
        }

        _position = position;
        return writer.Close(Tag.TapeList, height);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ulong ReadReference(ReadOnlySpan<byte> text, ref int position)
    {
        position++;
        int firstDigit = position;
        long id = NumberReader.ReadDigits(text, ref position, 0);
        int row = NumberReader.IsSafeDigitCount(position - firstDigit) ? _ids.RowOf(id) : -1;
        return row < 0 ? GivenUp : Slot.Make(Tag.Row, row);
    }

    /// <summary>Any value but a reference and <c>$</c>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ulong ParseOther(ReadOnlySpan<byte> text, int position, int depth)
    {
        byte first = Lexer.At(text, position);
        if (Lexer.IsDigit(first) || first == '-')
        {
            return ReadNumber(text, position);
        }

        if (first == '(')
        {
            return depth < _maxNesting ? ParseList(text, position + 1, depth + 1) : GivenUp;
        }

        return first == '\'' ? ReadString(text, position + 1) : ParseWord(text, position, depth);
    }

    [MethodImpl(MethodImplOptions.NoInlining | Jit.OptimizeAtOnce)]
    private ulong ReadNumber(ReadOnlySpan<byte> text, int position)
    {
        ulong slot = NumberReader.ReadStrict(text, ref position);
        _position = position;
        return slot == NumberReader.NotStrict ? GivenUp : slot;
    }

    [MethodImpl(MethodImplOptions.NoInlining | Jit.OptimizeAtOnce)]
    private ulong ReadString(ReadOnlySpan<byte> text, int start)
    {
        int end = EightBytes.NextSpecialInString(text, start);
        int plainLength = Math.Min(end - start, Slot.IrregularString);
        if (Lexer.At(text, end) != '\'' || Lexer.At(text, end + 1) == '\'')
        {
            end = StrictString.Read(text, end, [], out _);
            plainLength = Slot.IrregularString;
        }

        _position = end + 1;
        bool isSound = end != Lexer.NotFound && end - start <= TokenReader.MaxStringBytes;
        return isSound ? Slot.FromString(_origin + start, plainLength) : GivenUp;
    }

    /// <summary>Parses <c>*</c>, <c>.NAME.</c> or <c>KEYWORD(value)</c>.</summary>
    [MethodImpl(MethodImplOptions.NoInlining | Jit.OptimizeAtOnce)]
    private ulong ParseWord(ReadOnlySpan<byte> text, int position, int depth)
    {
        byte first = Lexer.At(text, position);
        if (first == '*')
        {
            _position = position + 1;
            return Slot.Make(Tag.Derived, 0);
        }

        bool isItem = first == '.';
        int start = isItem ? position + 1 : position;
        int end = EightBytes.NextPunctuation(text, start);
        _position = end + 1;
        if (end == start || Lexer.At(text, end) != (isItem ? '.' : '('))
        {
            return GivenUp;
        }

        if (isItem && end == start + 1)
        {
            return LogicalOf(text[start]);
        }

        // The general parser enters each word into the table when it first meets it.
        if (writer.Keywords.FindKnown(text[start..end]) is not { IsUpperCase: true } word)
        {
            return GivenUp;
        }

        return isItem ? Slot.Make(Tag.Item, word.Number) : ParseTyped(text, word.Number, depth);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong LogicalOf(byte letter) =>
        letter switch
        {
            (byte)'T' => Slot.Make(Tag.Logical, Logical.True.Rank),
            (byte)'F' => Slot.Make(Tag.Logical, Logical.False.Rank),
            (byte)'U' => Slot.Make(Tag.Logical, Logical.Unknown.Rank),
            _ => GivenUp,
        };

    /// <summary>Parses what follows <c>KEYWORD(</c>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ulong ParseTyped(ReadOnlySpan<byte> text, int symbol, int depth)
    {
        ulong content = depth < _maxNesting ? ParseOther(text, _position, depth + 1) : GivenUp;
        if (content == GivenUp || Lexer.At(text, _position) != ')')
        {
            return GivenUp;
        }

        _position++;
        return writer.Pair(Tag.Typed, (ulong)symbol, content);
    }
}
