using System.Text;

namespace IfcCodegen.Buildings;

/// <summary>How values are written in cells.</summary>
internal static class CellText
{
    private const char TextMark = '\'';
    private const char ItemSeparator = '|';
    private const char ItemEscape = '\\';

    private static readonly HashSet<string> FormulaErrors =
    [
        "#DIV/0!",
        "#N/A",
        "#NAME?",
        "#NULL!",
        "#NUM!",
        "#REF!",
        "#VALUE!",
    ];

    /// <exception cref="ArgumentException">The cell is what a spreadsheet shows for a formula that failed.</exception>
    public static void RefuseIfFormulaError(string cell)
    {
        if (FormulaErrors.Contains(cell))
        {
            throw new ArgumentException($"{cell} is the error of a formula, and no value.");
        }
    }

    /// <summary>The value as it reads, before <see cref="Protect"/>.</summary>
    public static string Of(object? value) =>
        value switch
        {
            null => "",
            bool truth => truth ? "true" : "false",
            Logical => "unknown",
            PropertyBounds { SetPoint: null } bounds => OfItems([bounds.Lower, bounds.Upper]),
            PropertyBounds bounds => OfItems([bounds.Lower, bounds.Upper, bounds.SetPoint]),
            PropertyTableRow row => $"{Of(row.Defining)}: {Of(row.Defined)}",
            IReadOnlyList<object?> items => OfItems(items),
            double number => RealText.Of(number),
            _ => FormattableString.Invariant($"{value}"),
        };

    /// <summary>The value for a file. A number stays one, negative or not.</summary>
    public static string ForFile(object? value) =>
        value is double or long or IReadOnlyList<object?> and [double or long] ? Of(value) : Protect(Of(value));

    /// <summary>
    /// Puts an apostrophe before text that a spreadsheet would run as a formula, or rewrite as a number.
    /// </summary>
    public static string Protect(string text) => NeedsProtection(text) ? TextMark + text : text;

    public static string Unprotect(string cell) =>
        cell.StartsWith(TextMark) && NeedsProtection(cell) ? cell[1..] : cell;

    /// <summary>
    /// The items of a list, which bars separate. A backslash comes before a bar or backslash within one.
    /// </summary>
    public static List<string> ItemsOf(string cell)
    {
        List<string> items = [];
        var item = new StringBuilder();
        for (int i = 0; i < cell.Length; i++)
        {
            bool isEscape = cell[i] == ItemEscape && i + 1 < cell.Length && cell[i + 1] is ItemSeparator or ItemEscape;
            if (isEscape)
            {
                i++;
                item.Append(cell[i]);
            }
            else if (cell[i] == ItemSeparator)
            {
                items.Add(item.ToString().Trim());
                item.Clear();
            }
            else
            {
                item.Append(cell[i]);
            }
        }

        items.Add(item.ToString().Trim());
        return items;
    }

    private static string OfItems(IReadOnlyList<object?> items) =>
        string.Join($" {ItemSeparator} ", items.Select(OfItem));

    private static string OfItem(object? item) =>
        Of(item).Replace(@"\", @"\\", StringComparison.Ordinal).Replace("|", @"\|", StringComparison.Ordinal);

    /// <summary>
    /// Leading apostrophes are looked past, so that text which has its own gets one more, and comes back.
    /// </summary>
    private static bool NeedsProtection(string text)
    {
        ReadOnlySpan<char> rest = text.AsSpan().TrimStart(TextMark).TrimStart();
        return rest is ['=' or '+' or '-' or '@', ..] || IsRewrittenNumber(rest);
    }

    /// <summary>Such as 007, 1.10 or 2E3, which would come back as 7, 1.1 and 2000.</summary>
    private static bool IsRewrittenNumber(ReadOnlySpan<char> text) =>
        text is [(>= '0' and <= '9') or '.', ..]
        && RealText.TryParse(text, out double number)
        && !text.SequenceEqual(RealText.Of(number, "G10"));
}
