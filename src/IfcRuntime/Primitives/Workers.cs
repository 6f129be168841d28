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
    public bool NeedsDeepStack { get; init; }

    public static int? CheckThreadCount(int? value)
    {
        if (value <= 0)
        {
            throw new ArgumentOutOfRangeException(nameof(value), value, "At least one thread is needed.");
        }

        return value;
    }

    /// <summary>The same workers for a stage that makes up a part of the whole progress.</summary>
    public Workers Stage(double from, double to) =>
        Progress is { } report ? this with { Progress = part => report(from + (part * (to - from))) } : this;

    public void Run(int jobCount, Action<int> job) => Run(jobCount, () => job);

    /// <summary>Each thread calls <paramref name="createWorker"/> once, for a worker with state of its own.</summary>
    public void Run(int jobCount, Func<Action<int>> createWorker)
    {
        var queue = new JobQueue(this, jobCount, createWorker);
        int threadCount = Math.Min(jobCount, MaxThreads ?? Environment.ProcessorCount);

        // The calling thread is one of the workers, unless its stack may be too small.
        bool callerWorks = !NeedsDeepStack;
        int stackBytes = NeedsDeepStack ? DeepStack.Bytes : 0;
        var threads = new List<Thread>();
        for (int started = callerWorks ? 1 : 0; started < threadCount; started++)
        {
            var thread = new Thread(queue.Work, stackBytes) { IsBackground = true };
            thread.Start();
            threads.Add(thread);
        }

        if (callerWorks)
        {
            queue.Work();
        }

        foreach (Thread thread in threads)
        {
            thread.Join();
        }

        queue.ThrowIfFailed();
    }

    /// <summary>The jobs of one run. After the first exception no further job is started.</summary>
    private sealed class JobQueue(Workers settings, int jobCount, Func<Action<int>> createWorker)
    {
        private readonly object _progressGate = new();
        private int _taken;
        private int _done;
        private ExceptionDispatchInfo? _failure;

        public void Work()
        {
            try
            {
                Action<int> worker = createWorker();
                while (Volatile.Read(ref _failure) is null)
                {
                    int job = Interlocked.Increment(ref _taken) - 1;
                    if (job >= jobCount)
                    {
                        return;
                    }

                    settings.Cancellation.ThrowIfCancellationRequested();
                    worker(job);
                    ReportProgress();
                }
            }
            catch (Exception exception)
            {
                Interlocked.CompareExchange(ref _failure, ExceptionDispatchInfo.Capture(exception), null);
            }
        }

        public void ThrowIfFailed() => _failure?.Throw();

        private void ReportProgress()
        {
            if (settings.Progress is null)
            {
                return;
            }

            lock (_progressGate)
            {
                _done++;
                settings.Progress(_done / (double)jobCount);
            }
        }
    }
}
