using System.Diagnostics;

namespace IfcCodegen.Cli.Output;

/// <summary>A bar on one line of standard error. It appears only for work that takes a while, and leaves no trace.</summary>
internal sealed class ProgressBar(TextWriter target, string label) : IProgress<double>, IDisposable
{
    private const int Cells = 30;

    private readonly long _started = Stopwatch.GetTimestamp();
    private int _shownPercent = -1;

    public void Report(double value)
    {
        int percent = (int)(value * 100);
        if (percent != _shownPercent && Stopwatch.GetElapsedTime(_started) > TimeSpan.FromSeconds(0.4))
        {
            _shownPercent = percent;
            target.Write($"\r{label} [{new string('#', percent * Cells / 100), -Cells}] {percent, 3}%");
        }
    }

    public void Dispose()
    {
        if (_shownPercent >= 0)
        {
            target.Write("\r\e[K");
        }
    }
}
