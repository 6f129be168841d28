using IfcCodegen.Core;
using IfcCodegen.Geometry.Polygons;
using IfcCodegen.Geometry.Profiles;

namespace IfcCodegen.Geometry.Reading;

/// <summary>
/// Reads the parameterised profiles that are a polygon with rounded corners: rectangles, steel sections, rails and the
/// trapezium.
/// </summary>
internal static class CornerProfileReader
{
    /// <summary>
    /// The corners of the outline, and of the hole of a tube. Both are anticlockwise and centred on the origin.
    /// </summary>
    public static (Fillet[] Outline, Fillet[]? Hole) Read(IfcParameterizedProfileDef profile, ShapeContext context)
    {
        if (profile is IfcRectangleProfileDef rectangle)
        {
            return ReadRectangle(rectangle, context);
        }

        Corner[] corners = ReadCorners(profile, context);
        Vector2d[] points = Array.ConvertAll(corners, corner => corner.Point);
        if (Region.SignedArea(points) is not > 0 || Loops.CrossesItself(points))
        {
            throw new GeometryException(
                "Its thicknesses or slopes do not fit within its size, so its outline crosses itself.",
                profile
            );
        }

        return (Fit(corners, profile, context), null);
    }

    private static (Fillet[] Outline, Fillet[]? Hole) ReadRectangle(
        IfcRectangleProfileDef profile,
        ShapeContext context
    )
    {
        double width = Dimensions.Positive(profile.XDim.Value, profile, context);
        double depth = Dimensions.Positive(profile.YDim.Value, profile, context);
        if (profile is not IfcRectangleHollowProfileDef tube)
        {
            double radius = (profile as IfcRoundedRectangleProfileDef)?.RoundingRadius.Value ?? 0;
            return (Fit(Outlines.RoundedRectangle(width, depth, radius), profile, context), null);
        }

        double walls = 2 * Dimensions.Positive(tube.WallThickness.Value, tube, context);
        Fillet[] outline = Fit(Outlines.RoundedRectangle(width, depth, Radius(tube.OuterFilletRadius)), tube, context);
        if (Dimensions.Bore(Math.Min(width, depth) - walls, tube, context) == 0)
        {
            return (outline, null);
        }

        Corner[] hole = Outlines.RoundedRectangle(width - walls, depth - walls, Radius(tube.InnerFilletRadius));
        return (outline, Fit(hole, tube, context));
    }

    private static Fillet[] Fit(Corner[] corners, IfcProfileDef profile, ShapeContext context)
    {
        Fillet[] fillets = Outlines.FilletsOf(corners, context.Tolerance);
        Dimensions.CheckFit(fillets, profile, context);
        return fillets;
    }

    private static Corner[] ReadCorners(IfcParameterizedProfileDef profile, ShapeContext context)
    {
        double Size(IfcPositiveLengthMeasure size) => Dimensions.Positive(size.Value, profile, context);
        Flange Flange(
            IfcPositiveLengthMeasure width,
            IfcPositiveLengthMeasure thickness,
            IfcNonNegativeLengthMeasure? fillet,
            IfcNonNegativeLengthMeasure? edge,
            IfcPlaneAngleMeasure? slope
        ) => new(Size(width), Size(thickness), Radius(fillet), Radius(edge), (slope?.Value ?? 0) * context.Radians);

        switch (profile)
        {
            case IfcIShapeProfileDef beam:
                Flange flange = Flange(
                    beam.OverallWidth,
                    beam.FlangeThickness,
                    beam.FilletRadius,
                    beam.FlangeEdgeRadius,
                    beam.FlangeSlope
                );
                return SteelSections.IShape(Size(beam.OverallDepth), Size(beam.WebThickness), flange, flange);
            case IfcAsymmetricIShapeProfileDef beam:
                return SteelSections.IShape(
                    Size(beam.OverallDepth),
                    Size(beam.WebThickness),
                    Flange(
                        beam.BottomFlangeWidth,
                        beam.BottomFlangeThickness,
                        beam.BottomFlangeFilletRadius,
                        beam.BottomFlangeEdgeRadius,
                        beam.BottomFlangeSlope
                    ),
                    Flange(
                        beam.TopFlangeWidth,
                        beam.TopFlangeThickness ?? beam.BottomFlangeThickness,
                        beam.TopFlangeFilletRadius,
                        beam.TopFlangeEdgeRadius,
                        beam.TopFlangeSlope
                    )
                );
            case IfcLShapeProfileDef angle:
                return SteelSections.LShape(
                    Size(angle.Depth),
                    Flange(
                        angle.Width ?? angle.Depth,
                        angle.Thickness,
                        angle.FilletRadius,
                        angle.EdgeRadius,
                        angle.LegSlope
                    )
                );
            case IfcTShapeProfileDef tee:
                return SteelSections.TShape(
                    Flange(
                        tee.FlangeWidth,
                        tee.FlangeThickness,
                        tee.FilletRadius,
                        tee.FlangeEdgeRadius,
                        tee.FlangeSlope
                    ),
                    Flange(tee.Depth, tee.WebThickness, tee.FilletRadius, tee.WebEdgeRadius, tee.WebSlope)
                );
            case IfcUShapeProfileDef channel:
                return SteelSections.UShape(
                    Size(channel.Depth),
                    Size(channel.WebThickness),
                    Flange(
                        channel.FlangeWidth,
                        channel.FlangeThickness,
                        channel.FilletRadius,
                        channel.EdgeRadius,
                        channel.FlangeSlope
                    )
                );
            case IfcZShapeProfileDef zed:
                return SteelSections.ZShape(
                    Size(zed.Depth),
                    Size(zed.WebThickness),
                    Flange(zed.FlangeWidth, zed.FlangeThickness, zed.FilletRadius, zed.EdgeRadius, null)
                );
            case IfcCShapeProfileDef lipped:
                return SteelSections.CShape(
                    Size(lipped.Depth),
                    Size(lipped.Width),
                    Size(lipped.WallThickness),
                    lipped.Girth.Value,
                    Radius(lipped.InternalFilletRadius)
                );
            case IfcTrapeziumProfileDef trapezium:
                return Outlines.Trapezium(
                    Size(trapezium.BottomXDim),
                    Size(trapezium.TopXDim),
                    Size(trapezium.YDim),
                    trapezium.TopXOffset.Value
                );
            case IfcCraneRailAShapeProfileDef rail:
                return SteelSections.Rail(
                    Size(rail.OverallHeight),
                    [Size(rail.BaseWidth2), Size(rail.BaseWidth4), Size(rail.WebThickness)],
                    [Size(rail.BaseDepth1), Size(rail.BaseDepth2), Size(rail.BaseDepth3)],
                    Size(rail.HeadWidth),
                    [Size(rail.HeadDepth2), Size(rail.HeadDepth3)],
                    rail.Radius?.Value ?? 0
                );
            case IfcCraneRailFShapeProfileDef rail:
                return SteelSections.Rail(
                    Size(rail.OverallHeight),
                    [Size(rail.HeadWidth), Size(rail.WebThickness)],
                    [Size(rail.BaseDepth1), Size(rail.BaseDepth2)],
                    Size(rail.HeadWidth),
                    [Size(rail.HeadDepth2), Size(rail.HeadDepth3)],
                    rail.Radius?.Value ?? 0
                );
            default:
                throw new GeometryException("This kind of profile is not supported.", profile);
        }
    }

    private static double Radius(IfcNonNegativeLengthMeasure? radius) => radius?.Value ?? 0;
}
