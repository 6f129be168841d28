using System.Runtime.CompilerServices;
using IfcCodegen.Primitives;

namespace IfcCodegen.Storage;

/// <summary>Lists the rows that values refer to, through nested aggregates, once for each time they do.</summary>
internal static class References
{
    [MethodImpl(Jit.OptimizeAtOnce)]
    public static void InRecord(RecordStore store, int row, List<int> targets)
    {
        if (store.OwnedAt(row) is not { } record)
        {
            InSlots(store.Tape, store.SlotsOf(row), targets);
            return;
        }

        foreach (StepValue value in record.Values)
        {
            InValue(value, targets);
        }
    }

    [MethodImpl(Jit.OptimizeAtOnce)]
    public static void InValue(in StepValue value, List<int> targets)
    {
        if (value.TryGetRow(out _, out int row))
        {
            targets.Add(row);
        }
        else if (value.Tag == Tag.TapeList)
        {
            InSlots(value.Store.Tape, value.Store.Tape.Slots(value.Bits), targets);
        }
        else if (value.IsAggregate)
        {
            for (int i = 0; i < value.Length; i++)
            {
                InValue(value.ElementAt(i), targets);
            }
        }
    }

    [MethodImpl(Jit.OptimizeAtOnce)]
    private static void InSlots(Tape tape, ReadOnlySpan<ulong> slots, List<int> targets)
    {
        foreach (ulong slot in slots)
        {
            switch (Slot.TagOf(slot))
            {
                case Tag.Row:
                    targets.Add((int)slot);
                    break;
                case Tag.TapeList:
                    InSlots(tape, tape.Slots(slot), targets);
                    break;
                case Tag.Typed:
                    InSlots(tape, tape.Slots(slot)[1..], targets);
                    break;
            }
        }
    }
}
