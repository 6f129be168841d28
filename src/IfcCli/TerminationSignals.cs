using System.Runtime.InteropServices;

namespace IfcCodegen.Cli;

/// <summary>
/// Holds back Ctrl+C, SIGTERM and SIGHUP until the work has been cancelled and has deleted its temporary files. The
/// signal then ends the process as usual, so that a shell stops the loop or the script that the tool is part of.
/// </summary>
internal sealed class TerminationSignals : IDisposable
{
    /// <summary>Work that is blocked, as on a pipe that nobody reads, never sees the cancellation.</summary>
    private static readonly TimeSpan MaxWaitForWork = TimeSpan.FromSeconds(10);

    /// <summary>The first process of a container is immune to these signals, and has to exit by itself.</summary>
    private static readonly TimeSpan MaxWaitForSignal = TimeSpan.FromSeconds(1);

    private readonly CancellationTokenSource _received = new();
    private readonly TaskCompletionSource _workHasStopped = new();
    private readonly List<PosixSignalRegistration> _registrations;
    private readonly Action _beforeEnd;

    /// <param name="beforeEnd">Runs before a signal ends the process, whether the work has stopped or not.</param>
    public TerminationSignals(Action beforeEnd)
    {
        _beforeEnd = beforeEnd;
        _registrations =
        [
            PosixSignalRegistration.Create(PosixSignal.SIGINT, StopWork),
            PosixSignalRegistration.Create(PosixSignal.SIGTERM, StopWork),
            PosixSignalRegistration.Create(PosixSignal.SIGHUP, StopWork),
        ];
        if (OperatingSystem.IsWindows())
        {
            // There it stands for Ctrl+Break. Elsewhere it asks for a core dump of the process as it is.
            _registrations.Add(PosixSignalRegistration.Create(PosixSignal.SIGQUIT, StopWork));
        }
    }

    public CancellationToken Received => _received.Token;

    /// <summary>Call this when the work has stopped.</summary>
    public void EndProcessIfReceived()
    {
        _workHasStopped.SetResult();
        if (_received.IsCancellationRequested)
        {
            Thread.Sleep(MaxWaitForSignal);
        }
    }

    /// <summary>The token's source is left to the end of the process, since a handler may be about to use it.</summary>
    public void Dispose()
    {
        foreach (PosixSignalRegistration registration in _registrations)
        {
            registration.Dispose();
        }
    }

    private void StopWork(PosixSignalContext context)
    {
        _received.Cancel();
        _workHasStopped.Task.Wait(MaxWaitForWork);
        _beforeEnd();
    }
}
