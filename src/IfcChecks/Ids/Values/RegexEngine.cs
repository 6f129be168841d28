using System.Text.RegularExpressions;

namespace IfcCodegen.Checks.Ids.Values;

/// <summary>The parts of the work on patterns that depend on the platform.</summary>
internal static class RegexEngine
{
    /// <exception cref="FormatException">The pattern is malformed.</exception>
    public static Regex Backtracking(string pattern, TimeSpan maxMatchTime)
    {
        try
        {
            return new Regex(pattern, RegexOptions.CultureInvariant, maxMatchTime);
        }
        catch (RegexParseException fault)
        {
            string cause = fault.Error switch
            {
                RegexParseError.UnrecognizedUnicodeProperty => "it names no category or block of Unicode",
                RegexParseError.ReversedQuantifierRange => "a count runs backwards",
                RegexParseError.QuantifierOrCaptureGroupOutOfRange => "a count is too large",
                _ => $"it cannot be read ({fault.Error})",
            };
            throw new FormatException(cause, fault);
        }
    }

    public static Regex LinearIfPossible(Regex backtracking)
    {
        try
        {
            return new Regex(backtracking.ToString(), RegexOptions.CultureInvariant | RegexOptions.NonBacktracking);
        }
        catch (NotSupportedException)
        {
            return backtracking;
        }
    }
}
