using System.Text;
using System.Text.RegularExpressions;
using CsvHelper;

namespace IfcCodegen.Buildings;

/// <summary>
/// A row that is not empty, and its number in a spreadsheet. It may have fewer cells than there are columns.
/// </summary>
internal sealed record SheetRow(int Number, string[] Cells)
{
    public string this[int column] => column < Cells.Length ? Cells[column] : "";
}

/// <summary>The cells of a CSV file from its heading row on, which is the first that has a GlobalId column.</summary>
internal sealed record Sheet(char Separator, SheetRow Headings, List<SheetRow> Rows)
{
    private const char Quote = '"';
    private const int LetterCount = 26;

    private static readonly Regex GlobalIdHeading = new(
        """(?<=^|[\r\n]|(?<before>[,;\t|]))[ \u00A0"]{0,80}Global[ _-]?Id[ \u00A0"]*((?<after>[,;\t|])|[\r\n]|$)""",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    );

    /// <exception cref="TableException">It has no heading row, or its rows cannot be told apart.</exception>
    public static Sheet Parse(string text)
    {
        Match heading = GlobalIdHeading.Match(text);
        if (!heading.Success)
        {
            throw new TableException(
                "No row has a GlobalId heading, with commas, semicolons, tabs or bars between cells."
            );
        }

        // What stands above the headings is not parsed, since a title may hold a lone quote.
        Group beside = heading.Groups["after"].Success ? heading.Groups["after"] : heading.Groups["before"];
        char separator = beside.Success ? beside.Value[0] : ',';
        int start = text.AsSpan(0, heading.Index).LastIndexOfAny('\r', '\n') + 1;
        int number = text[..start].ReplaceLineEndings("\n").Count(character => character == '\n');

        // Trimming lets a quote follow a space. The raw cells keep their spaces all the same.
        var options = new CsvReaderOptions
        {
            Separator = separator,
            HasHeader = false,
            SkipEmptyLines = false,
            TrimWhitespace = true,
        };
        using CsvReader reader = CsvReader.FromText(text[start..], options);
        List<SheetRow> rows = [];
        while (reader.Read())
        {
            number++;
            string[] cells = new string[reader.FieldCount];
            for (int column = 0; column < cells.Length; column++)
            {
                cells[column] = Unquoted(Encoding.UTF8.GetString(reader.GetRawSpan(column)), number, column);
            }

            if (!Array.TrueForAll(cells, string.IsNullOrWhiteSpace))
            {
                rows.Add(new SheetRow(number, cells));
            }
        }

        return new Sheet(separator, rows[0], [.. rows.Skip(1)]);
    }

    /// <summary>A column's name in a spreadsheet: A to Z, then AA.</summary>
    public static string LettersOf(int column)
    {
        string last = ((char)('A' + (column % LetterCount))).ToString();
        return column < LetterCount ? last : LettersOf((column / LetterCount) - 1) + last;
    }

    /// <summary>
    /// The parser makes the best of a stray quote, although one that is left open swallows the rows after it. The
    /// quotes are taken off here, where that can be seen and refused.
    /// </summary>
    private static string Unquoted(string raw, int row, int column)
    {
        if (!raw.Contains(Quote, StringComparison.Ordinal))
        {
            return raw;
        }

        string trimmed = raw.Trim();
        bool isQuoted =
            trimmed is [Quote, .., Quote]
            && !trimmed[1..^1].Replace("\"\"", "", StringComparison.Ordinal).Contains(Quote, StringComparison.Ordinal);
        if (!isQuoted)
        {
            const string Cause = "A quote stands inside the cell. Put the cell in quotes, and double those within it.";
            throw new TableException([new TableProblem(row, LettersOf(column), Cause)]);
        }

        return trimmed[1..^1].Replace("\"\"", "\"", StringComparison.Ordinal);
    }
}
