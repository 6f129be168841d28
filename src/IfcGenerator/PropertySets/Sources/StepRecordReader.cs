using System.Globalization;
using System.Text.RegularExpressions;

namespace IfcGenerator.PropertySets.Sources;

/// <summary>A parameter or a whole record of a Part 21 file.</summary>
/// <param name="Offset">Where it starts in the text.</param>
/// <param name="Word">A keyword, reference, number, enumeration item or <c>$</c>, as it is written.</param>
/// <param name="Text">A decoded string.</param>
/// <param name="Parameters">What stands in brackets, alone or after a keyword.</param>
internal sealed record StepNode(int Offset, string? Word, string? Text, IReadOnlyList<StepNode> Parameters);

/// <summary>
/// Reads the records of a Part 21 file without a schema. The runtime's reader needs a generated one.
/// </summary>
internal sealed partial class StepRecordReader(string text)
{
    private const int MaxNesting = 32;
    private const int Utf16Digits = 4;
    private const int Utf32Digits = 8;
    private const int UpperHalfOfLatin1 = 128;

    private int _position;

    private char Current => _position < text.Length ? text[_position] : '\0';

    /// <summary>The records by their names, such as <c>#12</c>.</summary>
    /// <exception cref="MalformedFileException">The text is not Part 21.</exception>
    public Dictionary<string, StepNode> ReadRecords()
    {
        SkipBlanks();
        if (ReadWord() != "ISO-10303-21")
        {
            throw new MalformedFileException(0, "The file does not start with ISO-10303-21.");
        }

        Expect(';');
        Dictionary<string, StepNode> records = [];
        for (StepNode first = ReadNode(0); first.Word != "END-ISO-10303-21"; first = ReadNode(0))
        {
            if (first.Word is ['#', ..])
            {
                Expect('=');
                bool isNew = records.TryAdd(first.Word, ReadNode(0));
                if (!isNew)
                {
                    throw new MalformedFileException(first.Offset, $"{first.Word} is defined twice.");
                }
            }

            Expect(';');
        }

        return records;
    }

    private static string Decode(Match escape)
    {
        string written = escape.Value;
        string digits = escape.Groups["digits"].Value;
        return written switch
        {
            ['\\', 'X', '2', ..] => string.Concat(digits.Chunk(Utf16Digits).Select(code => (char)FromHex(code))),
            ['\\', 'X', '4', ..] => string.Concat(digits.Chunk(Utf32Digits).Select(CodePointOf)),
            ['\\', 'X', ..] => ((char)FromHex(digits)).ToString(),
            ['\\', 'S', ..] => ((char)(written[^1] + UpperHalfOfLatin1)).ToString(),
            ['\\', 'P', ..] or "\r" or "\n" => "",
            _ => written[..1],
        };
    }

    private static string CodePointOf(char[] digits)
    {
        bool isValid = System.Text.Rune.TryCreate(FromHex(digits), out System.Text.Rune rune);
        return (isValid ? rune : System.Text.Rune.ReplacementChar).ToString();
    }

    private static int FromHex(ReadOnlySpan<char> digits) =>
        int.Parse(digits, NumberStyles.HexNumber, CultureInfo.InvariantCulture);

    [GeneratedRegex(
        """
            '' | \\\\ | [\r\n] | \\PA\\ | \\S\\(''|.) | \\X\\(?<digits>[0-9A-Fa-f]{2})
            | \\X2\\(?<digits>([0-9A-Fa-f]{4})*)\\X0\\ | \\X4\\(?<digits>([0-9A-Fa-f]{8})*)\\X0\\
            """,
        RegexOptions.IgnorePatternWhitespace
    )]
    private static partial Regex Escape();

    private StepNode ReadNode(int depth)
    {
        SkipBlanks();
        int start = _position;
        if (Current == '\'')
        {
            return new StepNode(start, Word: null, ReadString(), []);
        }

        string? word = ReadWord();
        SkipBlanks();
        if (Current == '(')
        {
            return new StepNode(start, word, Text: null, ReadParameters(depth));
        }

        if (word is null)
        {
            throw Unexpected("a value");
        }

        return new StepNode(start, word, Text: null, []);
    }

    private List<StepNode> ReadParameters(int depth)
    {
        if (depth >= MaxNesting)
        {
            throw new MalformedFileException(_position, $"Brackets are nested more than {MaxNesting} deep.");
        }

        List<StepNode> parameters = [];
        Expect('(');
        SkipBlanks();
        while (Current != ')')
        {
            StepNode parameter = ReadNode(depth + 1);
            parameters.Add(parameter);
            SkipBlanks();

            // The parts of a complex instance, as in (A()B()), have no commas between them.
            bool isNextPart = parameter.Word is not null && char.IsAsciiLetter(Current);
            if (Current != ')' && !isNextPart)
            {
                Expect(',');
            }
        }

        Expect(')');
        return parameters;
    }

    private string ReadString()
    {
        int start = _position;

        // A doubled apostrophe closes the string and opens it again.
        while (Current == '\'')
        {
            int closing = text.IndexOf('\'', _position + 1);
            if (closing < 0)
            {
                throw new MalformedFileException(start, "This string is never closed.");
            }

            _position = closing + 1;
        }

        return Escape().Replace(text[(start + 1)..(_position - 1)], Decode);
    }

    private string? ReadWord()
    {
        int start = _position;
        while (char.IsAsciiLetterOrDigit(Current) || "_#$*.+-!\"".Contains(Current))
        {
            _position++;
        }

        return start == _position ? null : text[start.._position].ToUpperInvariant();
    }

    private void Expect(char wanted)
    {
        SkipBlanks();
        if (Current != wanted)
        {
            throw Unexpected($"'{wanted}'");
        }

        _position++;
    }

    private MalformedFileException Unexpected(string wanted)
    {
        string found = _position < text.Length ? $"'{Current}'" : "the end of the file";
        return new MalformedFileException(_position, $"Expected {wanted}, but found {found}.");
    }

    private void SkipBlanks()
    {
        while (char.IsWhiteSpace(Current) || text.AsSpan(_position).StartsWith("/*"))
        {
            if (Current != '/')
            {
                _position++;
                continue;
            }

            int end = text.IndexOf("*/", _position + "/*".Length, StringComparison.Ordinal);
            if (end < 0)
            {
                throw new MalformedFileException(_position, "This comment is never closed.");
            }

            _position = end + "*/".Length;
        }
    }
}
