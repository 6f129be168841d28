using IfcCodegen.Core;

namespace IfcCodegen.Checks.Standard.Definitions;

/// <summary>The informal propositions on objects, materials and properties.</summary>
internal static class DefinitionRules
{
    public static IEnumerable<Rule> All =>
        [
            new AssembliesWithParts(),
            new DeclaredObjectsAreParts(),
            new AcyclicSpatialStructure(),
            new OffsetsAlongLayers(),
            new OffsetsWithExtent(),
            new OrderedBounds(),
            new LevelsInOrder<IfcSite>(2, "A site is no part of a building, storey or space.", whole =>
                whole is IfcBuilding or IfcBuildingStorey or IfcSpace
            ),
            new LevelsInOrder<IfcBuilding>(3, "A building is no part of a storey or space.", whole =>
                whole is IfcBuildingStorey or IfcSpace
            ),
            new LevelsInOrder<IfcBuildingStorey>(4, "A storey is no part of a space.", whole => whole is IfcSpace),
            new UsagesOnOccurrences<IfcMaterialLayerSetUsage>(1, "layer set"),
            new UsagesOnOccurrences<IfcMaterialProfileSetUsage>(2, "profile set"),
        ];
}
