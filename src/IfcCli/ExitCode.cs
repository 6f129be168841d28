namespace IfcCodegen.Cli;

internal enum ExitCode
{
    Fine = 0,
    ErrorsFound = 1,

    /// <summary>Unreadable input, or wrong usage.</summary>
    Unusable = 2,

    /// <summary>No error was found, but not everything was checked.</summary>
    Incomplete = 3,
}

internal static class ExitCodes
{
    private static readonly ExitCode[] MildestFirst =
    [
        ExitCode.Fine,
        ExitCode.Incomplete,
        ExitCode.ErrorsFound,
        ExitCode.Unusable,
    ];

    /// <summary>The graver of two codes, which is not always the greater number.</summary>
    public static ExitCode OrWorse(this ExitCode first, ExitCode second) =>
        Array.IndexOf(MildestFirst, first) >= Array.IndexOf(MildestFirst, second) ? first : second;
}
