using System.Text.RegularExpressions;
using IfcCodegen.Core;

namespace IfcCodegen.Checks.Standard.Georeferencing;

/// <summary>Reads what the rules need of well-known text (WKT 1, and WKT 2 of ISO 19162).</summary>
internal static class WellKnownTexts
{
    private static readonly Regex Tokens = new(
        """
        "[^"]*"
        | (?<keyword> (?>[A-Za-z][A-Za-z0-9_]*) ) \s* [\[(]
        | [A-Za-z][A-Za-z0-9_]*
        | (?<close> [\])] )
        | (?<number> [-+]? [0-9]* \.? [0-9]+ (?:[eE][-+]?[0-9]+)? )
        """,
        RegexOptions.IgnorePatternWhitespace
    );

    /// <summary>The text of each system that has one.</summary>
    public static Dictionary<IfcCoordinateReferenceSystem, IfcWellKnownText> BySystem(RuleContext context)
    {
        Dictionary<IfcCoordinateReferenceSystem, IfcWellKnownText> texts = [];
        context.CheckEach(context.Model.All<IfcWellKnownText>(), text =>
            texts.TryAdd(text.CoordinateReferenceSystem, text)
        );
        return texts;
    }

    /// <summary>The metres in the unit of the first projected system of a text. Null if it states none.</summary>
    public static double? MapUnit(string text)
    {
        // The unit belongs to the system itself or to one of its axes. Its base system and parameters have others.
        List<string> open = [];
        foreach (Match token in Tokens.Matches(text))
        {
            Group keyword = token.Groups["keyword"];
            if (keyword.Success)
            {
                open.Add(keyword.Value.ToUpperInvariant());
            }
            else if (token.Groups["close"].Success && open.Count > 0)
            {
                open.RemoveAt(open.Count - 1);
            }
            else if (token.Groups["number"].Success && IsInMapUnit(open))
            {
                double metres = RealText.Parse(token.ValueSpan);
                return metres > 0 && double.IsFinite(metres) ? metres : null;
            }
        }

        return null;
    }

    private static bool IsInMapUnit(List<string> open) =>
        open switch
        {
            [.., string system, "AXIS", "UNIT" or "LENGTHUNIT"] => IsProjected(system),
            [.., string system, "UNIT" or "LENGTHUNIT"] => IsProjected(system),
            _ => false,
        };

    private static bool IsProjected(string keyword) => keyword is "PROJCS" or "PROJCRS" or "PROJECTEDCRS";
}
