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
        catch (ArgumentException fault)
        {
            // Only the message has the cause here. It quotes the translated pattern, which the user did not write.
            const string Cause = "it names no category or block of Unicode, or a count runs backwards or is too large";
            throw new FormatException(Cause, fault);
        }
    }

    /// <summary>.NET Standard has no matcher that runs in linear time, so the limit of time holds for every pattern.</summary>
    public static Regex LinearIfPossible(Regex backtracking) => backtracking;
}
