namespace IfcCodegen.Geometry.Reading;

/// <summary>The limit on coordinates, which keeps infinities and absurd sizes out of every later step.</summary>
internal static class Reach
{
    private const double MaxDistanceInMetres = 1e10;

    /// <summary>The point itself, if it is a number and lies within the limit.</summary>
    public static Vector3d Checked(Vector3d point, double metres, StepEntity? instance = null)
    {
        if (!IsWithin(point, metres))
        {
            throw new GeometryException("It reaches farther than ten million kilometres from the origin.", instance);
        }

        return point;
    }

    /// <summary>False for NaN too.</summary>
    public static bool IsWithin(Vector3d point, double metres) =>
        point.LengthSquared * metres * metres <= MaxDistanceInMetres * MaxDistanceInMetres;

    public static void Check(in Bounds3d bounds, double metres, StepEntity? instance = null)
    {
        Checked(bounds.Min, metres, instance);
        Checked(bounds.Max, metres, instance);
    }
}
