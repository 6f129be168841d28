using IfcCodegen.Primitives;

namespace IfcCodegen.Storage;

/// <summary>Follows references from row to row, without making an object for any.</summary>
internal static class Reachability
{
    /// <summary>The rows that are no starts and that no start leads to, in order.</summary>
    public static int[] RowsBeyond(RecordStore store, int[] starts)
    {
        int rowCount = store.Index.Count;
        ulong[] isReached = BitSet.Create(rowCount);
        foreach (int start in starts)
        {
            BitSet.Add(isReached, start);
        }

        // Most references lead back in the file, so one sweep from its end reads most records in the order in which
        // they lie in memory. Only a row that the sweep has passed is followed at once.
        List<int> targets = [];
        for (int row = rowCount - 1; row >= 0; row--)
        {
            if (BitSet.Contains(isReached, row))
            {
                Follow(store, row, isReached, targets);
            }
        }

        int beyondCount = 0;
        for (int row = 0; row < rowCount; row++)
        {
            beyondCount += IsBeyond(row) ? 1 : 0;
        }

        int[] beyond = new int[beyondCount];
        int filled = 0;
        for (int row = 0; filled < beyondCount; row++)
        {
            if (IsBeyond(row))
            {
                beyond[filled] = row;
                filled++;
            }
        }

        return beyond;

        bool IsBeyond(int row) => !BitSet.Contains(isReached, row) && !store.Rows.IsRemoved(row);
    }

    /// <summary>Marks what a row refers to, and all that follows from the later rows among those.</summary>
    private static void Follow(RecordStore store, int row, ulong[] isReached, List<int> targets)
    {
        References.InRecord(store, row, targets);
        while (targets.Count > 0)
        {
            int target = targets[^1];
            targets.RemoveAt(targets.Count - 1);
            if (BitSet.Contains(isReached, target))
            {
                continue;
            }

            BitSet.Add(isReached, target);
            if (target > row)
            {
                References.InRecord(store, target, targets);
            }
        }
    }
}
