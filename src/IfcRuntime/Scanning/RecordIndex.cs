using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using IfcCodegen.Primitives;

namespace IfcCodegen.Scanning;

/// <summary>
/// The table that opening a file makes: the id, type and offset of each record, a row each, in the file's order.
/// </summary>
internal sealed class RecordIndex
{
    /// <summary>The entry in <see cref="UsualKeywordLengths"/> of a keyword that has no one length.</summary>
    public const int UnusualKeyword = -1;

    /// <summary>
    /// The room to spare when the table grows. What is never written to costs no memory; moving does.
    /// </summary>
    private const double GrowthFactor = 1.5;
    private const int MinSpareRows = 64;

    public NumberColumn Ids { get; } = new();

    /// <summary>Indexes into <see cref="Keywords"/>.</summary>
    public int[] Types { get; private set; } = [];

    /// <summary>The offset of each record's <c>#</c>. Rows that were added after reading have none.</summary>
    public NumberColumn Offsets { get; } = new();

    public int Count { get; set; }

    /// <summary>The number of rows that there is room for.</summary>
    public int Capacity => Types.Length;

    /// <summary>The distinct entity names, in upper case.</summary>
    public List<string> Keywords { get; } = [];

    /// <summary>
    /// The length of each keyword of the source, if all its records spell it in capitals with the parenthesis next.
    /// </summary>
    public List<int> UsualKeywordLengths { get; } = [];

    public List<Statement> Statements { get; } = [];

    public List<SyntaxNote> Notes { get; } = [];

    public ReferenceSection External { get; } = new();

    /// <summary>The offset of the first string whose code page has to be guessed.</summary>
    public long? FirstCodePageString { get; set; }

    /// <param name="scanned">The next rows of the file.</param>
    /// <param name="types">The type for each of their keyword numbers.</param>
    /// <param name="partScanned">
    /// How much of the file lies behind, from which the size of the whole table is guessed.
    /// </param>
    [MethodImpl(Jit.OptimizeAtOnce)]
    public void AddScanned(List<ScannedRow> scanned, int[] types, double partScanned)
    {
        long needed = (long)Count + scanned.Count;
        if (needed > Capacity)
        {
            Grow(needed, partScanned < 1 ? needed / partScanned * GrowthFactor : needed);
        }

        NumberColumn ids = Ids;
        NumberColumn offsets = Offsets;
        int[] rowTypes = Types;
        int row = Count;
        foreach (ref readonly ScannedRow record in CollectionsMarshal.AsSpan(scanned))
        {
            ids.SetNext(row, record.Id);
            offsets.SetNext(row, record.Offset);
            rowTypes[row] = types[record.Keyword];
            row++;
        }

        Count = row;
    }

    public int Append(long id, int type)
    {
        if (Count == Capacity)
        {
            Grow(Count + 1L, MinSpareRows + (Count * GrowthFactor));
        }

        Ids.SetNext(Count, id);
        Types[Count] = type;
        return Count++;
    }

    /// <summary>The number of rows that start before an offset. Only for use before any row is appended.</summary>
    public int RowsBefore(long offset) => Offsets.CountBelow(offset, Count);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void Grow(long needed, double wanted)
    {
        if (needed > Array.MaxLength)
        {
            throw new StepFormatException($"A model holds at most {Array.MaxLength} instances.");
        }

        int capacity = (int)Math.Clamp(wanted, needed, Array.MaxLength);
        Ids.Grow(capacity, Count);
        Offsets.Grow(capacity, Count);
        int[] types = GC.AllocateUninitializedArray<int>(capacity);
        Array.Copy(Types, types, Count);
        Types = types;
    }
}
