using System.Globalization;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;

namespace IfcCodegen.Cli.Output;

internal enum Style
{
    Plain = 0,
    Strong = 1,
    Faint = 2,
    Bad = 31,
    Good = 32,
    Doubtful = 33,
}

/// <summary>All that the tool prints goes through here, so that text from a file can never act as a control sequence.</summary>
internal sealed class Terminal(
    Stream output,
    Func<TextWriter> errors,
    bool hasColour = false,
    bool showsProgress = false
) : IDisposable
{
    private readonly BufferedStream _output = new(output, 1 << 16);
    private StreamWriter? _text;

    public TextWriter Text =>
        _text ??= new StreamWriter(_output, new UTF8Encoding(encoderShouldEmitUTF8Identifier: false), leaveOpen: true);

    public static Terminal OfConsole()
    {
        bool isCapable = Environment.GetEnvironmentVariable("TERM") != "dumb";
        bool hasColour =
            isCapable
            && !Console.IsOutputRedirected
            && string.IsNullOrEmpty(Environment.GetEnvironmentVariable("NO_COLOR"));
        if (OperatingSystem.IsWindows() && !Console.IsOutputRedirected)
        {
            Console.OutputEncoding = Encoding.UTF8;
        }

        return new Terminal(
            Console.OpenStandardOutput(),
            () => Console.Error,
            hasColour,
            isCapable && !Console.IsErrorRedirected
        );
    }

    public void Line(string text = "", Style style = Style.Plain) => Line((text, style));

    public void Line(params ReadOnlySpan<(string Text, Style Style)> parts)
    {
        foreach ((string text, Style style) in parts)
        {
            Text.Write(hasColour && style != Style.Plain ? $"\e[{(int)style}m{Harmless(text)}\e[0m" : Harmless(text));
        }

        Text.WriteLine();
    }

    /// <summary>Writes one JSON object on a line of its own.</summary>
    public void Json(Action<Utf8JsonWriter> writeProperties)
    {
        _text?.Flush();
        using (
            var json = new Utf8JsonWriter(
                _output,
                new JsonWriterOptions { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping }
            )
        )
        {
            json.WriteStartObject();
            writeProperties(json);
            json.WriteEndObject();
        }

        _output.WriteByte((byte)'\n');
    }

    public void Error(string message)
    {
        Flush();
        errors().WriteLine(Harmless(message));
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

    private static string Harmless(string text) =>
        text.Any(IsHarmful)
            ? string.Concat(
                text.Select(character =>
                    IsHarmful(character)
                        ? string.Create(CultureInfo.InvariantCulture, $"\\u{(int)character:X4}")
                        : character.ToString()
                )
            )
            : text;
}
