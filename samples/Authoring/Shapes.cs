#if IFC_SCHEMA_IFC4
using IfcCodegen.Ifc4;

namespace Authoring;

internal static class Shapes
{
    public static IfcAxis2Placement3D At(double x, double y, double z) =>
        new() { Location = new IfcCartesianPoint { Coordinates = [x, y, z] } };

    public static IfcLocalPlacement Within(IfcObjectPlacement? parent, double x, double y, double z) =>
        new() { PlacementRelTo = parent, RelativePlacement = At(x, y, z) };

    /// <summary>A box with a corner at the origin.</summary>
    public static IfcExtrudedAreaSolid Box(double sizeX, double sizeY, double sizeZ) =>
        Extrusion([(0, 0), (sizeX, 0), (sizeX, sizeY), (0, sizeY)], At(0, 0, 0), sizeZ);

    /// <summary>A triangle in the YZ plane, extruded along X.</summary>
    public static IfcExtrudedAreaSolid Gable(double length, double width, double rise)
    {
        IfcAxis2Placement3D position = At(0, 0, 0);
        position.Axis = new IfcDirection { DirectionRatios = [1, 0, 0] };
        position.RefDirection = new IfcDirection { DirectionRatios = [0, 1, 0] };
        return Extrusion([(0, 0), (width, 0), (width / 2, rise)], position, length);
    }

    private static IfcExtrudedAreaSolid Extrusion(
        (double X, double Y)[] corners,
        IfcAxis2Placement3D position,
        double depth
    )
    {
        IfcCartesianPoint[] points =
        [
            .. corners.Select(corner => new IfcCartesianPoint { Coordinates = [corner.X, corner.Y] }),
        ];
        return new IfcExtrudedAreaSolid
        {
            SweptArea = new IfcArbitraryClosedProfileDef
            {
                ProfileType = IfcProfileTypeEnum.AREA,
                OuterCurve = new IfcPolyline { Points = [.. points, points[0]] },
            },
            Position = position,
            ExtrudedDirection = new IfcDirection { DirectionRatios = [0, 0, 1] },
            Depth = depth,
        };
    }
}
#endif
