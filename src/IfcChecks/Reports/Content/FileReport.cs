using IfcCodegen.Checks.Reports.Scenes;

namespace IfcCodegen.Checks.Reports.Content;

/// <summary>What a report needs of one file, taken while its model is open.</summary>
internal sealed record FileReport(string File)
{
    /// <summary>Why the file could not be read. It then has no other value.</summary>
    public string? Failure { get; init; }

    /// <summary>The name of the schema, or of the requirements.</summary>
    public string? CheckedAgainst { get; init; }

    public int InstanceCount { get; init; }

    public bool IsComplete { get; init; }

    /// <summary>The GlobalId of its project.</summary>
    public string? ProjectId { get; init; }

    public IReadOnlyList<ReportedFinding> Findings { get; init; } = [];

    /// <summary>Empty but for a check of requirements.</summary>
    public IReadOnlyList<SpecificationShare> Specifications { get; init; } = [];

    /// <summary>The names of the storeys that have findings or shapes, from the lowest.</summary>
    public IReadOnlyList<string> Storeys { get; init; } = [];

    public Scene Scene { get; init; } = Scene.Empty;
}
