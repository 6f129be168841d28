using System.Globalization;

namespace IfcCodegen.Checks.Ids.Values;

/// <summary>The parts of a restriction that set a limit, each named as its element in XSD.</summary>
internal enum LimitKind
{
    MinInclusive,
    MinExclusive,
    MaxInclusive,
    MaxExclusive,
    Length,
    MinLength,
    MaxLength,
    TotalDigits,
    FractionDigits,
}

/// <summary>A limit on a value, its length or its digits. Unlike equality, it has no tolerance.</summary>
/// <param name="Kind">What it limits.</param>
/// <param name="Scale">The scale of a bound.</param>
/// <param name="Amount">The bound's position on the scale, or else the count.</param>
/// <param name="Text">The amount as the IDS writes it.</param>
internal sealed record Limit(LimitKind Kind, Scale Scale, double Amount, string Text)
{
    public bool IsLowerBound => Kind is LimitKind.MinInclusive or LimitKind.MinExclusive;

    public bool IsUpperBound => Kind is LimitKind.MaxInclusive or LimitKind.MaxExclusive;

    /// <summary>A value that has no such measure, as a number has no length, is outside the limit.</summary>
    public bool Admits(in Scalar value) =>
        Kind switch
        {
            LimitKind.MinInclusive => Scale.PositionOf(value) >= Amount,
            LimitKind.MinExclusive => Scale.PositionOf(value) > Amount,
            LimitKind.MaxInclusive => Scale.PositionOf(value) <= Amount,
            LimitKind.MaxExclusive => Scale.PositionOf(value) < Amount,
            LimitKind.Length => LengthOf(value) == Amount,
            LimitKind.MinLength => LengthOf(value) >= Amount,
            LimitKind.MaxLength => LengthOf(value) <= Amount,
            LimitKind.TotalDigits => DigitsOf(value)?.Total <= Amount,
            _ => DigitsOf(value)?.Fraction <= Amount,
        };

    public override string ToString() =>
        Kind switch
        {
            LimitKind.MinInclusive => $"at least {Text}",
            LimitKind.MinExclusive => $"more than {Text}",
            LimitKind.MaxInclusive => $"at most {Text}",
            LimitKind.MaxExclusive => $"less than {Text}",
            LimitKind.Length => $"of {Text} characters",
            LimitKind.MinLength => $"of at least {Text} characters",
            LimitKind.MaxLength => $"of at most {Text} characters",
            LimitKind.TotalDigits => $"of at most {Text} digits",
            _ => $"of at most {Text} decimals",
        };

    private static int? LengthOf(in Scalar value) =>
        value.Kind == ScalarKind.Text ? value.Text.EnumerateRunes().Count() : null;

    private static (int Total, int Fraction)? DigitsOf(in Scalar value)
    {
        if (!value.IsNumber)
        {
            return null;
        }

        // The shortest form that reads back as the same number, such as 12.5 or 1.25E-07.
        string[] parts = value.ToString().TrimStart('-').Split('E');
        int exponent = parts.Length > 1 ? int.Parse(parts[1], CultureInfo.InvariantCulture) : 0;
        string[] aroundPoint = parts[0].Split('.');
        int decimals = aroundPoint.Length > 1 ? aroundPoint[1].Length : 0;
        int fraction = Math.Max(0, decimals - exponent);
        int whole = Math.Max(0, aroundPoint[0].TrimStart('0').Length + exponent);
        return (whole + fraction, fraction);
    }
}
