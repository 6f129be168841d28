using IfcCodegen.Checks.Standard.LateBound;

namespace IfcCodegen.Checks.Standard.Files;

/// <summary>What one release still declares, but no longer wants in files.</summary>
/// <param name="Entities">Deprecated entities. Their subtypes are not meant.</param>
/// <param name="Supertypes">Entities that only their subtypes may stand for.</param>
/// <param name="Attributes">Attributes to leave blank, in subtypes too.</param>
/// <param name="Values">Values to avoid, in subtypes too.</param>
internal sealed record Deprecations(
    string[] Entities,
    string[] Supertypes,
    DeprecatedAttributes[] Attributes,
    DeprecatedValues[] Values
)
{
    private static readonly DeprecatedValues Draughting = new("IfcPropertySet", "Name", ["Pset_Draughting"]);

    private static readonly string[] FlowSupertypes =
    [
        "IfcEnergyConversionDevice",
        "IfcFlowController",
        "IfcFlowFitting",
        "IfcFlowMovingDevice",
        "IfcFlowSegment",
        "IfcFlowStorageDevice",
        "IfcFlowTerminal",
        "IfcFlowTreatmentDevice",
    ];

    private static readonly Deprecations Ifc2x3 = new(
        Entities:
        [
            "Ifc2DCompositeCurve",
            "IfcConnectionPortGeometry",
            "IfcElectricalElement",
            "IfcEquipmentElement",
            "IfcTextLiteral",
        ],
        Supertypes: ["IfcProductRepresentation", "IfcRelAssociates", "IfcRepresentation", "IfcRepresentationContext"],
        Attributes: [new("IfcFillAreaStyleHatching", ["PointOfReferenceHatchLine"])],
        Values: [Draughting, new("IfcOwnerHistory", "ChangeAction", ["MODIFIEDADDED", "MODIFIEDDELETED"])]
    );

    private static readonly Deprecations Ifc4 = new(
        Entities:
        [
            "IfcBeamStandardCase",
            "IfcColumnStandardCase",
            "IfcDoorStandardCase",
            "IfcDoorStyle",
            "IfcFaceBasedSurfaceModel",
            "IfcMaterialClassificationRelationship",
            "IfcMaterialList",
            "IfcMemberStandardCase",
            "IfcOpeningStandardCase",
            "IfcPlateStandardCase",
            "IfcPresentationStyleAssignment",
            "IfcProxy",
            "IfcRelCoversBldgElements",
            "IfcRelCoversSpaces",
            "IfcSlabElementedCase",
            "IfcSlabStandardCase",
            "IfcTextLiteral",
            "IfcWallElementedCase",
            "IfcWallStandardCase",
            "IfcWindowStandardCase",
            "IfcWindowStyle",
        ],
        Supertypes: FlowSupertypes,
        Attributes:
        [
            new("IfcDoorLiningProperties", ["ShapeAspectStyle"]),
            new("IfcDoorPanelProperties", ["ShapeAspectStyle"]),
            new("IfcFillAreaStyleHatching", ["PointOfReferenceHatchLine"]),
            new("IfcReinforcingElement", ["SteelGrade"]),
            new("IfcRelAssigns", ["RelatedObjectsType"]),
            new("IfcStairFlight", ["NumberOfRisers", "NumberOfTreads", "RiserHeight", "TreadLength"]),
            new(
                "IfcTendon",
                [
                    "AnchorageSlip",
                    "CrossSectionArea",
                    "FrictionCoefficient",
                    "MinCurvatureRadius",
                    "NominalDiameter",
                    "PreStress",
                    "TensionForce",
                ]
            ),
            new("IfcTendonType", ["CrossSectionArea", "NominalDiameter", "SheathDiameter"]),
            new("IfcWindowLiningProperties", ["ShapeAspectStyle"]),
            new("IfcWindowPanelProperties", ["ShapeAspectStyle"]),
        ],
        Values:
        [
            Draughting,
            new("IfcWall", PredefinedTypes.Attribute, ["ELEMENTEDWALL", "POLYGONAL", "STANDARD"]),
            new("IfcWallType", PredefinedTypes.Attribute, ["ELEMENTEDWALL", "POLYGONAL", "STANDARD"]),
        ]
    );

    private static readonly Deprecations Ifc4x3 = new(
        Entities:
        [
            "IfcBuildingSystem",
            "IfcCivilElement",
            "IfcCivilElementType",
            "IfcDoorLiningProperties",
            "IfcDoorPanelProperties",
            "IfcElectricDistributionBoard",
            "IfcElectricDistributionBoardType",
            "IfcFaceBasedSurfaceModel",
            "IfcMaterialClassificationRelationship",
            "IfcMaterialList",
            "IfcPermeableCoveringProperties",
            "IfcPostalAddress",
            "IfcRelConnectsPortToElement",
            "IfcRelCoversBldgElements",
            "IfcRelCoversSpaces",
            "IfcRelServicesBuildings",
            "IfcTelecomAddress",
            "IfcTextLiteral",
            "IfcTrapeziumProfileDef",
            "IfcWallStandardCase",
            "IfcWindowLiningProperties",
            "IfcWindowPanelProperties",
        ],
        Supertypes: FlowSupertypes,
        Attributes:
        [
            new("IfcBuilding", ["BuildingAddress", "ElevationOfRefHeight", "ElevationOfTerrain"]),
            new("IfcBuildingStorey", ["Elevation"]),
            new("IfcFillAreaStyleHatching", ["PointOfReferenceHatchLine"]),
            new("IfcOrganization", ["Addresses"]),
            new("IfcPerson", ["Addresses"]),
            new("IfcPile", ["ConstructionType"]),
            new("IfcReinforcingElement", ["SteelGrade"]),
            new("IfcRelAssigns", ["RelatedObjectsType"]),
            new("IfcSite", ["LandTitleNumber", "SiteAddress"]),
            new("IfcStairFlight", ["NumberOfRisers", "NumberOfTreads", "RiserHeight", "TreadLength"]),
            new("IfcSurfaceStyleRendering", ["DiffuseTransmissionColour", "ReflectionColour", "TransmissionColour"]),
            new("IfcSurfaceTexture", ["Parameter"]),
            new("IfcTendon", ["CrossSectionArea", "NominalDiameter"]),
            new("IfcTextureCoordinateGenerator", ["Parameter"]),
        ],
        Values:
        [
            Draughting,
            new("IfcBuildingElementProxy", PredefinedTypes.Attribute, ["PROVISIONFORSPACE", "PROVISIONFORVOID"]),
            new("IfcCableCarrierFitting", PredefinedTypes.Attribute, ["CROSS", "REDUCER", "TEE"]),
            new("IfcCableCarrierFittingType", PredefinedTypes.Attribute, ["CROSS", "REDUCER", "TEE"]),
            new("IfcFireSuppressionTerminal", PredefinedTypes.Attribute, ["SPRINKLERDEFLECTOR"]),
            new("IfcFireSuppressionTerminalType", PredefinedTypes.Attribute, ["SPRINKLERDEFLECTOR"]),
            new("IfcGeographicElement", PredefinedTypes.Attribute, ["SOIL_BORING_POINT"]),
            new("IfcGeographicElementType", PredefinedTypes.Attribute, ["SOIL_BORING_POINT"]),
            new("IfcShapeRepresentation", "RepresentationType", ["PointCloud"]),
            new("IfcSpace", PredefinedTypes.Attribute, ["EXTERNAL", "INTERNAL"]),
            new("IfcSpaceType", PredefinedTypes.Attribute, ["EXTERNAL", "INTERNAL"]),
            new("IfcWall", PredefinedTypes.Attribute, ["POLYGONAL", "STANDARD"]),
            new("IfcWallType", PredefinedTypes.Attribute, ["POLYGONAL", "STANDARD"]),
        ]
    );

    public static Deprecations Of(IfcReleases release) =>
        release switch
        {
            IfcReleases.Ifc2x3 => Ifc2x3,
            IfcReleases.Ifc4 => Ifc4,
            IfcReleases.Ifc4x3 => Ifc4x3,
            _ => throw new ArgumentOutOfRangeException(nameof(release), release, "It is not one release."),
        };
}

internal sealed record DeprecatedAttributes(string Entity, string[] Names);

internal sealed record DeprecatedValues(string Entity, string Attribute, string[] Texts);
