using IfcCodegen.Core;
using IfcCodegen.Geometry.Curves;

namespace IfcCodegen.Geometry.Reading;

/// <summary>Turns any IfcCurve into a <see cref="Curve"/>.</summary>
internal static class CurveReader
{
    public static Curve Read(IfcCurve curve, ShapeContext context) =>
        curve is IfcGradientCurve or IfcSegmentedReferenceCurve or IfcOffsetCurveByDistances
            ? context.Curves.Read(curve, context)
            : ReadAfresh(curve, context);

    /// <summary>Reads the curve without asking the <see cref="CurveCache"/> for it.</summary>
    public static Curve ReadAfresh(IfcCurve curve, ShapeContext context)
    {
        using ShapeContext.Nesting nesting = context.Enter(curve);
        try
        {
            return Build(curve, context);
        }
        catch (GeometryException exception) when (exception.Instance is null)
        {
            throw new GeometryException(exception.Cause, curve, exception);
        }
    }

    private static Curve Build(IfcCurve curve, ShapeContext context) =>
        curve switch
        {
            IfcPolyline polyline => Through(PointReader.Read(polyline, context.Work)),
            IfcIndexedPolyCurve indexed => IndexedCurveReader.Read(indexed, context.Work),
            IfcTrimmedCurve trimmed => TrimmedCurveReader.Read(trimmed, context),
            IfcConic conic => ReadConic(conic, PlacementReader.Read(conic.Position, context)),
            IfcLine line => ReadLine(line),
            IfcGradientCurve gradient => AlignmentReader.Read(gradient, context),
            IfcSegmentedReferenceCurve canted => AlignmentReader.Read(canted, context),
            IfcCompositeCurve composite => CompositeCurveReader.Read(composite, context),
            IfcBSplineCurve spline => ReadSpline(spline, context.Work),
            IfcSpiral spiral => SpiralReader.Read(spiral, PlacementReader.Read(spiral.Position, context), null),
            IfcPolynomialCurve polynomial => ReadPolynomial(
                polynomial,
                PlacementReader.Read(polynomial.Position, context)
            ),
            IfcOffsetCurveByDistances offset => AlignmentReader.Read(offset, context),
            IfcPcurve drawn => SurfaceReader.ReadCurve(drawn, context),
            IfcSurfaceCurve onSurface => Read(onSurface.Curve3D, context),
            IfcOffsetCurve2D offset => new OffsetCurve(
                Read(offset.BasisCurve, context),
                StatedNumber.Checked(offset.Distance.Value, "distance", offset),
                Vector3d.UnitZ
            ),
            IfcOffsetCurve3D offset => new OffsetCurve(
                Read(offset.BasisCurve, context),
                StatedNumber.Checked(offset.Distance.Value, "distance", offset),
                PointReader.Direction(offset.RefDirection)
            ),
            _ => throw new GeometryException("This kind of curve is not supported."),
        };

    private static Polyline Through(Vector3d[] points)
    {
        if (points.Length < 2)
        {
            throw new GeometryException("It has fewer than two points.");
        }

        return new Polyline(points);
    }

    public static Conic ReadConic(IfcConic conic, Transform3d frame)
    {
        (double radiusX, double radiusY) = conic switch
        {
            IfcCircle circle => (circle.Radius.Value, circle.Radius.Value),
            IfcEllipse ellipse => (ellipse.SemiAxis1.Value, ellipse.SemiAxis2.Value),
            _ => throw new GeometryException("This kind of curve is not supported.", conic),
        };
        if (radiusX is not > 0 || radiusY is not > 0)
        {
            throw new GeometryException("Its radius is not positive.", conic);
        }

        StatedNumber.Checked(Math.Max(radiusX, radiusY), "radius", conic);
        return new Conic(frame, radiusX, radiusY);
    }

    private static Line ReadLine(IfcLine line)
    {
        double magnitude = StatedNumber.Checked(line.Dir.Magnitude.Value, "magnitude", line.Dir);
        Vector3d step = PointReader.Direction(line.Dir.Orientation) * magnitude;
        if (step.LengthSquared is not > 0)
        {
            throw new GeometryException("Its vector has no length.");
        }

        return new Line(PointReader.Read(line.Pnt), step);
    }

    public static PolynomialCurve ReadPolynomial(IfcPolynomialCurve curve, Transform3d frame)
    {
        IList<IfcReal>[] axes = [curve.CoefficientsX ?? [], curve.CoefficientsY ?? [], curve.CoefficientsZ ?? []];
        int count = axes.Max(axis => axis.Count);
        if (count is < 2 or > BSplineBasis.MaxDegree + 1)
        {
            throw new GeometryException($"It needs a degree from 1 to {BSplineBasis.MaxDegree}.", curve);
        }

        double Term(int axis, int power) => power < axes[axis].Count ? axes[axis][power].Value : 0;

        var coefficients = new Vector3d[count];
        for (int power = 0; power < count; power++)
        {
            coefficients[power] = frame.ApplyToDirection(new Vector3d(Term(0, power), Term(1, power), Term(2, power)));
        }
        coefficients[0] += frame.Origin;
        return new PolynomialCurve(coefficients);
    }

    private static BSplineCurve ReadSpline(IfcBSplineCurve spline, WorkMeter work)
    {
        Vector3d[] points = PointReader.Read(spline.ControlPointsList, work);
        return new BSplineCurve(BasisOf(spline, points.Length), points, WeightsOf(spline));
    }

    private static BSplineBasis BasisOf(IfcBSplineCurve spline, int pointCount)
    {
        if (spline is not IfcBSplineCurveWithKnots knotted)
        {
            return BSplineBasis.Bezier(spline.Degree.Value, pointCount);
        }

        double[] knots = [.. knotted.Knots.Select(knot => knot.Value)];
        long[] multiplicities = [.. knotted.KnotMultiplicities.Select(count => count.Value)];
        return new BSplineBasis(spline.Degree.Value, pointCount, knots, multiplicities);
    }

    private static double[]? WeightsOf(IfcBSplineCurve spline) =>
        spline switch
        {
            IfcRationalBSplineCurveWithKnots rational => [.. rational.WeightsData.Select(weight => weight.Value)],
            IfcRationalBezierCurve rational => [.. rational.WeightsData],
            _ => null,
        };
}
