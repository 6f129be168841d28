namespace IfcCodegen.Cli;

internal enum ExitCode
{
    Fine = 0,
    ErrorsFound = 1,

    /// <summary>Wrong usage, or a file could not be read, worked on or written.</summary>
    Unusable = 2,

    /// <summary>No error was found, but not everything was checked.</summary>
    Incomplete = 3,

    /// <summary>A fault in the tool. It has a code of its own, so that no test takes it for a refused file.</summary>
    Fault = 4,

    /// <summary>The shells' code for Ctrl+C, for where the signal itself does not end the process.</summary>
    Interrupted = 130,
}

internal static class ExitCodes
{
    private static readonly ExitCode[] MildestFirst =
    [
        ExitCode.Fine,
        ExitCode.Incomplete,
        ExitCode.ErrorsFound,
        ExitCode.Unusable,
        ExitCode.Fault,
        ExitCode.Interrupted,
    ];

    /// <summary>The graver of two codes, which is not always the greater number.</summary>
    public static ExitCode OrWorse(this ExitCode first, ExitCode second) =>
        Array.IndexOf(MildestFirst, first) >= Array.IndexOf(MildestFirst, second) ? first : second;
}
