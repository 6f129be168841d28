namespace IfcCodegen.Geometry.Products;

/// <summary>
/// Maps a list on all cores, and yields the results in its order while working only a little way ahead of the caller.
/// </summary>
internal static class OrderedParallel
{
    private const int MaxBatchSize = 32;
    private const int BatchesAheadPerCore = 8;

    /// <summary>A short list is cut into enough batches to fill the window this often, so that no core idles.</summary>
    private const int MinWindowsPerList = 4;

    public static IEnumerable<TResult> Select<TSource, TResult>(
        IReadOnlyList<TSource> sources,
        Func<TSource, CancellationToken, TResult> map,
        CancellationToken cancellation
    )
    {
        int window = Environment.ProcessorCount * BatchesAheadPerCore;
        int batchSize = Math.Clamp(sources.Count / (window * MinWindowsPerList), 1, MaxBatchSize);
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        CancellationToken token = stop.Token;
        var running = new Queue<Task<TResult[]>>();
        try
        {
            int next = 0;
            while (next < sources.Count || running.Count > 0)
            {
                while (next < sources.Count && running.Count < window)
                {
                    int first = next;
                    running.Enqueue(Task.Run(() => MapBatch(first), CancellationToken.None));
                    next += batchSize;
                }

                foreach (TResult result in Await(running.Dequeue()))
                {
                    cancellation.ThrowIfCancellationRequested();
                    yield return result;
                }
            }
        }
        finally
        {
            // The caller may dispose of the source next, so no work may outlive the loop. Batches that are still
            // running were never asked for, so their results and failures are dropped.
            stop.Cancel();
            Task unwanted = Task.WhenAll(running);
            unwanted.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing).GetAwaiter().GetResult();
        }

        TResult[] MapBatch(int first)
        {
            var results = new TResult[Math.Min(batchSize, sources.Count - first)];
            for (int i = 0; i < results.Length; i++)
            {
                token.ThrowIfCancellationRequested();
                results[i] = map(sources[first + i], token);
            }

            return results;
        }

        TResult[] Await(Task<TResult[]> batch)
        {
            try
            {
                return batch.GetAwaiter().GetResult();
            }
            catch (OperationCanceledException) when (cancellation.IsCancellationRequested)
            {
                // The workers know only the linked token, and the caller only their own.
                throw new OperationCanceledException(cancellation);
            }
        }
    }
}
