using IfcCodegen.Model;
using IfcCodegen.Primitives;

namespace IfcCodegen;

/// <summary>How a model is validated.</summary>
public sealed record ValidationOptions
{
    private readonly int? _maxDegreeOfParallelism;
    private readonly int _maxFindings = 1_000_000;

    /// <summary>Rules of your own, which run with the schema's.</summary>
    public IReadOnlyList<CustomRule> CustomRules { get; init; } = [];

    /// <summary>
    /// Whether only <see cref="CustomRules"/> run. The report then says nothing of the file's syntax or its schema.
    /// </summary>
    public bool CustomRulesOnly { get; init; }

    /// <summary>
    /// The findings whose <see cref="Finding.Rule"/> is one of these, in any letter case, are left out.
    /// </summary>
    public IReadOnlyCollection<string> IgnoredRules { get; init; } = [];

    /// <summary>Whether a warning counts as an error. A check that could not be finished stays what it is.</summary>
    public bool WarningsAsErrors { get; init; }

    /// <summary>
    /// The most findings to keep: a million by default. Past it validation stops, and the report is incomplete.
    /// </summary>
    public int MaxFindings
    {
        get => _maxFindings;
        init
        {
            if (value < 1)
            {
                throw new ArgumentOutOfRangeException(nameof(value), value, "At least one finding must be kept.");
            }

            _maxFindings = value;
        }
    }

    /// <summary>
    /// How deeply one rule's calls and derived attributes may nest: 5,000 by default. Past it the rule is unevaluated.
    /// </summary>
    public int MaxRuleDepth { get; init; } = EvaluationLimits.Default.Depth;

    /// <summary>
    /// How many calls and turns of loops one rule may take on one instance: 50 million by default, and forty times that
    /// for a global rule. Past it the rule is unevaluated.
    /// </summary>
    public long MaxRuleSteps { get; init; } = EvaluationLimits.Default.Steps;

    /// <summary>The most threads to use. Null is one for each core. The report does not depend on it.</summary>
    public int? MaxDegreeOfParallelism
    {
        get => _maxDegreeOfParallelism;
        init => _maxDegreeOfParallelism = Workers.CheckThreadCount(value);
    }

    /// <summary>Told the part that is done, from 0 to 1, on any of the threads.</summary>
    public IProgress<double>? Progress { get; init; }

    /// <summary>Ends the work with an <see cref="OperationCanceledException"/>.</summary>
    public CancellationToken CancellationToken { get; init; }
}
