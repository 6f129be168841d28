using System.Runtime.CompilerServices;
using IfcCodegen.Metadata;
using IfcCodegen.Model;
using IfcCodegen.Primitives;
using IfcCodegen.Scanning;

namespace IfcCodegen.Storage;

/// <summary>
/// The records of one model, which its views share. Each is decoded onto the tape on first use, and owned from its
/// first edit.
/// </summary>
internal sealed class RecordStore
{
    private const int IdleWriterCount = 64;

    private readonly TapeWriter?[] _idleWriters = new TapeWriter?[IdleWriterCount];

    /// <summary>Every record that has been owned, by its number. It only grows.</summary>
    private readonly List<OwnedRecord> _owned = [];
    private readonly List<OwnedRecord> _changed = [];
    private readonly Dictionary<int, OwnedRecord> _reverted = [];
    private readonly object _gate = new();

    /// <summary>The bits of a <see cref="RecordState"/> for each row.</summary>
    private ulong[]? _states;
    private IdMap? _ids;
    private long _largestMissingId;

    public RecordStore(SourceText source, RecordIndex index, StepSchema schema, string release, int maxNesting)
    {
        Source = source;
        Index = index;
        Schema = schema;
        Release = release;
        MaxNesting = maxNesting;
        SourceRows = index.Count;
        Rows = new RowSet(index);
        Symbols = new SymbolTable(schema);
        NativeView = new ModelView(this, schema);
        Views = new ViewSet(NativeView);
        Adopter = new InstanceAdopter(this);
    }

    public SourceText Source { get; }

    public RecordIndex Index { get; }

    public StepSchema Schema { get; }

    /// <summary>The release that the file names, for a partial schema's record orders.</summary>
    public string Release { get; }

    public int MaxNesting { get; }

    /// <summary>The rows below this were read from the source.</summary>
    public int SourceRows { get; }

    public RowSet Rows { get; }

    public Tape Tape { get; } = new();

    public SymbolTable Symbols { get; }

    public ViewSet Views { get; }

    /// <summary>The records in the schema that the file was read with.</summary>
    public ModelView NativeView { get; }

    public InstanceAdopter Adopter { get; }

    public IdMap Ids => _ids ?? IndexIds();

    /// <summary>The largest id that a decoded record refers to and no record has.</summary>
    public long LargestMissingId => _largestMissingId;

    /// <summary>The records that are new or edited.</summary>
    public IReadOnlyList<OwnedRecord> OwnedRecords => _changed;

    public Journal Journal { get; } = new();

    public bool IsDisposed { get; set; }

    /// <summary>The value at a position of a record, or unset where the record is shorter.</summary>
    [MethodImpl(Jit.InlineOrOptimize)]
    public StepValue ValueAt(int row, int position, ExpressType? type)
    {
        RecordState state = StateOf(row);
        if (state.Status == RecordStatus.OneList)
        {
            return position == 0 ? new StepValue(this, type, state.Bits) : default;
        }

        if (state.Status == RecordStatus.Owned)
        {
            return OwnedValueAt(state, position);
        }

        return position < Tape.Count(state.Run) ? ValueOf(Tape.At(state.Run, position), type) : default;
    }

    /// <summary>The entity of a record in the schema that the file was read with.</summary>
    public EntityType TypeOf(int row) => NativeView.Layouts.OfRow(row).Type;

    public int ValueCount(int row) => OwnedAt(row)?.Values.Length ?? SlotsOf(row).Length;

    /// <summary>The slots of a record that has not been edited.</summary>
    [MethodImpl(Jit.InlineOrOptimize)]
    public ReadOnlySpan<ulong> SlotsOf(int row)
    {
        RecordState state = StateOf(row);
        return state.Status == RecordStatus.OneList ? new ReadOnlySpan<ulong>(_states, row, 1) : Tape.Slots(state.Run);
    }

    /// <summary>Whether a record is on the tape, with no fault of syntax.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool IsClean(int row) => StateOf(row).Status is RecordStatus.Clean or RecordStatus.OneList;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public OwnedRecord? OwnedAt(int row)
    {
        if (_owned.Count == 0)
        {
            return null;
        }

        var state = new RecordState(_states![row]);
        return state.Status == RecordStatus.Owned ? _owned[state.OwnedNumber] : null;
    }

