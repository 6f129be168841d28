using System.Runtime.InteropServices;
using System.Runtime.Versioning;
using System.Text;

namespace IfcCodegen.Cli.Output;

[SupportedOSPlatform("windows")]
internal sealed class WindowsConsoleSettings : IConsoleSettings
{
    public uint CodePage
    {
        get => GetConsoleOutputCP();
        set
        {
            if (value == Encoding.UTF8.CodePage)
            {
                // This sets the code page, and also tells the writer of standard error.
                Console.OutputEncoding = Encoding.UTF8;
                return;
            }

            // .NET has no encoding for most code pages. The call fails only if the window is gone, with its settings.
            _ = SetConsoleOutputCP(value);
        }
    }

    public uint? ModeOf(ConsoleStream stream) => GetConsoleMode(GetStdHandle(stream), out uint mode) ? mode : null;

    public bool TrySetMode(ConsoleStream stream, uint mode) => SetConsoleMode(GetStdHandle(stream), mode);

    [DllImport("kernel32")]
    private static extern nint GetStdHandle(ConsoleStream stream);

    [DllImport("kernel32")]
    private static extern bool GetConsoleMode(nint console, out uint mode);

    [DllImport("kernel32")]
    private static extern bool SetConsoleMode(nint console, uint mode);

    [DllImport("kernel32")]
    private static extern uint GetConsoleOutputCP();

    [DllImport("kernel32")]
    private static extern bool SetConsoleOutputCP(uint codePage);
}
