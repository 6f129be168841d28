namespace IfcCodegen.Geometry;

/// <summary>A place on a curve, in metres.</summary>
/// <param name="Distance">The distance along the curve.</param>
/// <param name="Point">Where it is.</param>
/// <param name="Tangent">The direction of travel, of length one. At a kink it is that of the earlier piece.</param>
/// <param name="Up">
/// Square to the tangent and of length one: in the vertical plane through it, unless cant tilts it.
/// </param>
public readonly record struct Station(double Distance, Vector3d Point, Vector3d Tangent, Vector3d Up)
{
    /// <summary>The direction to the left, of length one.</summary>
    public Vector3d Left => Vector3d.Cross(Up, Tangent);
}
