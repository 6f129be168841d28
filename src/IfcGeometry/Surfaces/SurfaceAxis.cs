namespace IfcCodegen.Geometry.Surfaces;

/// <summary>One of the two parameters of a surface.</summary>
internal enum SurfaceAxis
{
    U,
    V,
}

/// <summary>Lets code that treats both parameters alike be written once.</summary>
internal static class SurfaceAxes
{
    public static IReadOnlyList<SurfaceAxis> Both { get; } = [SurfaceAxis.U, SurfaceAxis.V];

    public static SurfaceAxis Other(this SurfaceAxis axis) => axis == SurfaceAxis.U ? SurfaceAxis.V : SurfaceAxis.U;

    public static double Of(this SurfaceAxis axis, Vector2d parameters) =>
        axis == SurfaceAxis.U ? parameters.X : parameters.Y;

    public static Vector2d Pair(this SurfaceAxis axis, double along, double across) =>
        axis == SurfaceAxis.U ? new(along, across) : new(across, along);
}
