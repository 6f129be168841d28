using System.Text;

namespace IfcCodegen.Scanning;

/// <summary>Tells from a file's start that it is not Part 21, and says what it is.</summary>
internal static class OtherFormats
{
    private const int MaxBytesLookedAt = 4096;

    public static bool IsXml(ReadOnlySpan<byte> text) => text.TrimStart(" \t\r\n"u8).StartsWith("<"u8);

    public static void Refuse(ReadOnlySpan<byte> text)
    {
        int first = Lexer.SkipBlank(text, 0);
        if (first == text.Length)
        {
            throw new StepFormatException("The file is empty.");
        }

        string start = Encoding.Latin1.GetString(text.Slice(first, Math.Min(MaxBytesLookedAt, text.Length - first)));

        // A file that has lost its first lines is still read.
        int position = first;
        string firstWord = Lexer.ReadWord(text, ref position);
        bool startsWithStatement = Statement.IsMarker(firstWord) || Lexer.LooksLikeRecord(text, first);
        if (!startsWithStatement && !Mentions(start, Statement.FileStart + ";"))
        {
            throw new StepFormatException(
                $"The file is not a STEP file: it does not start with {Statement.FileStart};."
            );
        }
    }

    private static bool Mentions(string text, string word) => text.Contains(word, StringComparison.OrdinalIgnoreCase);
}
