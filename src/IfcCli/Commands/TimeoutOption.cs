using System.CommandLine;
using System.CommandLine.Parsing;
using System.Globalization;

namespace IfcCodegen.Cli.Commands;

internal sealed class TimeoutOption : Option<TimeSpan?>
{
    /// <summary>A timer counts its milliseconds in 32 bits.</summary>
    private const int MaxSeconds = int.MaxValue / 1000;

    public TimeoutOption()
        : base("--timeout")
    {
        Description = "Give up on a file after this time, and go on with the next. [default: never]";
        HelpName = "seconds";
        CustomParser = ParseSeconds;
    }

    private static TimeSpan? ParseSeconds(ArgumentResult argument)
    {
        string text = argument.Tokens[0].Value;
        bool isNumber = double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double seconds);
        if (!isNumber || seconds is not (> 0 and <= MaxSeconds))
        {
            argument.AddError($"--timeout needs a positive number of seconds up to {MaxSeconds}, not '{text}'.");
            return null;
        }

        return TimeSpan.FromSeconds(seconds);
    }
}
