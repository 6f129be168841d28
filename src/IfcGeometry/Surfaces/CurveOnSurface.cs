using IfcCodegen.Geometry.Curves;

namespace IfcCodegen.Geometry.Surfaces;

/// <summary>The image of a curve that is drawn in a surface's parameters. It shares that curve's parameter.</summary>
/// <param name="surface">The surface.</param>
/// <param name="drawn">X and Y are the surface's parameters.</param>
/// <param name="angleUnit">The radians in the unit in which the curve counts the surface's angles.</param>
internal sealed class CurveOnSurface(Surface surface, Curve drawn, double angleUnit) : Curve
{
    public override double Start => drawn.Start;

    public override double End => drawn.End;

    public override double? Period => drawn.Period;

    public override long PieceCount { get; } = drawn.PieceCount;

    public override Vector3d PointAt(double t) => surface.PointAt(OnSurface(drawn.PointAt(t)));

    public override Vector3d DerivativeAt(double t, Side side = Side.Before)
    {
        Vector3d at = drawn.PointAt(t, side);
        Vector2d rate = OnSurface(at + drawn.DerivativeAt(t, side)) - OnSurface(at);
        (Vector3d alongU, Vector3d alongV) = surface.TangentsAt(OnSurface(at));
        return (alongU * rate.X) + (alongV * rate.Y);
    }

    public override double FromAngleUnit(double value, double radians) => drawn.FromAngleUnit(value, radians);

    public override double ToAngleUnit(double t, double radians) => drawn.ToAngleUnit(t, radians);

    public override void AddBreaks(double from, double to, List<double> parameters) =>
        drawn.AddBreaks(from, to, parameters);

    private Vector2d OnSurface(Vector3d point) => surface.FromAngleUnit(point.XY, angleUnit);
}
