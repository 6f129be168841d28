using System.Runtime.CompilerServices;
using IfcCodegen.Primitives;
using IfcCodegen.Scanning;

namespace IfcCodegen.Storage;

/// <summary>
/// Reads one attribute straight from a record's text, and leaves nothing on the tape. It knows only plain values:
/// references, numbers, <c>$</c>, <c>.T.</c> and <c>.F.</c>, in strict form. For all else the caller decodes the record.
/// </summary>
internal static class PlainValueReader
{
    /// <summary>The slot for any text that is not a plain value. No plain value has it.</summary>
    public const ulong NotPlain = (ulong)Tag.Invalid << Slot.PayloadBits;

    /// <summary>A list that is an attribute lies within the record's own parentheses.</summary>
    private const int NestingOfList = 2;

    /// <summary>
    /// The text from an attribute's value on. It is empty for a record that is decoded or edited, and unless all
    /// before it is plain.
    /// </summary>
    [MethodImpl(Jit.OptimizeAtOnce)]
    public static ReadOnlySpan<byte> TextOf(RecordStore store, int row, int position)
    {
        if (row >= store.SourceRows || store.HasValues(row) || store.MaxNesting < NestingOfList)
        {
            return default;
        }

        ReadOnlySpan<byte> text = store.TextFrom(row);
        int next = 1;
        while (Lexer.IsDigit(Lexer.At(text, next)))
        {
            next++;
        }

        if (Lexer.At(text, next) != '=')
        {
            return default;
        }

        // The scanner has read the keyword, so its length is known unless it is written in an unusual way.
        next = AfterSpace(text, next + 1);
        int keywordEnd = next + store.Index.Keywords[store.Index.Types[row]].Length;
        if (!Lexer.IsWordPart(Lexer.At(text, next)) || Lexer.At(text, keywordEnd) != '(')
        {
            return default;
        }

        next = keywordEnd + 1;
        for (int skipped = 0; skipped < position; skipped++)
        {
            ulong slot = Read(store, text, ref next);
            if (slot == NotPlain || text[next] != ',')
            {
                return default;
            }

            next = AfterSpace(text, next + 1);
        }

        return text[next..];
    }

    /// <summary>Reads a plain value that a separator follows, and leaves the position at that separator.</summary>
    [MethodImpl(Jit.OptimizeAtOnce)]
    public static ulong Read(RecordStore store, ReadOnlySpan<byte> text, ref int position)
    {
        byte first = Lexer.At(text, position);
        int end = position + 1;
        ulong slot = NotPlain;
        if (first == '#')
        {
            long id = NumberReader.ReadDigits(text, ref end, 0);
            int row = NumberReader.IsSafeDigitCount(end - position - 1) ? store.Ids.RowOf(id) : -1;
            slot = row >= 0 ? Slot.Make(Tag.Row, row) : NotPlain;
        }
        else if (Lexer.IsDigit(first) || first == '-')
        {
            end = position;
            ulong number = NumberReader.ReadStrict(text, ref end);
            slot = number == NumberReader.NotStrict ? NotPlain : number;
        }
        else if (first == '$')
        {
            slot = Slot.Make(Tag.Unset, 0);
        }
        else if (first == '.' && Lexer.At(text, end) is (byte)'T' or (byte)'F' && Lexer.At(text, end + 1) == '.')
        {
            Logical truth = text[end] == 'T';
            slot = Slot.Make(Tag.Logical, truth.Rank);
            end += "T.".Length;
        }

        position = end;
        return Lexer.IsSeparator(Lexer.At(text, end)) ? slot : NotPlain;
    }

    /// <summary>Many exporters write one space after an equals sign or a comma.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int AfterSpace(ReadOnlySpan<byte> text, int position) =>
        Lexer.At(text, position) == ' ' ? position + 1 : position;
}
