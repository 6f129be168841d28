namespace IfcCodegen.Cli.Output;

/// <summary>The standard streams that can be a console, by the numbers that Windows gives them.</summary>
internal enum ConsoleStream
{
    Output = -11,
    Error = -12,
}

/// <summary>The settings of a Windows console. They belong to the window, and so outlast the process.</summary>
internal interface IConsoleSettings
{
    uint CodePage { get; set; }

    /// <summary>Null if the stream is no console.</summary>
    uint? ModeOf(ConsoleStream stream);

    /// <summary>False if the console does not know the mode.</summary>
    bool TrySetMode(ConsoleStream stream, uint mode);
}
