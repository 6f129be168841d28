using IfcCodegen.Core;

namespace IfcCodegen.Buildings;

/// <summary>Turns shapes in metres into new instances in the file's length unit.</summary>
internal sealed class ShapeWriter(double metresPerUnit, double tolerance)
{
    /// <summary>Rounding to these keeps 2.8 m from being written as 2799.9999999999995 mm.</summary>
    private const int Decimals = 10;

    public double MetresPerUnit => metresPerUnit;

    /// <summary>The distance in metres below which the model takes two points for one.</summary>
    public double Tolerance => tolerance;

    /// <summary>Adding zero turns a negative zero into a plain one.</summary>
    public double Length(double metres) => Math.Round(metres / metresPerUnit, Decimals) + 0.0;

    public IfcCartesianPoint Point(Triple point) =>
        new() { Coordinates = [Length(point.X), Length(point.Y), Length(point.Z)] };

    public IfcAxis2Placement3D Placement(Frame frame)
    {
        var placement = (IfcAxis2Placement3D)frame.ToPlacement(isFlat: false);
        placement.Location = Point(frame.Origin);
        return placement;
    }

    /// <summary>Extrudes a profile from the XY plane: upwards, or downwards for a negative height.</summary>
    public IfcExtrudedAreaSolid Extrusion(IfcProfileDef profile, double height) =>
        new()
        {
            SweptArea = profile,
            Position = Placement(Frame.Identity),
            ExtrudedDirection = new IfcDirection { DirectionRatios = [0, 0, Math.Sign(height)] },
            Depth = Length(Math.Abs(height)),
        };

    /// <summary>A box with a corner at the origin.</summary>
    public IfcExtrudedAreaSolid Box(double sizeX, double sizeY, double sizeZ) =>
        Extrusion(Rectangle(new Triple(sizeX / 2, sizeY / 2, 0), sizeX, sizeY), sizeZ);

    public IfcPolyline LineAlongX(double length) =>
        new() { Points = [PlanePoint(default), PlanePoint(new Triple(length, 0, 0))] };

    public IfcProfileDef Rectangle(Triple centre, double sizeX, double sizeY) =>
        new IfcRectangleProfileDef
        {
            ProfileType = IfcProfileTypeEnum.AREA,
            Position = PlanePlacement(centre),
            XDim = Length(sizeX),
            YDim = Length(sizeY),
        };

    public IfcProfileDef Circle(double radius) =>
        new IfcCircleProfileDef
        {
            ProfileType = IfcProfileTypeEnum.AREA,
            Position = PlanePlacement(default),
            Radius = Length(radius),
        };

    public IfcProfileDef IShape(double width, double depth, double webThickness, double flangeThickness) =>
        new IfcIShapeProfileDef
        {
            ProfileType = IfcProfileTypeEnum.AREA,
            Position = PlanePlacement(default),
            OverallWidth = Length(width),
            OverallDepth = Length(depth),
            WebThickness = Length(webThickness),
            FlangeThickness = Length(flangeThickness),
        };

    /// <summary>The outline, measured from a point of its plane.</summary>
    public IfcProfileDef Polygon(Outline outline, Triple origin)
    {
        IfcPolyline boundary = Ring(outline.Boundary, origin);
        if (outline.Holes.Length == 0)
        {
            return new IfcArbitraryClosedProfileDef { ProfileType = IfcProfileTypeEnum.AREA, OuterCurve = boundary };
        }

        return new IfcArbitraryProfileDefWithVoids
        {
            ProfileType = IfcProfileTypeEnum.AREA,
            OuterCurve = boundary,
            InnerCurves = [.. outline.Holes.Select(hole => Ring([.. Enumerable.Reverse(hole)], origin))],
        };
    }

    private IfcPolyline Ring(Triple[] corners, Triple origin)
    {
        // The outline was checked when it was made, but an opened model may have a coarser precision.
        string? fault = tolerance > Require.MinSize ? Rings.FaultOf(corners, tolerance) : null;
        if (fault is not null)
        {
            throw Require.Refusal($"{fault} The model's precision is {tolerance} m.", parameter: null);
        }

        IfcCartesianPoint[] points = Array.ConvertAll(corners, corner => PlanePoint(corner - origin));
        return new IfcPolyline { Points = [.. points, points[0]] };
    }

    private IfcAxis2Placement2D PlanePlacement(Triple origin) => new() { Location = PlanePoint(origin) };

    private IfcCartesianPoint PlanePoint(Triple point) => new() { Coordinates = [Length(point.X), Length(point.Y)] };
}