    /// <summary>
    /// Whether the record's structure is broken, so that its values cannot be trusted to stand where they belong.
    /// </summary>
    public bool IsDamaged(int row) => StateOf(row).Status == RecordStatus.Damaged;

    /// <summary>Whether writing the record from its values would keep all of it.</summary>
    public bool IsWhole(int row) => !IsDamaged(row) && TypeOf(row) is not { IsComplex: true, IsKnown: false };

    [MethodImpl(Jit.InlineOrOptimize)]
    public StepValue ValueOf(ulong slot, ExpressType? type) =>
        Slot.TagOf(slot) is <= Tag.TapeList or >= Tag.Real
            ? new StepValue(this, type, slot)
            : SlotUnpacker.Unpack(this, slot, type);

    /// <summary>
    /// What is wrong with a record's syntax. Few records have anything, so it is worked out again here and not kept.
    /// </summary>
    public List<SyntaxNote>? NotesOf(int row)
    {
        if (StateOf(row).Status is not (RecordStatus.Noted or RecordStatus.Damaged))
        {
            return null;
        }

        var notes = new List<SyntaxNote>();
        TapeWriter writer = BorrowWriter();
        ParseInGeneral(row, notes, writer);
        GiveBack(writer);
        return notes;
    }

    /// <summary>The text of a record, up to the next one.</summary>
    [MethodImpl(Jit.InlineOrOptimize)]
    public ReadOnlySpan<byte> TextFrom(int row)
    {
        long next = row + 1 < SourceRows ? Index.Offsets[row + 1] : Source.Length;
        return Source.Between(Index.Offsets[row], next);
    }

    /// <summary>The offset at which the scanner took a record to end.</summary>
    public long EndOf(int row)
    {
        ReadOnlySpan<byte> text = TextFrom(row);
        int end = StatementEnd.Find(text, ChunkScanner.AfterName(text), out _);
        return Index.Offsets[row] + text[..end].TrimEnd(" \t\r\n"u8).Length;
    }

    /// <summary>The bytes of a record as the file has it.</summary>
    public ReadOnlySpan<byte> SourceOf(int row) => Source.Between(Index.Offsets[row], EndOf(row));

    /// <summary>The row of the source that starts at an offset, or -1.</summary>
    public int RowStartingAt(long offset)
    {
        int row = Index.Offsets.CountBelow(offset, SourceRows);
        return row < SourceRows && Index.Offsets[row] == offset ? row : -1;
    }

    public long? LineOf(int row) => row < SourceRows ? Source.Lines.LineAt(Index.Offsets[row]) : null;

    public long? ColumnOf(int row) => row < SourceRows ? Source.Lines.ColumnAt(Index.Offsets[row]) : null;

    /// <summary>Makes a row's values those of an owned record, which is written anew on saving.</summary>
    public void Own(int row, OwnedRecord record)
    {
        ulong[] states = _states ?? AllocateStates();
        if (row >= states.Length)
        {
            Array.Resize(ref states, Index.Capacity);
            _states = states;
        }

        var before = new RecordState(states[row]);
        states[row] = RecordState.Owned(_owned.Count).Bits;
        _owned.Add(record);
        _changed.Add(record);
        record.Store = this;
        record.Row = row;
        Journal.Note(() => Disown(record, before));
    }

    /// <summary>
    /// The record that a row had before all its edits were undone. Its values equal those on the tape, and a later edit
    /// takes it up again, so that the lists which were handed out meanwhile stay the attribute's.
    /// </summary>
    public OwnedRecord? RevertedAt(int row) => _reverted.GetValueOrDefault(row);

    public void ThrowIfDisposed() => ObjectDisposedException.ThrowIf(IsDisposed, typeof(StepModel));

    /// <summary>The number of instances by the exact name of their entity.</summary>
    public Dictionary<string, int> CountByEntity()
    {
        int[] census = Rows.Census();
        var counts = new Dictionary<string, int>(StringComparer.OrdinalIgnoreCase);
        for (int type = 0; type < census.Length; type++)
        {
            if (census[type] > 0)
            {
                string name = Schema.EntityNamed(Index.Keywords[type]).Name;
                counts[name] = counts.GetValueOrDefault(name) + census[type];
            }
        }

        return counts;
    }

