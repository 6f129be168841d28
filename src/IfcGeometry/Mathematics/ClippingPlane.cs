using System.Runtime.CompilerServices;

namespace IfcCodegen.Geometry;

/// <summary>A plane that cuts off what lies above it.</summary>
/// <param name="Point">A point of the plane.</param>
/// <param name="Normal">Of length one, towards what is cut off.</param>
internal readonly record struct ClippingPlane(Vector3d Point, Vector3d Normal)
{
    [MethodImpl(Jit.InlineOrOptimize)]
    public double HeightOf(Vector3d position) => Vector3d.Dot(position - Point, Normal);

    /// <summary>The height of a box's highest corner.</summary>
    [MethodImpl(Jit.InlineOrOptimize)]
    public double HeightOf(in Bounds3d box)
    {
        double x = Normal.X > 0 ? box.Max.X : box.Min.X;
        double y = Normal.Y > 0 ? box.Max.Y : box.Min.Y;
        double z = Normal.Z > 0 ? box.Max.Z : box.Min.Z;
        return HeightOf(new Vector3d(x, y, z));
    }
}
