namespace IfcCodegen.Geometry.Curves;

/// <summary>
/// A curve at a fixed distance to the left of another, as seen from the direction <paramref name="up"/>.
/// </summary>
internal sealed class OffsetCurve(Curve basis, double left, Vector3d up) : DisplacedCurve(basis)
{
    public override double? Period => Basis.Period;

    protected override Vector3d DisplacementAt(double t, Side side) =>
        Vector3d.Cross(up, Basis.TangentAt(t, side)).Normalized() * left;
}