    public TapeWriter NewWriter() => new(this);

    /// <summary>Decodes the rows from one up to another with the caller's writer, which is cheaper than on first use.</summary>
    [MethodImpl(Jit.OptimizeAtOnce)]
    public void Decode(int start, int end, TapeWriter writer)
    {
        ulong[] states = _states ?? AllocateStates();
        for (int row = start; row < end; row++)
        {
            if (states[row] == 0)
            {
                Interlocked.CompareExchange(ref states[row], Parse(row, writer).Bits, 0);
            }
        }
    }

    public void NoteMissingId(long id)
    {
        lock (_gate)
        {
            _largestMissingId = Math.Max(_largestMissingId, id);
        }
    }

    /// <summary>Whether a record's values are at hand, on the tape or since it is new or edited.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool HasValues(int row) => _states is { } states && Volatile.Read(ref states[row]) != 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private RecordState StateOf(int row)
    {
        ulong[]? states = _states;
        if (states is not null)
        {
            ulong bits = Volatile.Read(ref states[row]);
            if (bits != 0)
            {
                return new RecordState(bits);
            }
        }

        return DecodeOnFirstUse(row);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private StepValue OwnedValueAt(RecordState state, int position)
    {
        StepValue[] values = _owned[state.OwnedNumber].Values;
        return position < values.Length ? values[position] : default;
    }

    [MethodImpl(MethodImplOptions.NoInlining | Jit.OptimizeAtOnce)]
    private RecordState DecodeOnFirstUse(int row)
    {
        ulong[] states = _states ?? AllocateStates();
        TapeWriter writer = BorrowWriter();

        // Of two threads that decode the same record, the first wins, so that a list has one address.
        Interlocked.CompareExchange(ref states[row], Parse(row, writer).Bits, 0);
        GiveBack(writer);
        return new RecordState(states[row]);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private TapeWriter BorrowWriter() => Interlocked.Exchange(ref IdleWriter(), null) ?? NewWriter();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void GiveBack(TapeWriter writer) => Volatile.Write(ref IdleWriter(), writer);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ref TapeWriter? IdleWriter() => ref _idleWriters[Environment.CurrentManagedThreadId % IdleWriterCount];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private RecordState Parse(int row, TapeWriter writer)
    {
        ulong values = writer.StrictParser.Parse(row);
        if (values == StrictParser.GivenUp)
        {
            return ParseInGeneral(row, null, writer);
        }

        ulong first = Tape.Count(values) == 1 ? Tape.At(values, 0) : default;
        if (Slot.TagOf(first) != Tag.TapeList)
        {
            return RecordState.OnTape(RecordStatus.Clean, values);
        }

        writer.DropLastSlot();
        return RecordState.OnTape(RecordStatus.OneList, first);
    }

    private RecordState ParseInGeneral(int row, List<SyntaxNote>? notes, TapeWriter writer)
    {
        var parser = new RecordParser(this, writer, TextFrom(row), Index.Offsets[row], notes);
        ulong values = parser.ParseInstance(row);
        if (parser.IsDamaged)
        {
            // The text went on to the next record, and the damage may have taken in a marker on the way.
            notes?.Clear();
            parser = new RecordParser(this, writer, SourceOf(row), Index.Offsets[row], notes);
            values = parser.ParseInstance(row);
        }

        if (parser.IsDamaged)
        {
            return RecordState.OnTape(RecordStatus.Damaged, values);
        }

        return RecordState.OnTape(parser.HasNotes ? RecordStatus.Noted : RecordStatus.Clean, values);
    }

    /// <summary>Undoing runs in reverse, so the record is the one that was owned last.</summary>
    private void Disown(OwnedRecord record, RecordState before)
    {
        _changed.RemoveAt(_changed.Count - 1);
        if (record.Row < SourceRows)
        {
            _states![record.Row] = before.Bits;
            _reverted[record.Row] = record;
        }
    }

    private ulong[] AllocateStates()
    {
        lock (_gate)
        {
            return _states ??= new ulong[Index.Count];
        }
    }

    private IdMap IndexIds()
    {
        lock (_gate)
        {
            return _ids ??= new IdMap(Index);
        }
    }
}
