using IfcCodegen.Scanning;

namespace IfcCodegen.Validation;

/// <summary>What is wrong with a value.</summary>
/// <param name="Severity">How much it weighs.</param>
/// <param name="Text">
/// A sentence without its subject, which is the attribute. Null where another instance's finding tells the cause.
/// </param>
/// <param name="SpoilsRules">Whether a rule that reads the value can no longer be judged.</param>
/// <param name="SyntaxRule">
/// The check of the format that was broken, where it is not the attribute's declaration.
/// </param>
internal sealed record ValueFault(Severity Severity, string? Text, bool SpoilsRules, string? SyntaxRule = null)
{
    /// <summary>What chooses the explanation, unless <see cref="SyntaxRule"/> does.</summary>
    public ValueFaultKind Kind { get; init; }

    /// <summary>Whether no schema would allow the value.</summary>
    public bool HoldsInAnyRelease { get; init; }

    /// <summary>Whether the value lies outside the file, so that nothing is known of it.</summary>
    public bool IsUnevaluated => SyntaxRule == SyntaxRules.ExternalReference;
}
