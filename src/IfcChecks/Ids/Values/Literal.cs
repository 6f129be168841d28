using System.Globalization;

namespace IfcCodegen.Checks.Ids.Values;

/// <summary>A value that an IDS names. It is text, and is read as the type of the value that it meets.</summary>
internal sealed class Literal(string text)
{
    /// <summary>IDS takes reals as equal within this part of the value asked for, plus the absolute one.</summary>
    private const double RelativeTolerance = 1e-6;
    private const double AbsoluteTolerance = 1e-6;

    /// <summary>A few units in the last place, relative, so that a value right at the tolerance is within it.</summary>
    private const double RoundingError = 1e-15;

    private readonly double? _real = ParseReal(text);
    private readonly long? _integer = ParseInteger(text);

    public string Text => text;

    public static double? ParseReal(string text)
    {
        bool isNumber = RealText.TryParse(text, out double number);
        return isNumber && double.IsFinite(number) ? number : null;
    }

    public bool Matches(in Scalar value) =>
        value.Kind switch
        {
            ScalarKind.Text => value.Text == text,
            ScalarKind.Boolean => value.Text == BooleanWord(),
            ScalarKind.Integer => value.Integer == _integer,
            ScalarKind.Real => _real is { } asked && IsWithinTolerance(value.Real, asked),
            _ => false,
        };

    /// <summary>Whether a value of a kind can equal it: no integer is 42.0, and no boolean TRUE.</summary>
    public bool CanBe(ScalarKind kind) =>
        kind switch
        {
            ScalarKind.Boolean => BooleanWord() is not null,
            ScalarKind.Integer => _integer is not null,
            ScalarKind.Real => _real is not null,
            _ => kind == ScalarKind.Text,
        };

    private static long? ParseInteger(string text) =>
        long.TryParse(text, NumberStyles.Integer, CultureInfo.InvariantCulture, out long number) ? number : null;

    private static bool IsWithinTolerance(double found, double asked)
    {
        double tolerance = (Math.Abs(asked) * RelativeTolerance) + AbsoluteTolerance;
        double rounding = (Math.Abs(asked) + tolerance) * RoundingError;
        return Math.Abs(found - asked) <= tolerance + rounding;
    }

    private string? BooleanWord() =>
        text switch
        {
            "true" or "1" => "true",
            "false" or "0" => "false",
            _ => null,
        };
}
