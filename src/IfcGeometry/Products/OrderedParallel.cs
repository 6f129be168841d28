namespace IfcCodegen.Geometry.Products;

/// <summary>Maps a list on all cores, and yields the results in its order while working only a little way ahead of the caller.</summary>
internal static class OrderedParallel
{
    private const int LargestBatch = 32;
    private const int BatchesAheadPerCore = 4;

    public static IEnumerable<TResult> Select<TSource, TResult>(
        IReadOnlyList<TSource> sources,
        Func<TSource, CancellationToken, TResult> map,
        CancellationToken cancellation
    )
    {
        int window = Environment.ProcessorCount * BatchesAheadPerCore;
        int batchSize = Math.Clamp(sources.Count / (window * 4), 1, LargestBatch);
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        CancellationToken token = stop.Token;
        var running = new Queue<Task<TResult[]>>();
        try
        {
            for (int next = 0; next < sources.Count || running.Count > 0; )
            {
                for (; next < sources.Count && running.Count < window; next += batchSize)
                {
                    int first = next;
                    running.Enqueue(Task.Run(() => MapBatch(first), CancellationToken.None));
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
            // The caller may dispose of the source next, so no work outlives the loop. Nobody wants these results any more.
            stop.Cancel();
            ((Task)Task.WhenAll(running))
                .ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing)
                .GetAwaiter()
                .GetResult();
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
