namespace IfcCodegen.Geometry.Surfaces;

/// <summary>V is the latitude.</summary>
internal sealed class SphereSurface(Transform3d frame, double radius) : RoundSurface(frame)
{
    private const int CandidateAxes = 64;

    /// <summary>
    /// The cosine of the angle within which a boundary is too near a pole for its longitudes to be steady.
    /// </summary>
    private const double MaxPoleCosine = 0.97;

    public override ParameterRange V => new(-Math.PI / 2, Math.PI / 2);

    /// <summary>Turns the poles away from the boundary, which might pass over one between two of its points.</summary>
    public override Surface FittedTo(IReadOnlyList<Vector3d> boundary)
    {
        Vector3d[] directions = [.. boundary.Select(point => (point - Frame.Origin).Normalized())];
        if (directions.Length == 0 || Nearness(Frame.AxisZ) < MaxPoleCosine)
        {
            return this;
        }

        Vector3d[] candidates =
        [
            Vector3d.UnitX,
            Vector3d.UnitY,
            .. Enumerable.Range(0, CandidateAxes).Select(SpreadDirection),
        ];
        Vector3d axis = candidates.Select(direction => Frame.ApplyToDirection(direction)).MinBy(Nearness);
        Vector3d reference = axis.AnyPerpendicular();
        var turned = new Transform3d(reference, Vector3d.Cross(axis, reference), axis, Frame.Origin);
        return new SphereSurface(turned, radius);

        double Nearness(Vector3d pole) => directions.Max(direction => Math.Abs(Vector3d.Dot(direction, pole)));
    }

    protected override Vector2d MeridianAt(double v) => new Vector2d(Math.Cos(v), Math.Sin(v)) * radius;

    protected override Vector2d MeridianTangentAt(double v) => MeridianAt(v).Left;

    protected override double MeridianParameterOf(Vector2d point) => Math.Atan2(point.Y, point.X);

    /// <summary>A Fibonacci lattice: steps of the golden angle cover the upper hemisphere evenly.</summary>
    private static Vector3d SpreadDirection(int index)
    {
        double height = 1 - ((double)index / CandidateAxes);
        (double sin, double cos) = Math.SinCos(index * Math.PI * (3 - Math.Sqrt(5)));
        return (new Vector2d(cos, sin) * Math.Sqrt(1 - (height * height))).At(height);
    }
}
