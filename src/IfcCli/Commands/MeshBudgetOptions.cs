using System.CommandLine;
using System.CommandLine.Parsing;
using System.Globalization;
using IfcCodegen.Geometry;

namespace IfcCodegen.Cli.Commands;

/// <summary>The options that bound what meshing one model may cost.</summary>
internal sealed class MeshBudgetOptions
{
    private const string Unlimited = "none";

    private readonly Option<long?> _triangles = Budget(
        "--max-triangles",
        "triangles, counting each use of a mapped item"
    );
    private readonly Option<long?> _work = Budget("--max-work", "steps of work, of which a triangle takes 30");
    private readonly Option<long?> _outputBytes = Budget("--max-output", "bytes of output");

    public Option[] All => [_triangles, _work, _outputBytes];

    public MeshOptions AppliedTo(MeshOptions options, ParseResult parsed) =>
        options with
        {
            MaxTriangles = parsed.GetValue(_triangles),
            MaxWork = parsed.GetValue(_work),
            MaxOutputBytes = parsed.GetValue(_outputBytes),
        };

    /// <summary>The sentence that tells a user how to allow more.</summary>
    public string Advice(MeshLimit limit)
    {
        Option option = limit switch
        {
            MeshLimit.Triangles => _triangles,
            MeshLimit.Work => _work,
            MeshLimit.OutputBytes => _outputBytes,
            _ => throw new ArgumentOutOfRangeException(nameof(limit), limit, "No option here sets it."),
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
}
