namespace IfcCodegen.Geometry.Profiles;

/// <summary>A corner of a polygon, with the radius that rounds it.</summary>
internal readonly record struct Corner(double X, double Y, double Radius = 0)
{
    public Vector2d Point => new(X, Y);
}
