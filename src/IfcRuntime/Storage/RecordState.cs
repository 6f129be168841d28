using IfcCodegen.Primitives;

namespace IfcCodegen.Storage;

/// <summary>Where a record's values are, and what decoding found.</summary>
internal enum RecordStatus
{
    Undecoded,

    /// <summary>On the tape, with no fault of syntax.</summary>
    Clean,

    /// <summary>On the tape, with faults of syntax that leave each value in its place.</summary>
    Noted,

    /// <summary>On the tape, but its structure is broken.</summary>
    Damaged,

    /// <summary>New or edited, and so in an <see cref="OwnedRecord"/>.</summary>
    Owned,

    /// <summary>
    /// As <see cref="Clean"/>, for a record whose only value is a list, as is that of a point, a loop or a face. The
    /// state is that list's slot, which saves one on the tape and a read of memory.
    /// </summary>
    OneList = Tag.TapeList,
}

/// <summary>A record's status and the place of its values in one word, which threads can exchange atomically.</summary>
internal readonly struct RecordState(ulong bits)
{
    public ulong Bits => bits;

    public RecordStatus Status => (RecordStatus)(bits >> Slot.PayloadBits);

    /// <summary>
    /// For a record on the tape but not <see cref="RecordStatus.OneList"/>, its run of slots. The tape looks only at the
    /// bits of the address.
    /// </summary>
    public ulong Run => bits;

    /// <summary>For an owned record, its number in the store.</summary>
    public int OwnedNumber => (int)bits;

    public static RecordState OnTape(RecordStatus status, ulong run) => Of(status, Slot.Payload(run));

    public static RecordState Owned(int number) => Of(RecordStatus.Owned, number);

    private static RecordState Of(RecordStatus status, long place) =>
        new(((ulong)status << Slot.PayloadBits) | (ulong)place);
}
