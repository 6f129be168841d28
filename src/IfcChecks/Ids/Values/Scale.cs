using System.Globalization;
using System.Xml;

namespace IfcCodegen.Checks.Ids.Values;

/// <summary>What the bounds of a restriction are: its base type decides.</summary>
internal enum Scale
{
    Number,
    Date,
    Time,
    Duration,
}

/// <summary>Puts values on a scale, where they compare as numbers.</summary>
internal static class Scales
{
    private static readonly string[] DateForms = ["yyyy-MM-ddK", "yyyy-MM-ddTHH:mm:ss.FFFFFFFK"];

    /// <summary>Null for a value that is not on the scale, such as a label among numbers.</summary>
    public static double? PositionOf(this Scale scale, in Scalar value)
    {
        if (scale == Scale.Number)
        {
            return value.IsNumber ? value.Real : null;
        }

        return value.Kind == ScalarKind.Text ? scale.PositionOf(value.Text) : null;
    }

    /// <summary>Null for a text that is not of the scale's form.</summary>
    public static double? PositionOf(this Scale scale, string text) =>
        scale switch
        {
            Scale.Date => SecondsOfDate(text),
            Scale.Time => SecondsOfDate($"1970-01-01T{text}"),
            Scale.Duration => SecondsOfDuration(text),
            _ => Literal.ParseReal(text),
        };

    /// <summary>A date without a time zone is taken as UTC, so that the verdict is the same everywhere.</summary>
    private static double? SecondsOfDate(string text)
    {
        bool isDate = DateTimeOffset.TryParseExact(
            text,
            DateForms,
            CultureInfo.InvariantCulture,
            DateTimeStyles.AssumeUniversal,
            out DateTimeOffset date
        );
        return isDate ? (date - DateTimeOffset.FromUnixTimeSeconds(0)).TotalSeconds : null;
    }

    private static double? SecondsOfDuration(string text)
    {
        // XmlConvert has no form of this that does not throw.
        try
        {
            return XmlConvert.ToTimeSpan(text).TotalSeconds;
        }
        catch (Exception fault) when (fault is FormatException or OverflowException)
        {
            return null;
        }
    }
}
