namespace IfcCodegen.Checks.Rules;

/// <summary>A requirement that the specification states in words for each instance of a type.</summary>
internal abstract class Proposition<T> : Rule<T>
    where T : class
{
    public sealed override FindingKind Kind => FindingKind.Proposition;
}
