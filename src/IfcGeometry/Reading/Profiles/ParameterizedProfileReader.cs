using IfcCodegen.Core;
using IfcCodegen.Geometry.Profiles;

namespace IfcCodegen.Geometry.Reading;

/// <summary>Reads the profiles that are given by their dimensions.</summary>
internal static class ParameterizedProfileReader
{
    /// <summary>The work of making and moving a point of the outline, and one of a hole with it.</summary>
    private const int StepsPerPoint = 10;

    /// <summary>The area of the profile, at its position.</summary>
    public static Region Read(IfcParameterizedProfileDef profile, ShapeContext context)
    {
        Region region = ReadCentred(profile, context);
        context.Work.Charge(region.Outline.Length * StepsPerPoint);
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
            case IfcRectangleProfileDef rectangle
            and not (IfcRectangleHollowProfileDef or IfcRoundedRectangleProfileDef):
                return new(Outlines.Rectangle(Size(rectangle.XDim), Size(rectangle.YDim)), []);
            case IfcCircleHollowProfileDef pipe:
                double bore = Dimensions.Bore(Size(pipe.Radius) - Size(pipe.WallThickness), pipe, context);
                return Outlines.Ring(pipe.Radius.Value, bore, tolerance);
            case IfcCircleProfileDef circle:
                return Outlines.Ring(Size(circle.Radius), 0, tolerance);
            case IfcEllipseProfileDef ellipse:
                double radiusX = Size(ellipse.SemiAxis1);
                double radiusY = Size(ellipse.SemiAxis2);
                int chords = Outlines.ChordsForCircle(Math.Max(radiusX, radiusY), tolerance);
                return new(Outlines.Ellipse(radiusX, radiusY, chords), []);
            default:
                return ReadCornered(profile, context);
        }
    }

    private static Region ReadCornered(IfcParameterizedProfileDef profile, ShapeContext context)
    {
        Vector2d[] Trace(Fillet[] fillets) => Outlines.Rounded(fillets, context.Tolerance, context.Work);

        (Fillet[] outline, Fillet[]? hole) = CornerProfileReader.Read(profile, context);
        return new Region(Trace(outline), hole is null ? [] : [Profile.Reversed(Trace(hole))]);
    }
}
