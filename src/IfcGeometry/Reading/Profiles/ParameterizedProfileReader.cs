using IfcCodegen.Core;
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
                return ReadTube(tube, context);
            case IfcRoundedRectangleProfileDef rounded:
                double radius = rounded.RoundingRadius.Value;
                return new(Outlines.RoundedRectangle(Size(rounded.XDim), Size(rounded.YDim), radius, tolerance), []);
            case IfcRectangleProfileDef rectangle:
                return new(Outlines.Rectangle(Size(rectangle.XDim), Size(rectangle.YDim)), []);
            case IfcCircleHollowProfileDef pipe:
                double bore = BoreOf(pipe, Size(pipe.Radius) - Size(pipe.WallThickness), context);
                return Outlines.Ring(pipe.Radius.Value, bore, tolerance);
            case IfcCircleProfileDef circle:
                return Outlines.Ring(Size(circle.Radius), 0, tolerance);
            case IfcEllipseProfileDef ellipse:
                double radiusX = Size(ellipse.SemiAxis1);
                double radiusY = Size(ellipse.SemiAxis2);
                int chords = Outlines.ChordsForCircle(Math.Max(radiusX, radiusY), tolerance);
                return new(Outlines.Ellipse(radiusX, radiusY, chords), []);
            default:
                return new(Outlines.Rounded(CornerProfileReader.Read(profile, context), tolerance), []);
        }
    }

    private static Region ReadTube(IfcRectangleHollowProfileDef tube, ShapeContext context)
    {
        double width = Dimensions.Positive(tube.XDim.Value, tube, context);
        double depth = Dimensions.Positive(tube.YDim.Value, tube, context);
        double walls = 2 * Dimensions.Positive(tube.WallThickness.Value, tube, context);
        double outerRadius = tube.OuterFilletRadius?.Value ?? 0;
        Vector2d[] outline = Outlines.RoundedRectangle(width, depth, outerRadius, context.Tolerance);
        double bore = BoreOf(tube, Math.Min(width, depth) - walls, context);
        if (bore == 0)
        {
            return new(outline, []);
        }

        double innerRadius = tube.InnerFilletRadius?.Value ?? 0;
        Vector2d[] hole = Outlines.RoundedRectangle(width - walls, depth - walls, innerRadius, context.Tolerance);
        return new(outline, [Profile.Reversed(hole)]);
    }

    /// <summary>The size of the hole that the walls leave, or zero if they leave none.</summary>
    private static double BoreOf(IfcProfileDef profile, double holeSize, ShapeContext context)
    {
        if (holeSize < -context.Tolerance.Coincidence)
        {
            context.Report(profile, "Its wall is thicker than half its width, so it is taken as solid.");
        }

        return holeSize > context.Tolerance.Coincidence ? holeSize : 0;
    }
}
