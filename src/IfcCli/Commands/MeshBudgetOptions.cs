using System.CommandLine;
using System.CommandLine.Parsing;
using System.Globalization;
using IfcCodegen.Geometry;

namespace IfcCodegen.Cli.Commands;

/// <summary>The options that bound what meshing one model may cost.</summary>
internal sealed class MeshBudgetOptions
{
    private const string Unlimited = "none";
    private const double MinSeconds = 0.001;
    private const double MaxSeconds = 1_000_000;

    private readonly Option<long?> _triangles = Budget(
        "--max-triangles",
        "triangles, counting each use of a mapped item"
    );
    private readonly Option<long?> _work = Budget("--max-work", "steps of work, of which a triangle takes 30");
    private readonly Option<long?> _outputBytes = Budget("--max-output", "bytes of output");
    private readonly Option<TimeSpan?> _timeout = new("--timeout")
    {
        Description = "Give up a model when meshing and writing it have taken this long.",
        HelpName = "seconds",
        CustomParser = ParseSeconds,
    };

    public Option[] All => [_triangles, _work, _outputBytes, _timeout];

    public MeshOptions AppliedTo(MeshOptions options, ParseResult parsed) =>
        options with
        {
            MaxTriangles = parsed.GetValue(_triangles),
            MaxWork = parsed.GetValue(_work),
            MaxOutputBytes = parsed.GetValue(_outputBytes),
            Timeout = parsed.GetValue(_timeout),
        };

    /// <summary>The sentence that tells a user how to allow more.</summary>
    public string Advice(MeshLimit limit)
    {
        Option option = limit switch
        {
            MeshLimit.Triangles => _triangles,
            MeshLimit.Work => _work,
            MeshLimit.OutputBytes => _outputBytes,
            _ => _timeout,
        };
        return $"{option.Name} sets the limit.";
    }

    private static Option<long?> Budget(string name, string unit) =>
        new(name)
        {
            Description = $"Give up a model that needs more {unit}. [default: by the file's size]",
            HelpName = $"number|{Unlimited}",
            CustomParser = ParseCount,
        };

    private static long? ParseCount(ArgumentResult argument)
    {
        string text = argument.Tokens[0].Value;
        if (text == Unlimited)
        {
            return long.MaxValue;
        }

        const NumberStyles Whole = NumberStyles.AllowExponent | NumberStyles.AllowDecimalPoint;
        if (long.TryParse(text, Whole, CultureInfo.InvariantCulture, out long count) && count > 0)
        {
            return count;
        }

        argument.AddError(
            $"A limit is a positive whole number, such as 5000000 or 5e6, or {Unlimited}, and not {text}."
        );
        return null;
    }

    private static TimeSpan? ParseSeconds(ArgumentResult argument)
    {
        string text = argument.Tokens[0].Value;
        bool isNumber = double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double seconds);
        if (isNumber && seconds is >= MinSeconds and <= MaxSeconds)
        {
            return TimeSpan.FromSeconds(seconds);
        }

        argument.AddError($"A time-out is a number of seconds from 0.001 to 1000000, and not {text}.");
        return null;
    }
}
