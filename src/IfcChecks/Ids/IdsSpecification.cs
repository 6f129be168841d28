using IfcCodegen.Checks.Ids.Facets;

namespace IfcCodegen.Checks;

/// <summary>One demand of an IDS: which elements it applies to, and what it asks of them.</summary>
public sealed class IdsSpecification
{
    internal IdsSpecification(string name) => Name = name;

    /// <summary>Its name, which need not be unique. One that the file leaves blank is named after its line.</summary>
    public string Name { get; }

    /// <summary>The author's code for it.</summary>
    public string? Identifier { get; internal init; }

    /// <summary>Why it is asked for, in the author's words.</summary>
    public string? Description { get; internal init; }

    /// <summary>How to meet it, in the author's words.</summary>
    public string? Instructions { get; internal init; }

    /// <summary>Its line in the IDS.</summary>
    public int Line { get; internal init; }

    /// <summary>What its facets ask, in English.</summary>
    public string Summary
    {
        get
        {
            string selection = string.Join(" and ", Applicability.Select(facet => facet.Phrase));
            if (Occurrence == Usage.Prohibited)
            {
                return $"Nothing may {selection}.";
            }

            string extent = Occurrence == Usage.Required ? "and there must be one" : "if there is any";
            string scope = $"It applies to each instance found to {selection}, {extent}.";
            string demands = string.Join(", and ", Requirements.Select(requirement => requirement.Demand));
            return Requirements.Count == 0 ? scope : $"{scope} Each {demands}.";
        }
    }

    /// <summary>The releases that it says it is written for.</summary>
    internal IfcReleases Releases { get; init; }

    /// <summary>Whether the model must, may or must not have instances that it applies to.</summary>
    internal Usage Occurrence { get; init; }

    internal IReadOnlyList<Facet> Applicability { get; init; } = [];

    internal IReadOnlyList<Requirement> Requirements { get; init; } = [];

    /// <summary>The name.</summary>
    public override string ToString() => Name;
}
