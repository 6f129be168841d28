using System.Runtime.CompilerServices;

namespace IfcCodegen.Geometry.Polygons;

/// <summary>
/// The coordinates of some loops along X or Y. Those that agree within the coincidence snap to one of them, and a
/// subject's is preferred to a cutter's.
/// </summary>
internal sealed class AxisSnaps
{
    private readonly double[] _subjects;
    private readonly double[] _cutters;
    private readonly double _coincidence;

    public AxisSnaps(List<Vector2d[]> subjects, List<Vector2d[]> cutters, bool isX, double coincidence)
    {
        _coincidence = coincidence;
        _subjects = SortedNumbers.Thinned(Loops.Coordinates(subjects, isX), coincidence);
        _cutters = SortedNumbers.Thinned(Loops.Coordinates(cutters, isX), coincidence);
    }

    public double Snapped(double value) => Snapped(value, _coincidence);

    [MethodImpl(Jit.OptimizeAtOnce)]
    public double Snapped(double value, double reach) =>
        FindNear(_subjects, value, reach) ?? FindNear(_cutters, value, reach) ?? value;

    [MethodImpl(Jit.OptimizeAtOnce)]
    private static double? FindNear(double[] sorted, double value, double reach)
    {
        int above = SortedNumbers.CountBelow(sorted, value);
        if (above < sorted.Length && sorted[above] == value)
        {
            return value;
        }

        if (above > 0 && value - sorted[above - 1] <= reach)
        {
            return sorted[above - 1];
        }

        if (above < sorted.Length && sorted[above] - value <= reach)
        {
            return sorted[above];
        }

        return null;
    }
}
