using System.Text;

namespace IfcGenerator.Disk;

/// <summary>Reads a file in the encoding that the C# compiler would take for it.</summary>
internal static class TextFile
{
    private const int SystemCodePage = 0;

    private static readonly UTF8Encoding StrictUtf8 = new(
        encoderShouldEmitUTF8Identifier: false,
        throwOnInvalidBytes: true
    );

    /// <summary>The text, or null for a binary file.</summary>
    public static string? Read(string path)
    {
        try
        {
            return File.ReadAllText(path, StrictUtf8);
        }
        catch (DecoderFallbackException)
        {
            // Only Windows has a code page of the system.
            Encoding legacy = CodePagesEncodingProvider.Instance.GetEncoding(SystemCodePage) ?? Encoding.UTF8;
            string text = File.ReadAllText(path, legacy);
            return text.Contains("\0\0", StringComparison.Ordinal) ? null : text;
        }
    }
}
