namespace IfcCodegen.Geometry.Surfaces;

/// <summary>The XY plane of an orthonormal frame.</summary>
internal sealed class PlaneSurface(Transform3d frame) : Surface
{
    public override ParameterRange U => ParameterRange.Unbounded;

    public override ParameterRange V => ParameterRange.Unbounded;

    /// <summary>The plane of the largest loop, on which that loop runs anticlockwise.</summary>
    public static PlaneSurface Through(IEnumerable<Vector3d[]> loops)
    {
        (Vector3d origin, Vector3d area) = loops
            .Select(loop => (Origin: loop[0], Area: DoubledArea(loop)))
            .MaxBy(loop => loop.Area.LengthSquared);
        Vector3d normal = area.Normalized();
        Vector3d reference = normal.AnyPerpendicular();
        return new PlaneSurface(new Transform3d(reference, Vector3d.Cross(normal, reference), normal, origin));
    }

    public override Vector3d PointAt(Vector2d parameters) => frame.Apply(parameters.At(0));

    public override (Vector3d AlongU, Vector3d AlongV) TangentsAt(Vector2d parameters) => (frame.AxisX, frame.AxisY);

    public override Vector2d ParametersOf(Vector3d point, Vector2d? near = null) =>
        new(Vector3d.Dot(point - frame.Origin, frame.AxisX), Vector3d.Dot(point - frame.Origin, frame.AxisY));

    /// <summary>Twice the vector area of a loop, summed over a fan of triangles from its first point.</summary>
    private static Vector3d DoubledArea(Vector3d[] loop)
    {
        Vector3d sum = default;
        for (int i = 1; i < loop.Length; i++)
        {
            sum += Vector3d.Cross(loop[i - 1] - loop[0], loop[i] - loop[0]);
        }

        return sum;
    }
}
