namespace IfcCodegen.Geometry.Surfaces;

/// <summary>The XY plane of an orthonormal frame.</summary>
internal sealed class PlaneSurface(Transform3d frame) : Surface
{
    public Transform3d Frame => frame;

    public override ParameterRange U => ParameterRange.Unbounded;

    public override ParameterRange V => ParameterRange.Unbounded;

    public override Vector3d PointAt(Vector2d parameters) => frame.Apply(parameters.At(0));

    public override (Vector3d AlongU, Vector3d AlongV) TangentsAt(Vector2d parameters) => (frame.AxisX, frame.AxisY);

    public override Vector2d ParametersOf(Vector3d point, Vector2d? near = null) =>
        new(Vector3d.Dot(point - frame.Origin, frame.AxisX), Vector3d.Dot(point - frame.Origin, frame.AxisY));
}
