using IfcCodegen.Core;
using IfcCodegen.Geometry.Curves;
using IfcCodegen.Geometry.Meshes;
using IfcCodegen.Geometry.Surfaces;

namespace IfcCodegen.Geometry.Reading;

/// <summary>Turns any IfcSurface into a <see cref="Surface"/>, and a bounded one into triangles.</summary>
internal static class SurfaceReader
{
    /// <summary>A surface that curves bound is read as its basis, whose parameters it shares.</summary>
    public static Surface Read(IfcSurface surface, ShapeContext context) =>
        Blaming(surface, context, () => surface switch
            {
                IfcPlane plane => new PlaneSurface(PlacementReader.Read(plane.Position, context)),
                IfcCylindricalSurface cylinder => new CylinderSurface(
                    PlacementReader.Read(cylinder.Position, context),
                    Radius(cylinder.Radius)
                ),
                IfcSphericalSurface sphere => new SphereSurface(
                    PlacementReader.Read(sphere.Position, context),
                    Radius(sphere.Radius)
                ),
                IfcToroidalSurface torus => new TorusSurface(
                    PlacementReader.Read(torus.Position, context),
                    Radius(torus.MajorRadius),
                    Radius(torus.MinorRadius)
                ),
                IfcSweptSurface swept => SweptSurfaceReader.Read(swept, context) is [var only]
                    ? only
                    : throw new GeometryException("Its profile is not a single curve."),
                IfcBSplineSurfaceWithKnots spline => ReadSpline(spline, context),
                IfcRectangularTrimmedSurface trimmed => ReadTrimmed(trimmed, context),
                IfcCurveBoundedPlane bounded => Read(bounded.BasisSurface, context),
                IfcCurveBoundedSurface bounded => Read(bounded.BasisSurface, context),
                _ => throw new GeometryException("This kind of surface has no parameters."),
            });

    public static TriangleMesh Mesh(IfcSurface surface, ShapeContext context) =>
        Blaming(surface, context, () => BoundedSurfaces.Mesh(surface, context));

    public static Vector3d ReadPoint(IfcPointOnSurface point, ShapeContext context)
    {
        Surface surface = Read(point.BasisSurface, context);
        return surface.PointAt(
            surface.FromAngleUnit(
                new Vector2d(point.PointParameterU.Value, point.PointParameterV.Value),
                context.Radians
            )
        );
    }

    public static Curve ReadCurve(IfcPcurve curve, ShapeContext context) =>
        new CurveOnSurface(
            Read(curve.BasisSurface, context),
            CurveReader.Read(curve.ReferenceCurve, context),
            context.Radians
        );

    private static T Blaming<T>(IfcSurface surface, ShapeContext context, Func<T> read)
    {
        using ShapeContext.Nesting nesting = context.Enter(surface);
        try
        {
            return read();
        }
        catch (GeometryException exception) when (exception.Instance is null)
        {
            throw new GeometryException(exception.Cause, surface, exception);
        }
    }

    private static double Radius(IfcPositiveLengthMeasure radius) =>
        radius.Value > 0 && double.IsFinite(radius.Value * radius.Value)
            ? radius.Value
            : throw new GeometryException("Its radius is not positive, or is out of range.");

    private static BSplineSurface ReadSpline(IfcBSplineSurfaceWithKnots spline, ShapeContext context)
    {
        IList<IList<IfcCartesianPoint>> rows = spline.ControlPointsList;
        if (rows.Count == 0 || rows.Any(row => row.Count != rows[0].Count))
        {
            throw new GeometryException("Its control points do not form a rectangle.");
        }

        return new BSplineSurface(
            Basis(spline.UDegree, rows.Count, spline.UKnots, spline.UMultiplicities),
            Basis(spline.VDegree, rows[0].Count, spline.VKnots, spline.VMultiplicities),
            [.. rows.SelectMany(row => PointReader.Read(row))],
            spline is IfcRationalBSplineSurfaceWithKnots rational
                ? [.. rational.WeightsData.SelectMany(row => row).Select(weight => weight.Value)]
                : null,
            context.Tolerance.Coincidence
        );

        static BSplineBasis Basis(
            IfcInteger degree,
            int count,
            IList<IfcParameterValue> knots,
            IList<IfcInteger> multiplicities
        ) =>
            new(
                degree.Value,
                count,
                [.. knots.Select(knot => knot.Value)],
                [.. multiplicities.Select(times => times.Value)]
            );
    }

    private static TrimmedSurface ReadTrimmed(IfcRectangularTrimmedSurface trimmed, ShapeContext context)
    {
        Surface basis = Read(trimmed.BasisSurface, context);
        Vector2d first = basis.FromAngleUnit(new Vector2d(trimmed.U1.Value, trimmed.V1.Value), context.Radians);
        Vector2d second = basis.FromAngleUnit(new Vector2d(trimmed.U2.Value, trimmed.V2.Value), context.Radians);
        (double u, double alongU) = Stretch(basis.U, first.X, second.X, trimmed.Usense.Value);
        (double v, double alongV) = Stretch(basis.V, first.Y, second.Y, trimmed.Vsense.Value);
        return Math.Abs(alongU * alongV) is > 0 and < double.PositiveInfinity
            ? new TrimmedSurface(basis, new Vector2d(u, v), new Vector2d(alongU, alongV))
            : throw new GeometryException("Its limits enclose no part of its basis surface, or are out of range.");
    }

    /// <summary>The sense says which way round a closed surface the stretch goes. On an open one there is only one way.</summary>
    private static (double Start, double Extent) Stretch(ParameterRange range, double from, double to, bool sense)
    {
        if (!range.IsPeriodic)
        {
            return (range.Limit(from), range.Limit(to) - range.Limit(from));
        }

        double sign = sense ? 1 : -1;
        double extent = (range with { Min = 0, Max = range.Length }).Limit(sign * (to - from));

        // Files round pi, so a whole turn comes out a little long or short.
        bool whole = Math.Abs(Math.Abs(to - from) - range.Length) < range.Length * 1e-4;
        return (from, sign * (whole ? range.Length : extent));
    }
}
