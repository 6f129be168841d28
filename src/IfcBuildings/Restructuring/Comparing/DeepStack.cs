using System.Runtime.CompilerServices;

namespace IfcCodegen.Buildings.Restructuring;

/// <summary>
/// Lets a recursion follow a chain of any length, such as a wall that was clipped ten thousand times.
/// </summary>
internal static class DeepStack
{
    /// <summary>Runs the work here, or on a new thread if this one's stack is nearly used up.</summary>
    public static T Run<T>(Func<T> work)
    {
        if (RuntimeHelpers.TryEnsureSufficientExecutionStack())
        {
            return work();
        }

        Task<T> task = Task.Factory.StartNew(
            work,
            CancellationToken.None,
            TaskCreationOptions.LongRunning,
            TaskScheduler.Default
        );
        return task.GetAwaiter().GetResult();
    }
}
