namespace IfcCodegen.Geometry.Polygons;

/// <summary>
/// One axis of a <see cref="ClipperGrid"/>. Coordinates that agree within the coincidence snap to one of them, and a
/// subject's is preferred to a cutter's.
/// </summary>
internal sealed class GridAxis
{
    /// <summary>How far Clipper2's rounding can move a coordinate, in steps of the grid.</summary>
    private const double MaxRoundingSteps = 2;

    private readonly double[] _subjects;
    private readonly double[] _cutters;
    private readonly double _origin;
    private readonly double _scale;
    private readonly double _coincidence;

    /// <param name="values">The subjects' coordinates, then the cutters'. The array is used as working space.</param>
    /// <param name="subjectCount">How many are the subjects'.</param>
    /// <param name="scale">The steps of the grid in one unit of length.</param>
    /// <param name="coincidence">The distance within which coordinates snap together.</param>
    public GridAxis(double[] values, int subjectCount, double scale, double coincidence)
    {
        _origin = values[0];
        _scale = scale;
        _coincidence = coincidence;
        _subjects = SortedAndThinned(values.AsSpan(0, subjectCount));
        _cutters = SortedAndThinned(values.AsSpan(subjectCount));
    }

    public long ToGrid(double value) => (long)Math.Round((Snapped(value, _coincidence) - _origin) * _scale);

    public double FromGrid(long value) => Snapped((value / _scale) + _origin, MaxRoundingSteps / _scale);

    private static double? FindNear(double[] sorted, double value, double reach)
    {
        int found = Array.BinarySearch(sorted, value);
        if (found >= 0)
        {
            return value;
        }

        int above = ~found;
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

    private double Snapped(double value, double reach) =>
        FindNear(_subjects, value, reach) ?? FindNear(_cutters, value, reach) ?? value;

    private double[] SortedAndThinned(Span<double> values)
    {
        values.Sort();
        int count = 0;
        foreach (double value in values)
        {
            if (count == 0 || value - values[count - 1] > _coincidence)
            {
                values[count++] = value;
            }
        }

        return values[..count].ToArray();
    }
}
