using IfcCodegen.Core;
using IfcCodegen.Geometry.Curves;
using IfcCodegen.Geometry.Meshes;
using IfcCodegen.Geometry.Surfaces;

namespace IfcCodegen.Geometry.Reading;

/// <summary>Turns any IfcSurface into a <see cref="Surface"/>, and a bounded one into triangles.</summary>
internal static class SurfaceReader
{
    /// <summary>The share of a period by which a trim may miss a whole turn and count as one. Files round pi.</summary>
    private const double MaxTurnErrorShare = 1e-4;

    /// <summary>A smaller miss comes from the conversion of units, and is not worth a note.</summary>
    private const double MinNotedTurnErrorShare = 1e-9;

    /// <summary>A surface that curves bound is read as its basis, whose parameters it shares.</summary>
    public static Surface Read(IfcSurface surface, ShapeContext context) =>
        NamingFailures(surface, context, () => ReadByKind(surface, context));

    public static TriangleMesh Mesh(IfcSurface surface, ShapeContext context) =>
        NamingFailures(surface, context, () => BoundedSurfaces.Mesh(surface, context));

    public static Vector3d ReadPoint(IfcPointOnSurface point, ShapeContext context)
    {
        Surface surface = Read(point.BasisSurface, context);
        var parameters = new Vector2d(point.PointParameterU.Value, point.PointParameterV.Value);
        return surface.PointAt(surface.FromAngleUnit(parameters, context.Radians));
    }

    public static Curve ReadCurve(IfcPcurve curve, ShapeContext context)
    {
        Surface surface = Read(curve.BasisSurface, context);
        Curve drawn = CurveReader.Read(curve.ReferenceCurve, context);
        return new CurveOnSurface(surface, drawn, context.Radians);
    }

    private static Surface ReadByKind(IfcSurface surface, ShapeContext context) =>
        surface switch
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
            IfcSweptSurface swept => ReadSwept(swept, context),
            IfcBSplineSurfaceWithKnots spline => ReadSpline(spline, context),
            IfcRectangularTrimmedSurface trimmed => ReadTrimmed(trimmed, context),
            IfcCurveBoundedPlane bounded => Read(bounded.BasisSurface, context),
            IfcCurveBoundedSurface bounded => Read(bounded.BasisSurface, context),
            _ => throw new GeometryException("This kind of surface has no parameters."),
        };

    /// <summary>Names the surface in any failure that does not name an instance yet.</summary>
    private static T NamingFailures<T>(IfcSurface surface, ShapeContext context, Func<T> read)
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

    private static double Radius(IfcPositiveLengthMeasure radius)
    {
        bool isUsable = radius.Value > 0 && double.IsFinite(radius.Value * radius.Value);
        if (!isUsable)
        {
            throw new GeometryException("Its radius is not positive, or is out of range.");
        }

        return radius.Value;
    }

    private static Surface ReadSwept(IfcSweptSurface swept, ShapeContext context)
    {
        IReadOnlyList<Surface> sheets = SweptSurfaceReader.Read(swept, context);
        if (sheets.Count != 1)
        {
            throw new GeometryException("Its profile is not a single curve.");
        }

        return sheets[0];
    }

    private static BSplineSurface ReadSpline(IfcBSplineSurfaceWithKnots spline, ShapeContext context)
    {
        IList<IList<IfcCartesianPoint>> rows = spline.ControlPointsList;
        if (rows.Count == 0 || rows.Any(row => row.Count != rows[0].Count))
        {
            throw new GeometryException("Its control points do not form a rectangle.");
        }

        BSplineBasis basisU = Basis(spline.UDegree, rows.Count, spline.UKnots, spline.UMultiplicities);
        BSplineBasis basisV = Basis(spline.VDegree, rows[0].Count, spline.VKnots, spline.VMultiplicities);
        Vector3d[] points = [.. rows.SelectMany(row => PointReader.Read(row))];
        double[]? weights = null;
        if (spline is IfcRationalBSplineSurfaceWithKnots rational)
        {
            weights = [.. rational.WeightsData.SelectMany(row => row).Select(weight => weight.Value)];
        }

        return new BSplineSurface(basisU, basisV, points, weights, context.Tolerance.Coincidence);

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
        if (IsRoundedTurn(basis.U, second.X - first.X) || IsRoundedTurn(basis.V, second.Y - first.Y))
        {
            context.NoteRepair(trimmed, "Its limits miss a whole turn by rounding, and are taken as one.");
        }

        double area = Math.Abs(alongU * alongV);
        if (area == 0 || !double.IsFinite(area))
        {
            throw new GeometryException("Its limits enclose no part of its basis surface, or are out of range.");
        }

        return new TrimmedSurface(basis, new Vector2d(u, v), new Vector2d(alongU, alongV));
    }

    private static double TurnErrorShare(ParameterRange range, double extent) =>
        Math.Abs(Math.Abs(extent) - range.Length) / range.Length;

    private static bool IsRoundedTurn(ParameterRange range, double extent) =>
        range.IsPeriodic && TurnErrorShare(range, extent) is > MinNotedTurnErrorShare and < MaxTurnErrorShare;

    /// <summary>
    /// The sense says which way round a closed surface the stretch goes. On an open one there is only one way.
    /// </summary>
    private static (double Start, double Extent) Stretch(ParameterRange range, double from, double to, bool sense)
    {
        if (!range.IsPeriodic)
        {
            return (range.Limit(from), range.Limit(to) - range.Limit(from));
        }

        double sign = sense ? 1 : -1;
        bool isWholeTurn = TurnErrorShare(range, to - from) < MaxTurnErrorShare;
        var oneTurn = new ParameterRange(0, range.Length, IsPeriodic: true);
        double extent = isWholeTurn ? range.Length : oneTurn.Limit(sign * (to - from));
        return (from, sign * extent);
    }
}
