using IfcCodegen.Checks.Measuring;
using IfcCodegen.Core;
using IfcCodegen.Geometry;
using IfcCodegen.Geometry.Reading;
using IfcCodegen.Geometry.Surfaces;

namespace IfcCodegen.Checks.Standard.Surfaces;

/// <summary>What several rules ask of a surface.</summary>
internal static class SurfaceChecks
{
    /// <summary>Says which of two parameters, as the file gives them, is out of range. An angle never is.</summary>
    public static string? FindOutside(Vector2d given, Surface surface, ShapeContext reading)
    {
        Vector2d parameters = surface.FromAngleUnit(given, reading.Radians);
        foreach (SurfaceAxis axis in SurfaceAxes.Both)
        {
            ParameterRange range = surface.Range(axis);
            if (!range.IsPeriodic && CurveChecks.IsOutside(axis.Of(parameters), range.Min, range.Max))
            {
                return Wording.Of($"{axis} = {axis.Of(given)}");
            }
        }

        return null;
    }

    /// <summary>The curve that a surface sweeps, if its profile is just one open curve.</summary>
    public static IfcCurve? SoleCurveOf(IfcSweptSurface surface) =>
        surface.SweptCurve is IfcArbitraryOpenProfileDef open and not IfcCenterLineProfileDef ? open.Curve : null;

    /// <summary>Points along each curve of a swept surface's profile, before its position moves them.</summary>
    public static List<Vector3d[]> PathsOf(IfcSweptSurface surface, ShapeContext reading)
    {
        if (SoleCurveOf(surface) is { } curve)
        {
            return
            [
                [.. CurveReader.Read(curve, reading).Tessellate(reading.Tolerance, reading.Work)],
            ];
        }

        IReadOnlyList<Vector2d[]> paths = ProfileReader.Read(surface.SweptCurve, reading).Boundaries().Polylines;
        return [.. paths.Select(path => Array.ConvertAll(path, point => point.At(0)))];
    }

    /// <summary>A path as it is seen along a unit direction.</summary>
    public static Vector3d[] SeenAlong(Vector3d[] path, Vector3d direction) =>
        Array.ConvertAll(path, point => point - (direction * Vector3d.Dot(point, direction)));

    /// <summary>The boundaries of a surface, laid out in its parameters.</summary>
    public static BoundaryLoops LoopsOf(IfcCurveBoundedSurface bounded, ShapeContext reading)
    {
        Surface surface = SurfaceReader.Read(bounded.BasisSurface, reading);
        return new BoundaryLoops([.. bounded.Boundaries], reading, loop => InParameters(loop, surface));
    }

    /// <summary>Empty for a loop that goes round a closed surface, and so encloses nothing.</summary>
    private static Vector2d[] InParameters(List<Vector3d> loop, Surface surface)
    {
        var outline = new Vector2d[loop.Count];
        outline[0] = surface.ParametersOf(loop[0]);
        for (int i = 1; i < outline.Length; i++)
        {
            Vector2d last = outline[i - 1];
            Vector2d next = surface.ParametersOf(loop[i]);
            outline[i] = last + new Vector2d(surface.U.Step(last.X, next.X), surface.V.Step(last.Y, next.Y));
        }

        Vector2d drift = outline[^1] - outline[0];
        return GoesRound(surface.U, drift.X) || GoesRound(surface.V, drift.Y) ? [] : outline;
    }

    private static bool GoesRound(ParameterRange range, double drift) =>
        range.IsPeriodic && Math.Abs(drift) > range.Length / 2;
}
