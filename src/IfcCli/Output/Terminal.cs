using System.Globalization;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;

namespace IfcCodegen.Cli.Output;

/// <summary>
/// All that the tool prints goes through here, so that text from a file can never act as a control sequence.
/// </summary>
internal sealed class Terminal(
    StandardOutput output,
    Func<TextWriter> errors,
    bool hasColour = false,
    bool showsProgress = false
) : IDisposable
{
    private const int BufferBytes = 64 * 1024;

    private readonly BufferedStream _output = new(output, BufferBytes);
    private StreamWriter? _text;

    /// <summary>Whether a file that is being worked on is cut short, which each line of JSON then says.</summary>
    public bool IsInputCutShort { get; set; }

    public TextWriter Text =>
        _text ??= new StreamWriter(_output, new UTF8Encoding(encoderShouldEmitUTF8Identifier: false), leaveOpen: true);

    /// <summary>Cancelled by Ctrl+C or another signal to stop.</summary>
    public CancellationToken Interrupted { get; init; }

    /// <summary>Why standard output lacks some of what was flushed, or null if it has all.</summary>
    public string? OutputFailure => output.FailureCause;

    /// <summary>Whether standard error refused a line. Only the exit code can still tell of that.</summary>
    public bool HasLostErrors { get; private set; }

    public static Terminal OfConsole(ConsoleSetup console, CancellationToken interrupted)
    {
        bool isCapable = console.TakesEscapeSequences && Environment.GetEnvironmentVariable("TERM") != "dumb";
        bool colourIsRefused = !string.IsNullOrEmpty(Environment.GetEnvironmentVariable("NO_COLOR"));
        bool hasColour = isCapable && !Console.IsOutputRedirected && !colourIsRefused;
        bool showsProgress = isCapable && !Console.IsErrorRedirected;
        var output = new StandardOutput(Console.OpenStandardOutput(), isUnixConsole: !OperatingSystem.IsWindows());
        return new Terminal(output, () => Console.Error, hasColour, showsProgress) { Interrupted = interrupted };
    }

    public void Line(string text = "", Style style = Style.Plain) => Line((text, style));

    public void Line(params ReadOnlySpan<(string Text, Style Style)> parts)
    {
        foreach ((string text, Style style) in parts)
        {
            string harmless = Harmless(text);
            bool isStyled = hasColour && style != Style.Plain;
            Text.Write(isStyled ? $"\e[{(int)style}m{harmless}\e[0m" : harmless);
        }

        Text.WriteLine();
    }

    public static JsonWriterOptions JsonOptions => new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    /// <summary>Writes one JSON object on a line of its own.</summary>
    public void Json(Action<Utf8JsonWriter> writeProperties)
    {
        _text?.Flush();
        using var json = new Utf8JsonWriter(_output, JsonOptions);
        try
        {
            json.WriteStartObject();
            writeProperties(json);
            if (IsInputCutShort)
            {
                json.WriteBoolean("cutShort", true);
            }

            json.WriteEndObject();
            json.Flush();
        }
        finally
        {
            // After a failure the unfinished object is dropped. If part of it is out already, its line is ended, so
            // that the lines after it can be parsed.
            bool hasStartedLine = json.BytesCommitted > 0;
            json.Reset();
            if (hasStartedLine)
            {
                _output.WriteByte((byte)'\n');
            }
        }
    }

    public void Error(string message)
    {
        Flush();
        try
        {
            errors().WriteLine(Harmless(message));
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            HasLostErrors = true;
        }
    }

    /// <summary>Null where standard error is not a terminal.</summary>
    public ProgressBar? Progress(string label) => showsProgress ? new ProgressBar(errors(), Harmless(label)) : null;

    public void Flush()
    {
        _text?.Flush();
        _output.Flush();
    }

    public void Dispose()
    {
        _text?.Dispose();
        _output.Dispose();
    }

    // Besides control characters, these change the direction of text or break a line.
    private static bool IsHarmful(char character) =>
        char.IsControl(character) || character is (>= '\u2028' and <= '\u202E') or (>= '\u2066' and <= '\u2069');

    private static string Harmless(string text)
    {
        if (!text.Any(IsHarmful))
        {
            return text;
        }

        var escaped = new StringBuilder();
        foreach (char character in text)
        {
            if (IsHarmful(character))
            {
                escaped.Append(CultureInfo.InvariantCulture, $"\\u{(int)character:X4}");
            }
            else
            {
                escaped.Append(character);
            }
        }

        return escaped.ToString();
    }
}
