using IfcCodegen.Core;
using IfcCodegen.Geometry.Curves;

namespace IfcCodegen.Geometry.Reading;

/// <summary>Turns any IfcCurve into a <see cref="Curve"/>.</summary>
internal static class CurveReader
{
    public static Curve Read(IfcCurve curve, ShapeContext context)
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

    /// <summary>A parameter as the file gives it, where an angle may be in degrees, as a parameter of the curve that <see cref="Read"/> gives.</summary>
    public static double ParameterFromFile(IfcCurve curve, double value, ShapeContext context) =>
        context.Radians == 1 ? value : Read(curve, context).FromAngleUnit(value, context.Radians);

    private static Curve Build(IfcCurve curve, ShapeContext context) => curve switch
    {
        IfcPolyline polyline => Through(PointReader.Read(polyline.Points)),
        IfcIndexedPolyCurve indexed => IndexedCurveReader.Read(indexed),
        IfcTrimmedCurve trimmed => TrimmedCurveReader.Read(trimmed, context),
        IfcCircle circle => ReadConic(circle, circle.Radius.Value, circle.Radius.Value, context),
        IfcEllipse ellipse => ReadConic(ellipse, ellipse.SemiAxis1.Value, ellipse.SemiAxis2.Value, context),
        IfcLine line => ReadLine(line),
        IfcCompositeCurve composite => CompositeCurveReader.Read(composite, context),
        IfcBSplineCurve spline => ReadSpline(spline),
        IfcOffsetCurve2D offset => new OffsetCurve(Read(offset.BasisCurve, context), offset.Distance.Value, Vector3d.UnitZ),
        IfcOffsetCurve3D offset => new OffsetCurve(Read(offset.BasisCurve, context), offset.Distance.Value, PointReader.Direction(offset.RefDirection)),
        _ => throw new GeometryException("This kind of curve is not supported."),
    };

    private static Polyline Through(Vector3d[] points) => points.Length >= 2 ? new Polyline(points) : throw new GeometryException("It has fewer than two points.");

    private static Conic ReadConic(IfcConic conic, double radiusX, double radiusY, ShapeContext context) =>
        radiusX > 0 && radiusY > 0 ? new Conic(PlacementReader.Read(conic.Position, context), radiusX, radiusY) : throw new GeometryException("Its radius is not positive.");

    private static Line ReadLine(IfcLine line) => PointReader.Direction(line.Dir.Orientation) * line.Dir.Magnitude.Value is { LengthSquared: > 0 } step
        ? new Line(PointReader.Read(line.Pnt), step)
        : throw new GeometryException("Its vector has no length.");

    private static BSplineCurve ReadSpline(IfcBSplineCurve spline)
    {
        Vector3d[] points = PointReader.Read(spline.ControlPointsList);
        BSplineBasis basis = spline is IfcBSplineCurveWithKnots knotted
            ? new BSplineBasis(spline.Degree.Value, points.Length, [.. knotted.Knots.Select(knot => knot.Value)], [.. knotted.KnotMultiplicities.Select(count => count.Value)])
            : BSplineBasis.Bezier(spline.Degree.Value, points.Length);
        return new BSplineCurve(basis, points, spline switch
        {
            IfcRationalBSplineCurveWithKnots rational => [.. rational.WeightsData.Select(weight => weight.Value)],
            IfcRationalBezierCurve rational => [.. rational.WeightsData],
            _ => null,
        });
    }
}
