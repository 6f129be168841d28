namespace IfcCodegen.Reading;

/// <summary>The table that opening a file makes: the id, type and offset of each record, a row each, in the file's order.</summary>
internal sealed class RecordIndex(int capacity)
{
    public long[] Ids { get; private set; } = GC.AllocateUninitializedArray<long>(capacity);

    /// <summary>Indexes into <see cref="Keywords"/>.</summary>
    public int[] Types { get; private set; } = GC.AllocateUninitializedArray<int>(capacity);

    /// <summary>The offset of each record's <c>#</c>. Rows that were added after reading have none.</summary>
    public long[] Offsets { get; } = GC.AllocateUninitializedArray<long>(capacity);

    public int Count { get; set; }

    /// <summary>The distinct entity names, in upper case.</summary>
    public List<string> Keywords { get; } = [];

    public List<Statement> Statements { get; } = [];

    public List<SyntaxNote> Notes { get; } = [];

    public int Append(long id, int type)
    {
        if (Count == Ids.Length)
        {
            (long[] ids, int[] types) = (Ids, Types);
            int larger = Count + Math.Max(64, Count / 2);
            Array.Resize(ref ids, larger);
            Array.Resize(ref types, larger);
            (Ids, Types) = (ids, types);
        }

        Ids[Count] = id;
        Types[Count] = type;
        return Count++;
    }

    /// <summary>The number of rows that start before an offset. Only for use before any row is appended.</summary>
    public int RowsBefore(long offset) => Array.BinarySearch(Offsets, 0, Count, offset) is var found && found >= 0 ? found : ~found;
}
