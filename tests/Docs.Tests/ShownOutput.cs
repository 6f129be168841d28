using System.Text;
using System.Text.RegularExpressions;

namespace IfcCodegen.Tests;

internal static class ShownOutput
{
    private const string Omission = "...";

    /// <summary>Whether a page shows what was printed. A line of three dots stands for one or more lines.</summary>
    public static bool Matches(string shown, string printed)
    {
        var pattern = new StringBuilder(@"\A");
        foreach (string line in shown.TrimEnd('\n').Split('\n'))
        {
            pattern.Append(line.Trim() == Omission ? @"(?:.*\n)+" : Regex.Escape(line) + @"\n");
        }

        pattern.Append(@"\z");
        return Regex.IsMatch(printed.ReplaceLineEndings("\n").TrimEnd('\n') + '\n', pattern.ToString());
    }
}
