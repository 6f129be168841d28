namespace IfcCodegen.Model;

/// <summary>How far one rule or derived attribute may go before it counts as unevaluated.</summary>
/// <param name="Depth">Calls and derivations inside each other.</param>
/// <param name="Steps">Calls, derivations and turns of loops together.</param>
internal readonly record struct EvaluationLimits(int Depth, long Steps)
{
    public static EvaluationLimits Default => new(Depth: 5_000, Steps: 50_000_000);

    /// <summary>Enough for ordinary instances, and little to lose on each of a million that are not.</summary>
    public EvaluationLimits Tightened => new(Depth: Math.Min(Depth, 48), Steps: Math.Min(Steps, 20_000));
}
