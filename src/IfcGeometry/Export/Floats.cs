using System.Numerics;

namespace IfcCodegen.Geometry.Export;

internal static class Floats
{
    public static Vector3 ToFloats(this Vector3d vector) => new((float)vector.X, (float)vector.Y, (float)vector.Z);

    public static Vector3d ToDoubles(this Vector3 vector) => new(vector.X, vector.Y, vector.Z);
}
