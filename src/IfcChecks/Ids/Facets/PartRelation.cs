using IfcCodegen.Core;
using IfcCodegen.Core.Reading;

namespace IfcCodegen.Checks.Ids.Facets;

/// <summary>A way in which an object is a part of another.</summary>
/// <param name="Link">The relationship.</param>
/// <param name="WholesOf">What an object of the core view is directly a part of by it.</param>
internal sealed record PartRelation(Link Link, Func<IfcObjectDefinition, IEnumerable<IfcObjectDefinition>> WholesOf)
{
    public static IReadOnlyList<PartRelation> All { get; } =
    [
        new(new Link("IfcRelAggregates"), part => part.Decomposes.ReadEach(static link => link.RelatingObject)),
        new(new Link("IfcRelAssignsToGroup"), GroupsOf),
        new(new Link("IfcRelContainedInSpatialStructure", "RelatedElements"), ContainersOf),
        new(new Link("IfcRelNests"), part => part.Nests.ReadEach(static link => link.RelatingObject)),
        new(new Link("IfcRelVoidsElement", "RelatedOpeningElement"), VoidedBy),
        new(new Link("IfcRelFillsElement", "RelatedBuildingElement"), FilledBy),
    ];

    /// <summary>Its name in an IDS.</summary>
    public string Name => Link.Entity.ToUpperInvariant();

    private static IEnumerable<IfcObjectDefinition> GroupsOf(IfcObjectDefinition member) =>
        member.HasAssignments.OfType<IfcRelAssignsToGroup>().ReadEach(static link => link.RelatingGroup);

    private static IEnumerable<IfcObjectDefinition> ContainersOf(IfcObjectDefinition part) =>
        part is IfcProduct product ? product.ContainedInStructure.ReadEach(static link => link.RelatingStructure) : [];

    private static IEnumerable<IfcObjectDefinition> VoidedBy(IfcObjectDefinition part) =>
        part is IfcFeatureElementSubtraction opening
            ? opening.VoidsElements.ReadEach(static link => link.RelatingBuildingElement)
            : [];

    private static IEnumerable<IfcObjectDefinition> FilledBy(IfcObjectDefinition part) =>
        part is IfcElement filling ? filling.FillsVoids.ReadEach(static link => link.RelatingOpeningElement) : [];
}
