using IfcCodegen.Cli.Output;

namespace IfcCodegen.Cli.Tests;

/// <summary>Against a console that behaves as the documentation of Windows says.</summary>
public class ConsoleSetupTests
{
    private const uint WesternCodePage = 850;
    private const uint Utf8CodePage = 65001;
    private const uint PlainMode = 0x3;
    private const uint VirtualTerminal = 0x4;

    [Fact]
    public void The_console_takes_utf8_and_colour_and_is_left_as_it_was_found()
    {
        var screen = new Screen(ConsoleStream.Output, ConsoleStream.Error);

        using (var setup = new ConsoleSetup(screen))
        {
            Assert.True(setup.TakesEscapeSequences);
            Assert.Equal((Utf8CodePage, PlainMode | VirtualTerminal), (screen.CodePage, screen.Mode));
        }

        Assert.Equal((WesternCodePage, PlainMode), (screen.CodePage, screen.Mode));
    }

    [Fact]
    public void With_redirected_output_only_the_progress_bar_is_provided_for()
    {
        var screen = new Screen(ConsoleStream.Error);

        using var setup = new ConsoleSetup(screen);

        Assert.Equal((WesternCodePage, PlainMode | VirtualTerminal), (screen.CodePage, screen.Mode));
    }

    [Fact]
    public void A_legacy_console_gets_no_escape_sequences()
    {
        using var setup = new ConsoleSetup(new Screen(ConsoleStream.Output) { IsLegacy = true });

        Assert.False(setup.TakesEscapeSequences);
    }

    private sealed class Screen(params ConsoleStream[] streams) : IConsoleSettings
    {
        public uint CodePage { get; set; } = WesternCodePage;

        public uint Mode { get; private set; } = PlainMode;

        public bool IsLegacy { get; init; }

        public uint? ModeOf(ConsoleStream stream) => streams.Contains(stream) ? Mode : null;

        public bool TrySetMode(ConsoleStream stream, uint mode)
        {
            if (IsLegacy && (mode & VirtualTerminal) != 0)
            {
                return false;
            }

            Mode = mode;
            return true;
        }
    }
}
