namespace IfcCodegen.Geometry.Surfaces.Meshing;

/// <summary>The grid of parameters from which a face takes its inner points.</summary>
internal sealed class FaceGrid
{
    /// <summary>The most points in the grid of one face.</summary>
    public const int MaxPoints = 500_000;

    /// <summary>How near to a loop, in cells, a point may lie.</summary>
    public const double MinClearance = 0.35;

    /// <summary>
    /// The length that a straight direction has once scaled. It is short, so that Delaunay edges follow the straight
    /// lines.
    /// </summary>
    private const double StraightLength = 0.05;

    /// <summary>The share of the tolerance's angle that each direction gets where both are curved.</summary>
    private const double AngleShare = 0.75;

    /// <summary>How often in each cell a loop is probed for grid points that are too near it.</summary>
    private const int ProbesPerCell = 8;

    private readonly Vector2d _origin;
    private readonly Vector2d _scale;

    public FaceGrid(Surface surface, Vector2d min, Vector2d max, Tolerance tolerance)
    {
        U = GridLines.Over(surface, SurfaceAxis.U, min, max, tolerance);
        V = GridLines.Over(surface, SurfaceAxis.V, min, max, tolerance);
        if (!U.IsStraight && !V.IsStraight)
        {
            // Along the diagonal of a cell, the errors of the two directions add up.
            Tolerance share = tolerance with
            {
                Deflection = tolerance.Deflection / 2,
                Angle = tolerance.Angle * AngleShare,
            };
            U = GridLines.Over(surface, SurfaceAxis.U, min, max, share);
            V = GridLines.Over(surface, SurfaceAxis.V, min, max, share);
        }

        if ((long)U.Values.Length * V.Values.Length > MaxPoints)
        {
            throw new GeometryException(
                $"Its surface needs more than {MaxPoints} points to stay within the tolerance."
            );
        }

        _origin = min;
        double width = U.IsStraight ? StraightLength : U.Cells;
        double height = V.IsStraight ? StraightLength : V.Cells;
        _scale = new Vector2d(width / (max.X - min.X), height / (max.Y - min.Y));
    }

    public GridLines U { get; }

    public GridLines V { get; }

    public GridLines Lines(SurfaceAxis axis) => axis == SurfaceAxis.U ? U : V;

    public Vector2d CellOf(Vector2d at) => new(U.CellOf(at.X), V.CellOf(at.Y));

    /// <summary>Maps parameters to a plane in which the average cell is a unit square.</summary>
    public Vector2d Scaled(Vector2d at) => new((at.X - _origin.X) * _scale.X, (at.Y - _origin.Y) * _scale.Y);

    /// <summary>The crossings of the grid that lie inside the rings, and clear of them.</summary>
    public IEnumerable<Vector2d> PointsInside(IEnumerable<List<ChartPoint>> rings)
    {
        if (U.Cells < 2 || V.Cells < 2)
        {
            return [];
        }

        List<double>[] crossings = [.. V.Values.Select(_ => new List<double>())];
        var crowded = new HashSet<(int Column, int Row)>();
        foreach (List<ChartPoint> ring in rings)
        {
            Vector2d from = ring[^1].At;
            foreach (Vector2d to in ring.Select(point => point.At))
            {
                AddRowCrossings(from, to, crossings);
                MarkCrowded(from, to, crowded);
                from = to;
            }
        }

        // Insert coarse levels of the grid first, which keeps the Delaunay flips few. Take the rows of a level in
        // alternate directions, which keeps the walk from one point to the next short.
        return ScanRows(crossings, crowded)
            .OrderByDescending(Level)
            .ThenBy(point => point.Row)
            .ThenBy(point => (point.Row >> Level(point)) % 2 == 0 ? point.Column : -point.Column)
            .Select(point => new Vector2d(U.Values[point.Column], V.Values[point.Row]));

        static int Level((int Column, int Row) point) => int.TrailingZeroCount(point.Column | point.Row);
    }

    /// <summary>Adds, to each row that a step crosses, the value of U at which it does.</summary>
    private void AddRowCrossings(Vector2d from, Vector2d to, List<double>[] crossings)
    {
        double start = V.CellOf(from.Y);
        double end = V.CellOf(to.Y);
        int firstRow = Math.Max(0, (int)Math.Min(start, end));
        double lastRow = Math.Min(V.Cells, Math.Max(start, end));
        for (int row = firstRow; row <= lastRow; row++)
        {
            double v = V.Values[row];
            bool startsAbove = from.Y > v;
            bool endsAbove = to.Y > v;
            if (startsAbove != endsAbove)
            {
                crossings[row].Add(from.X + ((to.X - from.X) * (v - from.Y) / (to.Y - from.Y)));
            }
        }
    }

    /// <summary>The grid points that are inside by the even-odd rule, and not crowded.</summary>
    private List<(int Column, int Row)> ScanRows(List<double>[] crossings, HashSet<(int Column, int Row)> crowded)
    {
        var inside = new List<(int Column, int Row)>();
        for (int row = 1; row < V.Cells; row++)
        {
            crossings[row].Sort();
            int passed = 0;
            for (int column = 1; column < U.Cells; column++)
            {
                while (passed < crossings[row].Count && crossings[row][passed] < U.Values[column])
                {
                    passed++;
                }

                if (passed % 2 == 1 && !crowded.Contains((column, row)))
                {
                    inside.Add((column, row));
                }
            }
        }

        return inside;
    }

    /// <summary>Notes the grid points that lie within <see cref="MinClearance"/> of a step.</summary>
    private void MarkCrowded(Vector2d from, Vector2d to, HashSet<(int Column, int Row)> crowded)
    {
        double cells = (CellOf(to) - CellOf(from)).Length;
        int steps = (int)(cells * ProbesPerCell) + 1;
        for (int step = 0; step < steps; step++)
        {
            Vector2d cell = CellOf(from + ((to - from) * step / steps));
            var nearest = new Vector2d(Math.Round(cell.X), Math.Round(cell.Y));
            if ((cell - nearest).Length < MinClearance)
            {
                crowded.Add(((int)nearest.X, (int)nearest.Y));
            }
        }
    }
}
