using IfcCodegen.Core;
using IfcCodegen.Geometry.Curves;
using IfcCodegen.Geometry.Profiles;

namespace IfcCodegen.Geometry.Reading;

/// <summary>Reads the profiles that are given by curves or by runs of points.</summary>
internal static class DrawnProfileReader
{
    public static Region ReadClosed(IfcArbitraryClosedProfileDef profile, ShapeContext context)
    {
        Vector2d[] outline = ReadLoop(profile.OuterCurve, anticlockwise: true, context)
            ?? throw new GeometryException("Its outline has fewer than three points.", profile);
        if (profile is not IfcArbitraryProfileDefWithVoids holed)
        {
            return new(outline, []);
        }

        // A void of fewer than three points removes nothing.
        return new(
            outline,
            [.. holed.InnerCurves.Select(curve => ReadLoop(curve, anticlockwise: false, context)).OfType<Vector2d[]>()]
        );
    }

    public static Vector2d[] ReadOpen(IfcArbitraryOpenProfileDef profile, ShapeContext context) =>
        OpenLine(CurveReader.Read(profile.Curve, context), profile, context);

    public static Region ReadCentreLine(IfcCenterLineProfileDef profile, ShapeContext context)
    {
        double thickness = Dimensions.Positive(profile.Thickness.Value, profile, context);
        Curve curve = CurveReader.Read(profile.Curve, context);
        Vector2d[] line = OpenLine(curve, profile, context);
        return line[0] == line[^1]
            ? CentreLine.Closed(line[..^1], thickness)
            : CentreLine.Open(
                line,
                curve.TangentAt(curve.Start, Side.After).XY.Normalized(),
                curve.TangentAt(curve.End).XY.Normalized(),
                thickness
            );
    }

    /// <summary>A point for each tag, so a width of zero repeats one.</summary>
    public static Vector2d[] ReadCross(IfcOpenCrossProfileDef profile, ShapeContext context)
    {
        if (profile.Widths.Count != profile.Slopes.Count || profile.Widths.Count == 0)
        {
            throw new GeometryException("It needs a slope for each width, and at least one of each.", profile);
        }

        var line = new Vector2d[profile.Widths.Count + 1];
        line[0] = profile.OffsetPoint is { } start ? PointReader.Read(start).XY : default;
        for (int i = 1; i < line.Length; i++)
        {
            (double sin, double cos) = Math.SinCos(profile.Slopes[i - 1].Value * context.Radians);
            double width = profile.Widths[i - 1].Value;
            if (profile.HorizontalWidths.Value && width != 0 && Math.Abs(cos) < 1e-9)
            {
                throw new GeometryException("A vertical part cannot have a horizontal width.", profile);
            }

            line[i] =
                line[i - 1]
                + (new Vector2d(cos, sin) * (profile.HorizontalWidths.Value ? width / Math.Abs(cos) : width));
        }

        return line;
    }

    private static Vector2d[] OpenLine(Curve curve, IfcProfileDef profile, ShapeContext context)
    {
        Vector2d[] line = DistinctPoints(curve, profile, context, out bool returns);
        return line.Length < 2 ? throw new GeometryException("Its curve has no length.", profile)
            : returns ? [.. line, line[0]]
            : line;
    }

    private static Vector2d[]? ReadLoop(IfcCurve curve, bool anticlockwise, ShapeContext context)
    {
        Vector2d[] loop = DistinctPoints(CurveReader.Read(curve, context), curve, context, out _);
        if (loop.Length < 3)
        {
            return null;
        }

        if (Region.SignedArea(loop) > 0 != anticlockwise)
        {
            loop.AsSpan(1).Reverse();
        }

        return loop;
    }

    private static Vector2d[] DistinctPoints(Curve curve, StepEntity owner, ShapeContext context, out bool returns)
    {
        List<Vector3d> points = curve.Tessellate(context.Tolerance);
        var distinct = new Vector2d[points.Count];
        int count = 0;
        for (int i = 0; i < points.Count; i++)
        {
            Vector2d point = points[i].XY;
            if (!(point.Length * context.Metres <= Dimensions.Greatest))
            {
                throw new GeometryException(
                    FormattableString.Invariant(
                        $"The point {point} is past the limit of {Dimensions.Greatest / 1000} km."
                    ),
                    owner
                );
            }

            if (count == 0 || (point - distinct[count - 1]).Length > context.Tolerance.Coincidence)
            {
                distinct[count++] = point;
            }
        }

        returns = count > 2 && (distinct[count - 1] - distinct[0]).Length <= context.Tolerance.Coincidence;
        Array.Resize(ref distinct, returns ? count - 1 : count);
        return distinct;
    }
}
