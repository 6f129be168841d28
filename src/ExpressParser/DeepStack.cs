using System.Runtime.ExceptionServices;

namespace ExpressParser;

/// <summary>Runs work on a stack that the <see cref="Limits"/> fit in, whatever thread a host calls from.</summary>
internal static class DeepStack
{
    private const int StackBytes = 64 * 1024 * 1024;

    public static T Run<T>(Func<T> work)
        where T : class
    {
        T? result = null;
        ExceptionDispatchInfo? failure = null;
        var thread = new Thread(
            () =>
            {
                try
                {
                    result = work();
                }
                catch (Exception exception)
                {
                    failure = ExceptionDispatchInfo.Capture(exception);
                }
            },
            StackBytes
        );
        thread.Start();
        thread.Join();
        failure?.Throw();
        return result!;
    }
}
