namespace IfcCodegen.Checks.Reports.Content;

/// <summary>Where in the building the findings of one owner lie.</summary>
/// <param name="Owner">The instance with a GlobalId that leads to them.</param>
/// <param name="Storey">The name of its storey.</param>
/// <param name="GlobalIds">Those of the products that it belongs to.</param>
/// <param name="ShapeIds">The ids of these products and of their parts: a stair has no shape but its flights'.</param>
internal sealed record Place(
    FindingOwner Owner,
    string? Storey,
    IReadOnlyList<string> GlobalIds,
    IReadOnlyList<long> ShapeIds
);
