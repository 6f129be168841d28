namespace IfcCodegen.Checks.Reports.Content;

/// <summary>A finding of a validation or a failure of a specification, as all reports show it.</summary>
internal sealed record ReportedFinding(Severity Severity, string Rule, string Message)
{
    public bool IsUnevaluated { get; init; }

    public string? RuleText { get; init; }

    /// <summary>What kind of rule it is, for a reader who has only SARIF.</summary>
    public required string Help { get; init; }

    /// <summary>The part of the model that it concerns, such as "Geometry".</summary>
    public required string Subject { get; init; }

    public string? Explanation { get; init; }

    public long? Line { get; init; }

    public long? InstanceId { get; init; }

    public long? InstanceColumn { get; init; }

    public RecordExcerpt? Record { get; init; }

    public Place? Place { get; init; }

    public string Level => Severity == Severity.Error ? "error" : "warning";

    public string Label => IsUnevaluated ? "unevaluated" : Level;

    /// <summary>The message, and then its owner and storey.</summary>
    public string MessageWithPlace =>
        Place switch
        {
            null => Message,
            { Storey: null } => $"{Message} In {Place.Owner}.",
            _ => $"{Message} In {Place.Owner}. Storey: {Place.Storey}.",
        };
}
