using IfcCodegen.Geometry;

namespace IfcCodegen.Checks.Reports.Bcf;

/// <summary>A perspective camera that looks down from the south-east. Its position is in metres.</summary>
internal sealed record Camera(Vector3d Position)
{
    /// <summary>From the bottom of the picture to its top. BCF 2.1 allows 45 to 60.</summary>
    public const double FieldOfViewInDegrees = 45;

    /// <summary>So that a small fitting is seen with something around it.</summary>
    private const double MinRadiusInMetres = 1;

    private const double HalfAngle = FieldOfViewInDegrees * Math.PI / 360;

    public static Vector3d Direction { get; } = new Vector3d(-0.5, 0.7, -0.5).Normalized();

    public static Vector3d Right { get; } = Vector3d.Cross(Direction, Vector3d.UnitZ).Normalized();

    public static Vector3d Up { get; } = Vector3d.Cross(Right, Direction);

    /// <summary>The distance of the picture's plane, in heights of the picture.</summary>
    public static double FocalLength { get; } = 0.5 / Math.Tan(HalfAngle);

    /// <summary>Stands back until the sphere around a box fits into the view.</summary>
    public static Camera Framing(Bounds3d bounds)
    {
        Vector3d centre = bounds.Min + (bounds.Size / 2);
        double radius = Math.Max(bounds.Size.Length / 2, MinRadiusInMetres);
        return new Camera(centre - (Direction * (radius / Math.Sin(HalfAngle))));
    }

    /// <summary>A point as the camera has it: X to the right, Y up and Z ahead.</summary>
    public Vector3d ToView(Vector3d point)
    {
        Vector3d offset = point - Position;
        return new Vector3d(Vector3d.Dot(offset, Right), Vector3d.Dot(offset, Up), Vector3d.Dot(offset, Direction));
    }
}
