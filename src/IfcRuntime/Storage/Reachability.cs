namespace IfcCodegen.Storage;

/// <summary>Follows references from row to row, without making an object for any.</summary>
internal static class Reachability
{
    /// <summary>The rows that are no starts and that no start leads to, in order.</summary>
    public static int[] RowsBeyond(RecordStore store, int[] starts)
    {
        bool[] isReached = new bool[store.Index.Count];
        List<int> pending = [.. starts];
        while (pending.Count > 0)
        {
            int row = pending[^1];
            pending.RemoveAt(pending.Count - 1);
            if (!isReached[row])
            {
                isReached[row] = true;
                References.InRecord(store, row, pending);
            }
        }

        return Array.FindAll(store.Rows.All(), row => !isReached[row]);
    }
}
