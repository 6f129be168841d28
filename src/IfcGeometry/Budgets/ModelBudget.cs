using System.Diagnostics;

namespace IfcCodegen.Geometry;

/// <summary>
/// What one call has spent of a model's limits, on all its threads. Sums do not depend on the order of their terms, so
/// whether a budget runs out does not depend on how the threads share the work.
/// </summary>
internal sealed class ModelBudget(ModelLimits limits)
{
    private readonly long _started = Stopwatch.GetTimestamp();
    private long _work;
    private long _triangles;

    public long WorkSpent => Interlocked.Read(ref _work);

    /// <exception cref="MeshLimitException">The work or the time has run out.</exception>
    public void SpendWork(long steps)
    {
        long spent = Interlocked.Add(ref _work, steps);
        if (spent > limits.MaxWork)
        {
            throw new MeshLimitException(
                MeshLimit.Work,
                $"Meshing was stopped: the model needs more than its budget of {limits.MaxWork:N0} steps of work."
            );
        }

        CheckTime();
    }

    /// <summary>Counts triangles as they are placed, so a mapped item counts at each use.</summary>
    /// <exception cref="MeshLimitException">The triangles have run out.</exception>
    public void SpendTriangles(long count)
    {
        long spent = Interlocked.Add(ref _triangles, count);
        if (spent > limits.MaxTriangles)
        {
            throw new MeshLimitException(
                MeshLimit.Triangles,
                $"Meshing was stopped: the model has more than its budget of {limits.MaxTriangles:N0} triangles."
            );
        }
    }

    /// <exception cref="MeshLimitException">The time has run out.</exception>
    public void CheckTime()
    {
        if (limits.Timeout is { } timeout && Stopwatch.GetElapsedTime(_started) > timeout)
        {
            throw TimedOut();
        }
    }

    public MeshLimitException TimedOut() =>
        new(MeshLimit.Timeout, $"Meshing was stopped: it took longer than {limits.Timeout?.TotalSeconds} s.");
}
