using System.Diagnostics;

namespace IfcCodegen.Cli.Output;

/// <summary>
/// A bar on one line of standard error. It appears only for work that takes a while, and is erased when disposed.
/// </summary>
internal sealed class ProgressBar(TextWriter target, string label) : IProgress<double>, IDisposable
{
    private const int Cells = 30;
    private const string EraseLine = "\r\e[K";

    private static readonly TimeSpan DelayBeforeShowing = TimeSpan.FromSeconds(0.4);

    private readonly long _started = Stopwatch.GetTimestamp();
    private int? _shownPercent;

    public void Report(double value)
    {
        int percent = (int)(value * 100);
        if (percent != _shownPercent && Stopwatch.GetElapsedTime(_started) > DelayBeforeShowing)
        {
            _shownPercent = percent;
            string filled = new('#', percent * Cells / 100);
            target.Write($"\r{label} [{filled, -Cells}] {percent, 3}%");
        }
    }

    public void Dispose()
    {
        if (_shownPercent is not null)
        {
            target.Write(EraseLine);
        }
    }
}
