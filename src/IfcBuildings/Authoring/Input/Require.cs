using System.Runtime.CompilerServices;

namespace IfcCodegen.Buildings;

/// <summary>Refuses arguments from which no sound element can be made.</summary>
internal static class Require
{
    /// <summary>
    /// In metres. It is ten times the precision of a new project, so that no two corners count as one.
    /// </summary>
    public const double MinSize = 1e-4;

    /// <summary>In metres. Beyond it a double no longer resolves the precision of a project.</summary>
    private const double MaxCoordinate = 1e9;

    private const int MaxLabelLength = 255;

    public static ArgumentException Refusal(System.FormattableString cause, string? parameter) =>
        new(FormattableString.Invariant(cause), parameter);

    public static void Label(string text, [CallerArgumentExpression(nameof(text))] string? parameter = null)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(text, parameter);
        if (text.Length > MaxLabelLength)
        {
            throw Refusal($"A name has at most {MaxLabelLength} characters, and this has {text.Length}.", parameter);
        }
    }

    public static void Number(double value, [CallerArgumentExpression(nameof(value))] string? parameter = null)
    {
        if (double.IsNaN(value) || Math.Abs(value) > MaxCoordinate)
        {
            throw Refusal($"{value} is no number between -{MaxCoordinate} and {MaxCoordinate}.", parameter);
        }
    }

    public static void Size(double metres, [CallerArgumentExpression(nameof(metres))] string? parameter = null)
    {
        Number(metres, parameter);
        if (metres < MinSize)
        {
            throw Refusal($"The {parameter} is {metres} m, and must be at least {MinSize} m.", parameter);
        }
    }

    public static void Fraction(double value, [CallerArgumentExpression(nameof(value))] string? parameter = null)
    {
        if (value is not (>= 0 and <= 1))
        {
            throw Refusal($"The value for {parameter} is {value}, and must be from 0 to 1.", parameter);
        }
    }

    public static Triple Point(
        (double X, double Y, double Z) point,
        [CallerArgumentExpression(nameof(point))] string? parameter = null
    )
    {
        Number(point.X, parameter);
        Number(point.Y, parameter);
        Number(point.Z, parameter);
        return new Triple(point.X, point.Y, point.Z);
    }

    public static Triple Point(
        (double X, double Y) point,
        [CallerArgumentExpression(nameof(point))] string? parameter = null
    ) => Point((point.X, point.Y, 0), parameter);

    /// <summary>The way from the start of a wall or beam to its end.</summary>
    public static Triple Span(string name, Triple start, Triple end)
    {
        Triple span = end - start;
        if (span.Length < MinSize)
        {
            throw Refusal($"'{name}' has no length: it starts and ends at ({end.X}, {end.Y}, {end.Z}).", nameof(end));
        }

        return span;
    }
}
