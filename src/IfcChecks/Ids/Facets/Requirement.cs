namespace IfcCodegen.Checks.Ids.Facets;

/// <summary>A facet that a specification asks of each instance that it applies to.</summary>
internal sealed class Requirement(Facet facet, Usage usage, string? instructions)
{
    public Facet Facet => facet;

    public Usage Usage => usage;

    public string? Instructions => instructions;

    /// <summary>As in <c>must not have a material</c>.</summary>
    public string Demand { get; } =
        usage switch
        {
            Usage.Prohibited => $"must not {facet.Phrase}",
            Usage.Optional => $"must {facet.Phrase}, or none at all",
            _ => $"must {facet.Phrase}",
        };

    public bool IsMetBy(Outcome outcome) =>
        usage switch
        {
            Usage.Prohibited => outcome != Outcome.Matches,
            Usage.Optional => outcome != Outcome.Differs,
            _ => outcome == Outcome.Matches,
        };
}
