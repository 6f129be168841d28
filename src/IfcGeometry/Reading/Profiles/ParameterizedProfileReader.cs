using IfcCodegen.Core;
using IfcCodegen.Geometry.Polygons;
using IfcCodegen.Geometry.Profiles;

namespace IfcCodegen.Geometry.Reading;

/// <summary>Reads the profiles that are given by their dimensions.</summary>
internal static class ParameterizedProfileReader
{
    /// <summary>The area of the profile, at its position.</summary>
    public static Region Read(IfcParameterizedProfileDef profile, ShapeContext context)
    {
        Region region = ReadCentred(profile, context);
        if (profile.Position is { } position)
        {
            // The loops are new, and a placement never mirrors, so they are moved in place.
            Transform3d frame = PlacementReader.Read(position, context);
            Move(region.Outline, frame);
            for (int i = 0; i < region.Holes.Count; i++)
            {
                Move(region.Holes[i], frame);
            }
        }

        return region;
    }

    private static void Move(Vector2d[] loop, in Transform3d frame)
    {
        foreach (ref Vector2d point in loop.AsSpan())
        {
            point = frame.Apply(point.At(0)).XY;
        }
    }

    private static Region ReadCentred(IfcParameterizedProfileDef profile, ShapeContext context)
    {
        Tolerance tolerance = context.Tolerance;
        double Size(IfcPositiveLengthMeasure size) => Dimensions.Positive(size.Value, profile, context);

        switch (profile)
        {
            case IfcRectangleHollowProfileDef tube:
                (double width, double depth, double wall) = (
                    Size(tube.XDim),
                    Size(tube.YDim),
                    Size(tube.WallThickness)
                );
                Vector2d[] outline = Outlines.RoundedRectangle(width, depth, Radius(tube.OuterFilletRadius), tolerance);
                return LeavesHole(tube, Math.Min(width, depth) - (2 * wall), context)
                    ? new(
                        outline,
                        [
                            Profile.Reversed(
                                Outlines.RoundedRectangle(
                                    width - (2 * wall),
                                    depth - (2 * wall),
                                    Radius(tube.InnerFilletRadius),
                                    tolerance
                                )
                            ),
                        ]
                    )
                    : new(outline, []);
            case IfcRoundedRectangleProfileDef rounded:
                return new(
                    Outlines.RoundedRectangle(
                        Size(rounded.XDim),
                        Size(rounded.YDim),
                        rounded.RoundingRadius.Value,
                        tolerance
                    ),
                    []
                );
            case IfcRectangleProfileDef rectangle:
                return new(Outlines.Rectangle(Size(rectangle.XDim), Size(rectangle.YDim)), []);
            case IfcCircleHollowProfileDef pipe:
                double bore = Size(pipe.Radius) - Size(pipe.WallThickness);
                return Outlines.Ring(pipe.Radius.Value, LeavesHole(pipe, bore, context) ? bore : 0, tolerance);
            case IfcCircleProfileDef circle:
                return Outlines.Ring(Size(circle.Radius), 0, tolerance);
            case IfcEllipseProfileDef ellipse:
                (double radiusX, double radiusY) = (Size(ellipse.SemiAxis1), Size(ellipse.SemiAxis2));
                return new(
                    Outlines.Ellipse(radiusX, radiusY, Outlines.ChordsForCircle(Math.Max(radiusX, radiusY), tolerance)),
                    []
                );
            default:
                Corner[] corners = ReadCorners(profile, context);
                Vector2d[] points = Array.ConvertAll(corners, corner => corner.Point);
                return Region.SignedArea(points) > 0 && !Loops.CrossesItself(points)
                    ? new(Outlines.Rounded(corners, tolerance), [])
                    : throw new GeometryException(
                        "Its thicknesses or slopes do not fit within its size, so its outline crosses itself.",
                        profile
                    );
        }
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

    private static bool LeavesHole(IfcProfileDef profile, double holeSize, ShapeContext context)
    {
        if (holeSize < -context.Tolerance.Coincidence)
        {
            context.Report(profile, "Its wall is thicker than half its width, so it is taken as solid.");
        }

        return holeSize > context.Tolerance.Coincidence;
    }
}
