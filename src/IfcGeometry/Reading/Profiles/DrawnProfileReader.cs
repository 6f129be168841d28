using System.Runtime.CompilerServices;
using IfcCodegen.Core;
using IfcCodegen.Geometry.Curves;
using IfcCodegen.Geometry.Profiles;

namespace IfcCodegen.Geometry.Reading;

/// <summary>Reads the profiles that are given by curves or by runs of points.</summary>
internal static class DrawnProfileReader
{
    /// <summary>A slope with a smaller cosine is vertical.</summary>
    private const double MinCosineOfSlope = Epsilon.ParallelSine;

    public static Region ReadClosed(IfcArbitraryClosedProfileDef profile, ShapeContext context)
    {
        Vector2d[] outline = ReadLoop(profile.OuterCurve, anticlockwise: true, context)
            ?? throw new GeometryException("Its outline has fewer than three points.", profile);
        if (profile is not IfcArbitraryProfileDefWithVoids holed)
        {
            return new(outline, []);
        }

        List<Vector2d[]> holes = [];
        foreach (IfcCurve curve in holed.InnerCurves)
        {
            if (ReadLoop(curve, anticlockwise: false, context) is { } hole)
            {
                holes.Add(hole);
            }
            else
            {
                context.GuessOrRefuse(curve, "The void has fewer than three points.", "It is left out.");
            }
        }

        return new(outline, holes);
    }

    public static Vector2d[] ReadOpen(IfcArbitraryOpenProfileDef profile, ShapeContext context) =>
        OpenLine(CurveReader.Read(profile.Curve, context), profile, context);

    public static Region ReadCentreLine(IfcCenterLineProfileDef profile, ShapeContext context)
    {
        double thickness = Dimensions.Positive(profile.Thickness.Value, profile, context);
        Curve curve = CurveReader.Read(profile.Curve, context);
        Vector2d[] line = OpenLine(curve, profile, context);
        if (line[0] == line[^1])
        {
            return CentreLine.Closed(line[..^1], thickness);
        }

        Vector2d startTangent = curve.TangentAt(curve.Start, Side.After).XY.Normalized();
        Vector2d endTangent = curve.TangentAt(curve.End).XY.Normalized();
        return CentreLine.Open(line, startTangent, endTangent, thickness);
    }

    /// <summary>A point for each tag, so a width of zero repeats one.</summary>
    public static Vector2d[] ReadCross(IfcOpenCrossProfileDef profile, ShapeContext context)
    {
        if (profile.Widths.Count != profile.Slopes.Count || profile.Widths.Count == 0)
        {
            throw new GeometryException("It needs a slope for each width, and at least one of each.", profile);
        }

        context.Work.Charge(profile.Widths.Count * DrawnContourReader.StepsPerEdge);
        var line = new Vector2d[profile.Widths.Count + 1];
        line[0] = profile.OffsetPoint is { } start ? PointReader.Read(start).XY : default;
        for (int i = 1; i < line.Length; i++)
        {
            (double sin, double cos) = Math.SinCos(profile.Slopes[i - 1].Value * context.Radians);
            double width = profile.Widths[i - 1].Value;
            bool isMeasuredLevel = profile.HorizontalWidths.Value;
            if (isMeasuredLevel && width != 0 && Math.Abs(cos) < MinCosineOfSlope)
            {
                throw new GeometryException("A vertical part cannot have a horizontal width.", profile);
            }

            double length = isMeasuredLevel ? width / Math.Abs(cos) : width;
            line[i] = line[i - 1] + (new Vector2d(cos, sin) * length);
        }

        return line;
    }

    /// <summary>Notes a gap between the ends of a loop, unless it is within the accuracy of the mesh.</summary>
    public static void CheckClosed(IfcCurve loop, double gap, ShapeContext context)
    {
        if (gap > context.Tolerance.Deflection)
        {
            context.GuessOrRefuse(
                loop,
                $"It bounds a profile, but its ends are {context.InMetres(gap)} apart.",
                "A straight line closes it."
            );
        }
    }

    private static Vector2d[] OpenLine(Curve curve, IfcProfileDef profile, ShapeContext context)
    {
        Vector2d[] line = DistinctPoints(curve, profile, context, out bool returns);
        if (line.Length < 2)
        {
            throw new GeometryException("Its curve has no length.", profile);
        }

        return returns ? [.. line, line[0]] : line;
    }

    private static Vector2d[]? ReadLoop(IfcCurve curve, bool anticlockwise, ShapeContext context)
    {
        Vector2d[] loop = DistinctPoints(CurveReader.Read(curve, context), curve, context, out bool returns);
        if (loop.Length < 3)
        {
            return null;
        }

        if (!returns)
        {
            CheckClosed(curve, (loop[^1] - loop[0]).Length, context);
        }

        bool runsAnticlockwise = Region.SignedArea(loop) > 0;
        if (runsAnticlockwise != anticlockwise)
        {
            loop.AsSpan(1).Reverse();
        }

        return loop;
    }

    [MethodImpl(Jit.OptimizeAtOnce)]
    private static Vector2d[] DistinctPoints(Curve curve, StepEntity owner, ShapeContext context, out bool returns)
    {
        List<Vector3d> points = curve.Tessellate(context.Tolerance, context.Work);
        var distinct = new Vector2d[points.Count];
        int count = 0;
        for (int i = 0; i < points.Count; i++)
        {
            Vector2d point = points[i].XY;
            Dimensions.CheckReach(point, owner, context);
            if (count == 0 || (point - distinct[count - 1]).Length > context.Tolerance.Coincidence)
            {
                distinct[count] = point;
                count++;
            }
        }

        returns = count > 2 && (distinct[count - 1] - distinct[0]).Length <= context.Tolerance.Coincidence;
        Array.Resize(ref distinct, returns ? count - 1 : count);
        return distinct;
    }
}
