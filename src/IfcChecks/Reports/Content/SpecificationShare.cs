namespace IfcCodegen.Checks.Reports.Content;

/// <summary>How a model fares with one specification.</summary>
/// <param name="Name">The rule that its findings name.</param>
/// <param name="Verdict">"passed", "failed" or "unevaluated".</param>
/// <param name="Applicable">How many instances it applies to.</param>
/// <param name="Passing">How many of these meet it.</param>
internal sealed record SpecificationShare(string Name, string Verdict, int Applicable, int Passing);
