namespace IfcCodegen.Geometry.Polygons;

/// <summary>One axis of a <see cref="ClipperGrid"/>.</summary>
/// <param name="snaps">The coordinates that others snap to.</param>
/// <param name="origin">The coordinate at step zero.</param>
/// <param name="scale">The steps of the grid in one unit of length.</param>
internal sealed class GridAxis(AxisSnaps snaps, double origin, double scale)
{
    /// <summary>How far Clipper2's rounding can move a coordinate, in steps of the grid.</summary>
    private const double MaxRoundingSteps = 2;

    public long ToGrid(double value) => (long)Math.Round((snaps.Snapped(value) - origin) * scale);

    public double FromGrid(long value) => snaps.Snapped((value / scale) + origin, MaxRoundingSteps / scale);
}
