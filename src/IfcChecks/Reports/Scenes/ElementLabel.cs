namespace IfcCodegen.Checks.Reports.Scenes;

/// <summary>What the page calls an element, and the name of its storey.</summary>
internal sealed record ElementLabel(string Name, string? Storey);
