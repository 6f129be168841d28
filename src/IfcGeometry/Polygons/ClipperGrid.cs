using Clipper2Lib;

namespace IfcCodegen.Geometry.Polygons;

/// <summary>Carries loops to Clipper2's integers and back. A coordinate that was given comes back exactly.</summary>
internal sealed class ClipperGrid : IDisposable
{
    private readonly Axis _x;
    private readonly Axis _y;
    private readonly double _coincidence;
    private readonly Vector2d[] _points;
    private readonly List<int> _near = [];
    private BoxTree? _tree;

    public ClipperGrid(List<Vector2d[]> subjects, List<Vector2d[]> cutters, double coincidence)
    {
        Vector2d[] points = [.. subjects.Concat(cutters).SelectMany(loop => loop)];
        int preferred = subjects.Sum(loop => loop.Length);
        Bounds3d bounds = points.Aggregate(Bounds3d.Empty, (box, point) => box.Including(point.At(0)));
        if (!bounds.Size.IsFinite)
        {
            throw new GeometryException("An outline has a coordinate that is not a finite number.");
        }

        double scale = Math.ScaleB(1, 40 - Math.ILogB(Math.Max(bounds.Size.Length, 1e-30)));
        _x = new Axis(Array.ConvertAll(points, point => point.X), preferred, scale, coincidence);
        _y = new Axis(Array.ConvertAll(points, point => point.Y), preferred, scale, coincidence);
        (_coincidence, _points) = (coincidence, points);
    }

    public Paths64 ToPaths(List<Vector2d[]> loops)
    {
        var paths = new Paths64(loops.Count);
        foreach (Vector2d[] loop in loops)
        {
            var path = new Path64(loop.Length);
            for (int i = 0; i < loop.Length; i++)
            {
                Point64 from = ToGrid(loop[i]),
                    to = ToGrid(loop[(i + 1) % loop.Length]);
                path.Add(from);
                if (from.X != to.X && from.Y != to.Y && loop.Length < _points.Length)
                {
                    AddPointsAlong(loop[i], loop[(i + 1) % loop.Length], path);
                }
            }

            paths.Add(path);
        }

        return paths;
    }

    /// <summary>The loop without its spikes, which slanting flush edges leave. A sliver becomes empty.</summary>
    public Vector2d[] ToLoop(Path64 path)
    {
        var loop = new List<Vector2d>(path.Count);
        foreach (Point64 gridPoint in path)
        {
            var point = new Vector2d(_x.FromGrid(gridPoint.X), _y.FromGrid(gridPoint.Y));
            while (loop.Count > 1 && IsSpike(loop[^2], loop[^1], point))
            {
                loop.RemoveAt(loop.Count - 1);
            }

            loop.Add(point);
        }

        while (loop.Count > 2)
        {
            int spike =
                IsSpike(loop[^2], loop[^1], loop[0]) ? loop.Count - 1
                : IsSpike(loop[^1], loop[0], loop[1]) ? 0
                : -1;
            if (spike < 0)
            {
                return [.. loop];
            }

            loop.RemoveAt(spike);
        }

        return [];
    }

    public void Dispose() => _tree?.Dispose();

    private Point64 ToGrid(Vector2d point) => new(_x.ToGrid(point.X), _y.ToGrid(point.Y));

    /// <summary>Leads a slanting edge through the points that lie on it, so that edges which are flush coincide on the grid.</summary>
    private void AddPointsAlong(Vector2d from, Vector2d to, Path64 path)
    {
        _tree ??= new BoxTree(Array.ConvertAll(_points, point => new Bounds3d(point.At(0), point.At(0))));
        _tree.Find(new Bounds3d(from.At(0), from.At(0)).Including(to.At(0)), _coincidence, _near);
        _near.RemoveAll(index => !Segments.LiesOn(from.At(0), to.At(0), _points[index].At(0), _coincidence, out _));
        _near.Sort(
            (first, second) =>
                Vector2d
                    .Dot(_points[first] - from, to - from)
                    .CompareTo(Vector2d.Dot(_points[second] - from, to - from))
        );
        foreach (int index in _near)
        {
            path.Add(ToGrid(_points[index]));
        }
    }

    private bool IsSpike(Vector2d before, Vector2d tip, Vector2d after)
    {
        Vector2d back = before - tip,
            on = after - tip;
        return Math.Min(back.Length, on.Length) <= _coincidence
            || (
                Vector2d.Dot(back, on) > 0
                && Math.Abs(Vector2d.Cross(back, on)) <= _coincidence * Math.Max(back.Length, on.Length)
            );
    }

    /// <summary>The values along one axis. A cutter's value moves to a subject's that is near, or else to another cutter's.</summary>
    private sealed class Axis
    {
        private readonly double[] _subjects;
        private readonly double[] _cutters;
        private readonly double _origin;
        private readonly double _scale;
        private readonly double _coincidence;

        public Axis(double[] values, int subjectCount, double scale, double coincidence)
        {
            (_origin, _scale, _coincidence) = (values[0], scale, coincidence);
            _subjects = Thinned(values.AsSpan(0, subjectCount));
            _cutters = Thinned(values.AsSpan(subjectCount));
        }

        public long ToGrid(double value) => (long)Math.Round((Snapped(value, _coincidence) - _origin) * _scale);

        public double FromGrid(long value) => Snapped((value / _scale) + _origin, 2 / _scale);

        private static double? Near(double[] values, double value, double reach)
        {
            int above = Array.BinarySearch(values, value);
            if (above >= 0)
            {
                return value;
            }

            above = ~above;
            return above > 0 && value - values[above - 1] <= reach ? values[above - 1]
                : above < values.Length && values[above] - value <= reach ? values[above]
                : null;
        }

        private double Snapped(double value, double reach) =>
            Near(_subjects, value, reach) ?? Near(_cutters, value, reach) ?? value;

        private double[] Thinned(Span<double> values)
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
}
