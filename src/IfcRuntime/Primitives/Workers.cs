using System.Runtime.ExceptionServices;

namespace IfcCodegen.Primitives;

/// <summary>
/// Runs numbered jobs on several threads, lowest first. The threads are its own, so that the depth a rule can
/// reach does not depend on the caller's stack.
/// </summary>
/// <param name="MaxThreads">Null for one on each core.</param>
/// <param name="Cancellation">Tested before each job.</param>
/// <param name="Progress">Told the part of the jobs that is done, in rising order.</param>
internal sealed record Workers(int? MaxThreads, CancellationToken Cancellation, Action<double>? Progress = null)
{
    private const int DeepStackBytes = 128 << 20;

    public bool NeedsDeepStack { get; init; }

    public static int? CheckThreadCount(int? value) =>
        value is null or > 0
            ? value
            : throw new ArgumentOutOfRangeException(nameof(value), value, "At least one thread is needed.");

    /// <summary>The same workers for a stage that makes up a part of the whole progress.</summary>
    public Workers Stage(double from, double to) =>
        Progress is { } report ? this with { Progress = part => report(from + (part * (to - from))) } : this;

    public void Run(int jobCount, Action<int> job) => Run(jobCount, () => job);

    /// <summary>Each thread calls <paramref name="createWorker"/> once, for a worker with state of its own.</summary>
    public void Run(int jobCount, Func<Action<int>> createWorker)
    {
        object gate = new();
        int taken = 0;
        int done = 0;
        ExceptionDispatchInfo? failure = null;

        void Work()
        {
            try
            {
                Action<int> worker = createWorker();
                for (
                    int job;
                    Volatile.Read(ref failure) is null && (job = Interlocked.Increment(ref taken) - 1) < jobCount;

                )
                {
                    Cancellation.ThrowIfCancellationRequested();
                    worker(job);
                    if (Progress is not null)
                    {
                        lock (gate)
                        {
                            Progress(++done / (double)jobCount);
                        }
                    }
                }
            }
            catch (Exception exception)
            {
                Interlocked.CompareExchange(ref failure, ExceptionDispatchInfo.Capture(exception), null);
            }
        }

        int threadCount = Math.Min(jobCount, MaxThreads ?? Environment.ProcessorCount);
        var threads = new Thread[Math.Max(0, NeedsDeepStack ? threadCount : threadCount - 1)];
        for (int i = 0; i < threads.Length; i++)
        {
            threads[i] = new Thread(Work, NeedsDeepStack ? DeepStackBytes : 0) { IsBackground = true };
            threads[i].Start();
        }

        if (!NeedsDeepStack)
        {
            Work();
        }

        Array.ForEach(threads, thread => thread.Join());
        failure?.Throw();
    }
}
