using IfcCodegen.Core;

namespace IfcCodegen.Buildings;

/// <summary>
/// The box in which a straight wall has its full thickness, in metres and in the wall's own coordinates. It leaves out
/// mitred ends.
/// </summary>
internal readonly record struct WallExtent(Triple Min, Triple Max)
{
    /// <summary>A direction that leans by a smaller sine is upright.</summary>
    private const double MaxLean = 1e-9;

    /// <exception cref="ArgumentException">The wall is not an upright extrusion along its X axis.</exception>
    public static WallExtent Of(IfcWall wall, double metresPerUnit)
    {
        IfcRepresentation? body = wall.Representation?.Representations.FirstOrDefault(representation =>
            representation.RepresentationIdentifier?.Value == ProjectContexts.BodyIdentifier
        );
        WallExtent? extent = body?.Items is [IfcExtrudedAreaSolid solid] ? Of(solid, metresPerUnit) : null;
        return extent
            ?? throw new ArgumentException(
                $"{wall} cannot take an opening: its body is not one upright extrusion, straight along its X axis.",
                nameof(wall)
            );
    }

    private static WallExtent? Of(IfcExtrudedAreaSolid solid, double metresPerUnit)
    {
        Frame? position = solid.Position is null ? Frame.Identity : Frame.Of(solid.Position);
        List<Triple> profile = CornersOf(solid.SweptArea);
        if (position is not { } frame || profile.Count == 0 || solid is IfcExtrudedAreaSolidTapered)
        {
            return null;
        }

        Triple direction = Frame.DirectionOf(solid.ExtrudedDirection)!.Value;
        Triple rise = frame.Turn(direction);
        if (!IsUpright(frame.Z) || !IsUpright(rise))
        {
            return null;
        }

        List<Triple> corners = profile.ConvertAll(corner => Place(corner, frame) * metresPerUnit);
        return Between(corners, solid.Depth.Value * metresPerUnit);
    }

    private static WallExtent? Between(List<Triple> corners, double height)
    {
        double frontY = corners.Min(corner => corner.Y);
        double backY = corners.Max(corner => corner.Y);
        List<double> front = AlongFace(corners, frontY);
        List<double> back = AlongFace(corners, backY);
        var min = new Triple(Math.Max(front.Min(), back.Min()), frontY, corners[0].Z);
        var max = new Triple(Math.Min(front.Max(), back.Max()), backY, corners[0].Z + height);

        // A corner between the faces is a recess or a bend, unless it belongs to the join at an end.
        bool IsRecess(Triple corner) => IsWithin(corner.X, min.X, max.X) && IsWithin(corner.Y, frontY, backY);

        bool isStraight = max.X - min.X >= Require.MinSize && !corners.Exists(IsRecess);
        return isStraight ? new WallExtent(min, max) : null;
    }

    private static bool IsWithin(double value, double low, double high) =>
        value > low + Require.MinSize && value < high - Require.MinSize;

    private static List<double> AlongFace(List<Triple> corners, double faceY) =>
        [.. corners.Where(corner => Math.Abs(corner.Y - faceY) < Require.MinSize).Select(corner => corner.X)];

    private static bool IsUpright(Triple direction) => (direction - Triple.UnitZ).Length < MaxLean;

    private static Triple Place(Triple point, Frame frame) => frame.Origin + frame.Turn(point);

    /// <summary>None for a profile that has arcs or holes.</summary>
    private static List<Triple> CornersOf(IfcProfileDef profile) =>
        profile switch
        {
            IfcArbitraryProfileDefWithVoids or IfcRectangleHollowProfileDef or IfcRoundedRectangleProfileDef => [],
            IfcRectangleProfileDef rectangle => CornersOf(rectangle),
            IfcArbitraryClosedProfileDef { OuterCurve: IfcPolyline line } =>
            [
                .. line.Points.Select(point => ToTriple(point.Coordinates)),
            ],
            IfcArbitraryClosedProfileDef
            {
                OuterCurve: IfcIndexedPolyCurve { Segments: null, Points: IfcCartesianPointList2D list }
            } => [.. list.CoordList.Select(ToTriple)],
            _ => [],
        };

    private static List<Triple> CornersOf(IfcRectangleProfileDef rectangle)
    {
        Frame? position = rectangle.Position is null ? Frame.Identity : Frame.Of(rectangle.Position);
        if (position is not { } frame)
        {
            return [];
        }

        double x = rectangle.XDim.Value / 2;
        double y = rectangle.YDim.Value / 2;
        List<Triple> corners = [new(-x, -y, 0), new(x, -y, 0), new(x, y, 0), new(-x, y, 0)];
        return corners.ConvertAll(corner => Place(corner, frame));
    }

    private static Triple ToTriple(IList<IfcLengthMeasure> coordinates) =>
        Triple.Of(coordinates.Select(length => length.Value));
}
