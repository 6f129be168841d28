using System.Runtime.CompilerServices;

namespace IfcCodegen.Geometry;

/// <summary>Questions about the straight line between two points.</summary>
internal static class Segments
{
    /// <summary>
    /// Whether a point lies within reach of a segment, strictly between its ends. The part says how far along it lies,
    /// from 0 at the start to 1 at the end.
    /// </summary>
    [MethodImpl(Jit.InlineOrOptimize)]
    public static bool LiesOn(Vector3d start, Vector3d end, Vector3d point, double reach, out double part)
    {
        Vector3d along = end - start;
        part = Vector3d.Dot(point - start, along) / along.LengthSquared;
        return part > 0 && part < 1 && (point - start - (along * part)).LengthSquared <= reach * reach;
    }
}
