using System.Runtime.CompilerServices;

namespace IfcCodegen.Geometry.Polygons;

/// <summary>
/// A boolean of loops whose edges all run along X or Y. The lines through their corners divide the plane into cells,
/// each wholly inside or outside, and the result is traced around the cells that remain. A node is where two lines
/// cross, and has the number of the cell to its upper right. A border of empty cells lies all around.
/// </summary>
internal sealed class CellGrid
{
    private const int NoStep = 0;

    private readonly double[] _xs;
    private readonly double[] _ys;

    /// <summary>The cells in a row, and so the step from a node to the one above it.</summary>
    private readonly int _width;
    private readonly bool[] _isFilled;

    private CellGrid(double[] xs, double[] ys)
    {
        _xs = xs;
        _ys = ys;
        _width = xs.Length + 1;
        _isFilled = new bool[_width * (ys.Length + 1)];
    }

    /// <summary>
    /// The loops around the subjects less the cutters. Null if two lines lie within the coincidence, or if the area
    /// touches itself at a corner, since there is more than one way to trace that.
    /// </summary>
    public static List<Vector2d[]>? TryCombine(
        List<Vector2d[]> subjects,
        List<Vector2d[]> cutters,
        bool isEvenOdd,
        double coincidence
    )
    {
        List<Vector2d[]> all = [.. subjects, .. cutters];
        double[] xs = SortedNumbers.Thinned(Loops.Coordinates(all, isX: true), gap: 0);
        double[] ys = SortedNumbers.Thinned(Loops.Coordinates(all, isX: false), gap: 0);
        if (HasClosePair(xs, coincidence) || HasClosePair(ys, coincidence))
        {
            return null;
        }

        var grid = new CellGrid(xs, ys);
        grid.Paint(subjects, isEvenOdd, isFilled: true);
        grid.Paint(cutters, isEvenOdd, isFilled: false);
        return grid.TouchesItself() ? null : grid.Trace();
    }

    [MethodImpl(Jit.OptimizeAtOnce)]
    private static bool HasClosePair(double[] lines, double coincidence)
    {
        for (int i = 1; i < lines.Length; i++)
        {
            if (lines[i] - lines[i - 1] <= coincidence)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Fills or clears the cells that some loops wind around.</summary>
    [MethodImpl(Jit.OptimizeAtOnce)]
    private void Paint(List<Vector2d[]> loops, bool isEvenOdd, bool isFilled)
    {
        // Each upright edge changes the winding number of the cells to its right.
        using var changes = new Scratch<int>(_isFilled.Length);
        foreach (Vector2d[] loop in loops)
        {
            for (int i = 0; i < loop.Length; i++)
            {
                Vector2d next = loop[(i + 1) % loop.Length];
                if (loop[i].Y == next.Y)
                {
                    continue;
                }

                int from = NodeAt(loop[i]);
                int to = NodeAt(next);
                for (int cell = Math.Min(from, to); cell < Math.Max(from, to); cell += _width)
                {
                    changes[cell] += Math.Sign(from - to);
                }
            }
        }

        // The changes along a row add up to zero, so one running sum serves all rows.
        int winding = 0;
        for (int cell = 0; cell < _isFilled.Length; cell++)
        {
            winding += changes[cell];
            bool isInside = isEvenOdd ? winding % 2 != 0 : winding != 0;
            if (isInside)
            {
                _isFilled[cell] = isFilled;
            }
        }
    }

    private int NodeAt(Vector2d point)
    {
        int column = SortedNumbers.CountBelow(_xs, point.X) + 1;
        int row = SortedNumbers.CountBelow(_ys, point.Y) + 1;
        return (row * _width) + column;
    }

    [MethodImpl(Jit.OptimizeAtOnce)]
    private bool TouchesItself()
    {
        for (int node = _width + 1; node < _isFilled.Length; node++)
        {
            bool upperRight = _isFilled[node];
            bool upperLeft = _isFilled[node - 1];
            bool diagonalsAreEven = upperRight == _isFilled[node - _width - 1] && upperLeft == _isFilled[node - _width];
            if (diagonalsAreEven && upperRight != upperLeft)
            {
                return true;
            }
        }

        return false;
    }

    [MethodImpl(Jit.OptimizeAtOnce)]
    private List<Vector2d[]> Trace()
    {
        List<Vector2d[]> loops = [];
        List<int> corners = [];
        using var isVisited = new Scratch<bool>(_isFilled.Length);
        for (int start = _width + 1; start < _isFilled.Length; start++)
        {
            if (isVisited[start] || StepFrom(start) == NoStep)
            {
                continue;
            }

            // The first node of a loop is its lowest on the left, and so a corner.
            corners.Clear();
            int lastStep = NoStep;
            for (int node = start; !isVisited[node]; node += lastStep)
            {
                isVisited[node] = true;
                int step = StepFrom(node);
                if (step != lastStep)
                {
                    corners.Add(node);
                }

                lastStep = step;
            }

            loops.Add(PointsOf(corners));
        }

        return loops;
    }

    /// <summary>The step to the next node along the boundary, which has the area on its left.</summary>
    [MethodImpl(Jit.InlineOrOptimize)]
    private int StepFrom(int node)
    {
        bool upperRight = _isFilled[node];
        bool upperLeft = _isFilled[node - 1];
        bool lowerRight = _isFilled[node - _width];
        bool lowerLeft = _isFilled[node - _width - 1];
        if (upperRight && !lowerRight)
        {
            return 1;
        }

        if (upperLeft && !upperRight)
        {
            return _width;
        }

        if (lowerLeft && !upperLeft)
        {
            return -1;
        }

        return lowerRight && !lowerLeft ? -_width : NoStep;
    }

    [MethodImpl(Jit.OptimizeAtOnce)]
    private Vector2d[] PointsOf(List<int> nodes)
    {
        var points = new Vector2d[nodes.Count];
        for (int i = 0; i < points.Length; i++)
        {
            points[i] = new Vector2d(_xs[(nodes[i] % _width) - 1], _ys[(nodes[i] / _width) - 1]);
        }

        return points;
    }
}
