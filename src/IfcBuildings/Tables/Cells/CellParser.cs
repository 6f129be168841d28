using System.Text;
using IfcCodegen.Metadata;

namespace IfcCodegen.Buildings;

/// <summary>
/// Reads the cells of one sheet. Each method throws an <see cref="ArgumentException"/> for an unclear one.
/// </summary>
/// <param name="statedMark">The decimal mark that the user has given.</param>
/// <param name="shownMark">The decimal mark that the sheet's own numbers show.</param>
/// <param name="codePage">The legacy code page that the sheet was saved in.</param>
internal sealed class CellParser(char? statedMark, char? shownMark, Encoding? codePage)
{
    private const int MaxBoundedItems = 3;

    /// <summary>
    /// Whether a cell is some text, but for what saving does: trimming, line ends, and ? for a foreign letter.
    /// </summary>
    public bool IsSavedFormOf(string cell, string original)
    {
        if (cell == original)
        {
            return true;
        }

        string saved = codePage is null ? original : codePage.GetString(codePage.GetBytes(original));
        string typed = Normalized(cell);
        return typed == Normalized(saved) || typed == Normalized(original);
    }

    /// <summary>
    /// The value for <c>SetProperty</c>. What a cell only respells stays the held value, so that it compares equal.
    /// </summary>
    public object? Parse(string cell, PropertyKind kind, ExpressTypeKind type, object? held)
    {
        if (kind is PropertyKind.List or PropertyKind.Enumerated)
        {
            IReadOnlyList<object?> heldItems = held as IReadOnlyList<object?> ?? [];
            return CellText
                .ItemsOf(cell)
                .Select((item, i) => ParseItem(item, type, heldItems.ElementAtOrDefault(i)))
                .ToArray();
        }

        if (kind != PropertyKind.Bounded)
        {
            return ParseItem(cell, type, held);
        }

        List<string> items = CellText.ItemsOf(cell);
        if (items.Count is 1 or > MaxBoundedItems)
        {
            throw new ArgumentException($"'{cell}' is not 'lower | upper' or 'lower | upper | set point'.");
        }

        var bounds = held as PropertyBounds;
        return new PropertyBounds(
            ParseItem(items[0], type, bounds?.Lower),
            ParseItem(items[1], type, bounds?.Upper),
            ParseItem(items.ElementAtOrDefault(2) ?? "", type, bounds?.SetPoint)
        );
    }

    private static string Normalized(string text) => text.Trim().ReplaceLineEndings("\n");

    private object? ParseItem(string text, ExpressTypeKind type, object? held)
    {
        if (text.Length == 0)
        {
            return null;
        }

        switch (type)
        {
            case ExpressTypeKind.Boolean or ExpressTypeKind.Logical:
                return TruthWords.Parse(text) ?? throw new ArgumentException($"'{text}' is neither true nor false.");
            case ExpressTypeKind.Integer or ExpressTypeKind.Real or ExpressTypeKind.Number:
                return ParseNumber(text, held);
            default:
                return held is string original && IsRespelling(text, original) ? original : text;
        }
    }

    /// <summary>
    /// A spreadsheet also takes the label 'True' for a truth value, and saves it in capitals or translated.
    /// </summary>
    private bool IsRespelling(string text, string original)
    {
        bool wasTruth = bool.TryParse(original, out bool truth);
        bool isSavedTruth =
            wasTruth && TruthWords.IsWord(text) && !text.Any(char.IsLower) && truth.Equals(TruthWords.Parse(text));
        return isSavedTruth || IsSavedFormOf(text, original);
    }

    private object ParseNumber(string text, object? held)
    {
        var number = NumberText.Of(text);
        if (!number.IsNumber)
        {
            throw new ArgumentException($"'{text}' is not a number. Give it without a unit.");
        }

        double? heldNumber = held is long whole ? whole : held as double?;
        bool IsHeld(double? reading) =>
            reading is not null && heldNumber is not null && NumberText.IsSavedFormOf(reading.Value, heldNumber.Value);

        double? value = number.IsAmbiguous ? Resolve(text, number) : number.WithPoint ?? number.WithComma;
        bool isUnchanged = value is null ? IsHeld(number.WithPoint) || IsHeld(number.WithComma) : IsHeld(value);
        if (isUnchanged)
        {
            return held!;
        }

        if (value is null)
        {
            string readings = FormattableString.Invariant($"{number.WithPoint} or {number.WithComma}");
            throw new ArgumentException($"'{text}' may be {readings}. State the table's decimal mark.");
        }

        return value;
    }

    /// <summary>
    /// Only the user's word makes a lone mark a thousands separator. The sheet can show it to be the decimal one.
    /// </summary>
    private double? Resolve(string text, NumberText number)
    {
        bool hasShownMark = shownMark is char shown && text.Contains(shown, StringComparison.Ordinal);
        return (statedMark ?? (hasShownMark ? shownMark : null)) switch
        {
            '.' => number.WithPoint,
            ',' => number.WithComma,
            _ => null,
        };
    }
}
