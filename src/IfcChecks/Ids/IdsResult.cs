namespace IfcCodegen.Checks;

/// <summary>How a model does against one specification of an IDS.</summary>
public sealed class IdsResult
{
    internal IdsResult(IdsSpecification specification) => Specification = specification;

    /// <summary>The specification.</summary>
    public IdsSpecification Specification { get; }

    /// <summary>Whether all could be decided, and nothing fails.</summary>
    public bool Passed => Failures.Count == 0 && Unevaluated.Count == 0;

    /// <summary>The number of instances that it applies to.</summary>
    public int ApplicableCount { get; internal init; }

    /// <summary>The number of those that meet every requirement.</summary>
    public int PassedCount { get; internal init; }

    /// <summary>One for each instance and requirement that it fails, in the order of the instances' ids.</summary>
    public IReadOnlyList<IdsProblem> Failures { get; internal init; } = [];

    /// <summary>What could not be decided, as where a record that the answer depends on is broken.</summary>
    public IReadOnlyList<IdsProblem> Unevaluated { get; internal init; } = [];

    /// <summary>
    /// What looks wrong in the specification itself, such as an entity that the model's release lacks. Each names its
    /// line in the IDS. They do not change the verdict.
    /// </summary>
    public IReadOnlyList<string> Notes { get; internal init; } = [];

    /// <summary>As in <c>Walls are named: 12 of 13 pass</c>.</summary>
    public override string ToString() =>
        FormattableString.Invariant($"{Specification.Name}: {PassedCount} of {ApplicableCount} pass");
}
