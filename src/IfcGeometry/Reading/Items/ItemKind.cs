using IfcCodegen.Core;

namespace IfcCodegen.Geometry.Reading;

/// <summary>What an item adds to a shape. Mapped items and sets have no kind, as they hold other items.</summary>
internal enum ItemKind
{
    /// <summary>A solid or a surface. Whatever is not known counts as one, so that it is reported.</summary>
    Meshed,

    /// <summary>Polylines.</summary>
    Drawn,

    /// <summary>A point, a direction, a frame, a style, text or a piece of another item.</summary>
    Shapeless,
}

internal static class ItemKinds
{
    /// <summary>The lights, hatching, dimensions and symbols that the core schema shows as a bare supertype.</summary>
    private static readonly HashSet<string> BeyondTheCore = new(StringComparer.OrdinalIgnoreCase)
    {
        "IfcAngularDimension",
        "IfcDefinedSymbol",
        "IfcDiameterDimension",
        "IfcDimensionCurveDirectedCallout",
        "IfcDraughtingCallout",
        "IfcFillAreaStyleHatching",
        "IfcFillAreaStyleTileSymbolWithStyle",
        "IfcFillAreaStyleTiles",
        "IfcLightSourceAmbient",
        "IfcLightSourceDirectional",
        "IfcLightSourceGoniometric",
        "IfcLightSourcePositional",
        "IfcLightSourceSpot",
        "IfcLinearDimension",
        "IfcOneDirectionRepeatFactor",
        "IfcRadiusDimension",
        "IfcStructuredDimensionCallout",
        "IfcTwoDirectionRepeatFactor",
    };

    public static ItemKind Of(IfcRepresentationItem item) =>
        item switch
        {
            IfcSolidModel or IfcTessellatedFaceSet or IfcBooleanResult => ItemKind.Meshed,
            IfcCurve or IfcSegment or IfcEdge or IfcPath or IfcPolyLoop or IfcEdgeLoop or IfcAnnotationFillArea =>
                ItemKind.Drawn,
            IfcPoint or IfcCartesianPointList or IfcVertex or IfcLoop or IfcFaceBound or IfcIndexedPolygonalFace =>
                ItemKind.Shapeless,
            IfcDirection or IfcVector or IfcPlacement or IfcCartesianTransformationOperator => ItemKind.Shapeless,
            IfcStyledItem or IfcTextLiteral or IfcPlanarExtent => ItemKind.Shapeless,
            _ => BeyondTheCore.Contains(item.EntityName) ? ItemKind.Shapeless : ItemKind.Meshed,
        };
}
