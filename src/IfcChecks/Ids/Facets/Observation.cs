namespace IfcCodegen.Checks.Ids.Facets;

internal enum Outcome
{
    /// <summary>The instance has nothing of what the facet is about.</summary>
    Absent,
    Matches,
    Differs,
}

/// <summary>What a facet finds on one instance.</summary>
/// <param name="Outcome">Whether it matches.</param>
/// <param name="Describe">Says what was found, to follow "but". It is called only for a failure.</param>
internal readonly record struct Observation(Outcome Outcome, Func<string> Describe)
{
    public static Observation Absent(string found) => new(Outcome.Absent, () => found);

    public static Observation Of(bool matches, Func<string> describe) =>
        new(matches ? Outcome.Matches : Outcome.Differs, describe);
}
