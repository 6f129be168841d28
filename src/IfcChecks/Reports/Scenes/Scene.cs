namespace IfcCodegen.Checks.Reports.Scenes;

/// <summary>The shapes of one model, small enough to keep and to put in a page.</summary>
internal sealed record Scene(IReadOnlyList<SceneElement> Elements)
{
    public static Scene Empty { get; } = new([]);

    /// <summary>Why there are no shapes, where the model could not be meshed.</summary>
    public string? Failure { get; init; }

    /// <summary>How many elements are drawn as boxes, for want of room.</summary>
    public int BoxCount { get; init; }

    /// <summary>How many elements could be meshed only in part, or not at all.</summary>
    public int BrokenCount { get; init; }
}
