namespace IfcCodegen.Cli.Output;

/// <summary>
/// Sets a Windows console to UTF-8 and to escape sequences (its "virtual terminal"), until this is disposed. That may
/// be done twice and on any thread, since a signal can end the process before the main thread gets there.
/// </summary>
internal sealed class ConsoleSetup : IDisposable
{
    private const uint Utf8CodePage = 65001;

    /// <summary>ENABLE_PROCESSED_OUTPUT and ENABLE_VIRTUAL_TERMINAL_PROCESSING.</summary>
    private const uint EscapeSequenceMode = 0x1 | 0x4;

    /// <summary>Both streams are usually one screen, so only the reverse order leads back to its first mode.</summary>
    private readonly Stack<Action> _undo = new();

    /// <param name="settings">Null on other systems, whose terminals need nothing.</param>
    public ConsoleSetup(IConsoleSettings? settings)
    {
        if (settings is null)
        {
            return;
        }

        // The program that a redirected output goes to may print to the same window, in the code page that it found.
        if (settings.ModeOf(ConsoleStream.Output) is not null)
        {
            uint codePage = settings.CodePage;
            settings.CodePage = Utf8CodePage;
            _undo.Push(() => settings.CodePage = codePage);
        }

        AllowEscapeSequences(settings, ConsoleStream.Output);
        AllowEscapeSequences(settings, ConsoleStream.Error);
    }

    /// <summary>False for a legacy console, which would print them as text.</summary>
    public bool TakesEscapeSequences { get; private set; } = true;

    public static ConsoleSetup OfProcess() => new(OperatingSystem.IsWindows() ? new WindowsConsoleSettings() : null);

    public void Dispose()
    {
        lock (_undo)
        {
            while (_undo.Count > 0)
            {
                _undo.Pop().Invoke();
            }
        }
    }

    private void AllowEscapeSequences(IConsoleSettings settings, ConsoleStream stream)
    {
        if (settings.ModeOf(stream) is not { } mode)
        {
            return;
        }

        TakesEscapeSequences &= settings.TrySetMode(stream, mode | EscapeSequenceMode);
        _undo.Push(() => settings.TrySetMode(stream, mode));
    }
}
