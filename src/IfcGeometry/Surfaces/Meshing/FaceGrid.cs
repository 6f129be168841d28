namespace IfcCodegen.Geometry.Surfaces.Meshing;

/// <summary>The grid of parameters from which a face takes its inner points.</summary>
internal sealed class FaceGrid
{
    /// <summary>The most points in the grid of one face.</summary>
    public const int MostPoints = 500_000;

    /// <summary>How near to a loop, in cells, a point may lie.</summary>
    public const double Clearance = 0.35;

    /// <summary>The length that a straight direction has once scaled. It is short, so that Delaunay edges follow the straight lines.</summary>
    private const double StraightLength = 0.05;

    private readonly Vector2d _origin;
    private readonly Vector2d _scale;

    public FaceGrid(Surface surface, Vector2d min, Vector2d max, Tolerance tolerance)
    {
        (U, V) = (
            GridLines.Over(surface, SurfaceAxis.U, min, max, tolerance),
            GridLines.Over(surface, SurfaceAxis.V, min, max, tolerance)
        );
        if (!U.IsStraight && !V.IsStraight)
        {
            // Along the diagonal of a cell, the errors of the two directions add up.
            Tolerance share = tolerance with { Deflection = tolerance.Deflection / 2, Angle = tolerance.Angle * 0.75 };
            (U, V) = (
                GridLines.Over(surface, SurfaceAxis.U, min, max, share),
                GridLines.Over(surface, SurfaceAxis.V, min, max, share)
            );
        }

        if ((long)U.Values.Length * V.Values.Length > MostPoints)
        {
            throw new GeometryException(
                $"Its surface needs more than {MostPoints} points to stay within the tolerance."
            );
        }

        _origin = min;
        _scale = new Vector2d(
            (U.IsStraight ? StraightLength : U.Cells) / (max.X - min.X),
            (V.IsStraight ? StraightLength : V.Cells) / (max.Y - min.Y)
        );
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
                (Vector2d start, Vector2d end) = (CellOf(from), CellOf(to));
                for (
                    int row = Math.Max(0, (int)Math.Min(start.Y, end.Y));
                    row <= Math.Min(V.Cells, Math.Max(start.Y, end.Y));
                    row++
                )
                {
                    if (from.Y > V.Values[row] != to.Y > V.Values[row])
                    {
                        crossings[row].Add(from.X + ((to.X - from.X) * (V.Values[row] - from.Y) / (to.Y - from.Y)));
                    }
                }

                MarkCrowded(from, to, (int)((end - start).Length * 8) + 1, crowded);
                from = to;
            }
        }

        var inside = new List<(int Column, int Row)>();
        for (int row = 1; row < V.Cells; row++)
        {
            crossings[row].Sort();
            for (int column = 1, passed = 0; column < U.Cells; column++)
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

        // Coarse levels first keep the flips few, and rows that wind to and fro keep the walks short.
        return inside
            .OrderByDescending(Level)
            .ThenBy(point => point.Row)
            .ThenBy(point => (point.Row >> Level(point)) % 2 == 0 ? point.Column : -point.Column)
            .Select(point => new Vector2d(U.Values[point.Column], V.Values[point.Row]));

        static int Level((int Column, int Row) point) => int.TrailingZeroCount(point.Column | point.Row);
    }

    private void MarkCrowded(Vector2d from, Vector2d to, int steps, HashSet<(int Column, int Row)> crowded)
    {
        for (int step = 0; step < steps; step++)
        {
            Vector2d cell = CellOf(from + ((to - from) * step / steps));
            var nearest = new Vector2d(Math.Round(cell.X), Math.Round(cell.Y));
            if ((cell - nearest).Length < Clearance)
            {
                crowded.Add(((int)nearest.X, (int)nearest.Y));
            }
        }
    }
}
