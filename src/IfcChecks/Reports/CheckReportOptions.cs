namespace IfcCodegen.Checks;

/// <summary>What a <see cref="CheckReport"/> holds besides the findings.</summary>
public sealed class CheckReportOptions
{
    private readonly int _maxTriangles = 1_000_000;

    /// <summary>The rules that the checks left out. The reports name them.</summary>
    public IReadOnlyCollection<string> IgnoredRules { get; init; } = [];

    /// <summary>
    /// Whether the validations are those of <see cref="StandardValidation"/>. The page then says so beside the schema.
    /// </summary>
    public bool StandardRulesChecked { get; init; }

    /// <summary>
    /// Whether models are meshed, for the page's 3D view and for BCF's cameras and snapshots. The default is true.
    /// SARIF needs no geometry.
    /// </summary>
    public bool IncludeGeometry { get; init; } = true;

    /// <summary>
    /// The most triangles kept of each model, a million by default. Elements that do not fit are drawn as boxes.
    /// </summary>
    /// <exception cref="ArgumentOutOfRangeException">The value is negative.</exception>
    public int MaxTriangles
    {
        get => _maxTriangles;
        init
        {
            ArgumentOutOfRangeException.ThrowIfNegative(value);
            _maxTriangles = value;
        }
    }

    /// <summary>The date of BCF's topics. The default, null, is the time of writing.</summary>
    public DateTimeOffset? CreationTime { get; init; }
}
