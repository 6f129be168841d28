using IfcCodegen.Checks.Standard.LateBound;
using IfcCodegen.Core;

namespace IfcCodegen.Checks.Standard.Spatial;

/// <summary>What may be aggregated into what in the spatial tree. An entity includes its subtypes.</summary>
internal static class SpatialParents
{
    private static readonly (string Child, string[] Parents)[] Rows =
    [
        (nameof(IfcSite), [nameof(IfcProject), nameof(IfcSite)]),
        (nameof(IfcFacility), [nameof(IfcProject), nameof(IfcSite), nameof(IfcFacility)]),
        (nameof(IfcBuildingStorey), [nameof(IfcBuilding), nameof(IfcBuildingStorey)]),
        (nameof(IfcFacilityPartCommon), [nameof(IfcFacility), nameof(IfcFacilityPartCommon)]),
        (nameof(IfcBridgePart), [nameof(IfcBridge), nameof(IfcBridgePart)]),
        (nameof(IfcMarinePart), [nameof(IfcMarineFacility), nameof(IfcMarinePart)]),
        (nameof(IfcRailwayPart), [nameof(IfcRailway), nameof(IfcRailwayPart)]),
        (nameof(IfcRoadPart), [nameof(IfcRoad), nameof(IfcRoadPart)]),
        // Only drafts of IFC 4.3 have parts of no subtype. The first row that fits counts.
        (nameof(IfcFacilityPart), [nameof(IfcFacility), nameof(IfcFacilityPart)]),
        (
            nameof(IfcSpace),
            [
                nameof(IfcProject),
                nameof(IfcSite),
                nameof(IfcFacility),
                nameof(IfcBuildingStorey),
                nameof(IfcFacilityPart),
                nameof(IfcSpace),
            ]
        ),
        (nameof(IfcExternalSpatialElement), [nameof(IfcProject), nameof(IfcSite), nameof(IfcExternalSpatialElement)]),
        (nameof(IfcAlignment), [nameof(IfcProject)]),
    ];

    /// <summary>The entities that a record may be a part of. Empty if it has no place in the tree.</summary>
    public static string[] Of(StepEntity child) => Rows.FirstOrDefault(row => child.IsA(row.Child)).Parents ?? [];

    /// <summary>Whether the tree limits what a record's parts may be.</summary>
    public static bool IsParent(StepEntity record) => Array.Exists(Rows, row => row.Parents.Any(record.IsA));
}
