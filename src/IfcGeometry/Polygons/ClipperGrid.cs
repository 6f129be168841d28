using Clipper2Lib;

namespace IfcCodegen.Geometry.Polygons;

/// <summary>Carries loops to Clipper2's integers and back. A coordinate that was given comes back exactly.</summary>
internal sealed class ClipperGrid : IDisposable
{
    /// <summary>The grid has about two to this power steps across the loops.</summary>
    private const int GridBits = 40;

    /// <summary>In units of length. It keeps the scale finite where all points are the same.</summary>
    private const double MinExtent = 1e-30;

    private readonly GridAxis _x;
    private readonly GridAxis _y;
    private readonly double _coincidence;
    private readonly WorkMeter _work;
    private readonly Vector2d[] _points;
    private readonly List<int> _near = [];
    private BoxTree? _pointTree;

    public ClipperGrid(List<Vector2d[]> subjects, List<Vector2d[]> cutters, double coincidence, WorkMeter work)
    {
        _coincidence = coincidence;
        _work = work;
        _points = [.. subjects.Concat(cutters).SelectMany(loop => loop)];
        Vector3d size = Bounds3d.Around(_points).Size;
        if (!size.IsFinite)
        {
            throw new GeometryException("An outline has a coordinate that is not a finite number.");
        }

        // Scaling by a power of two loses no digit.
        double scale = Math.ScaleB(1, GridBits - Math.ILogB(Math.Max(size.Length, MinExtent)));
        _x = new GridAxis(new AxisSnaps(subjects, cutters, isX: true, coincidence), _points[0].X, scale);
        _y = new GridAxis(new AxisSnaps(subjects, cutters, isX: false, coincidence), _points[0].Y, scale);
    }

    /// <summary>Whether the grid is turned a quarter, so that Clipper2 sweeps along X.</summary>
    public bool IsTurned { get; init; }

    public Paths64 ToPaths(List<Vector2d[]> loops)
    {
        var paths = new Paths64(loops.Count);
        foreach (Vector2d[] loop in loops)
        {
            paths.Add(ToPath(loop));
        }

        return paths;
    }

    /// <summary>The loop without its spikes, which slanting flush edges leave. A sliver becomes empty.</summary>
    public Vector2d[] ToLoop(Path64 path)
    {
        var loop = new List<Vector2d>(path.Count);
        foreach (Point64 gridPoint in path)
        {
            Vector2d point = FromGrid(gridPoint);
            while (loop.Count > 1 && IsSpike(loop[^2], loop[^1], point))
            {
                loop.RemoveAt(loop.Count - 1);
            }

            loop.Add(point);
        }

        // The two corners where the loop closes are still to be judged.
        while (loop.Count > 2)
        {
            if (IsSpike(loop[^2], loop[^1], loop[0]))
            {
                loop.RemoveAt(loop.Count - 1);
            }
            else if (IsSpike(loop[^1], loop[0], loop[1]))
            {
                loop.RemoveAt(0);
            }
            else
            {
                return [.. loop];
            }
        }

        return [];
    }

    public void Dispose() => _pointTree?.Dispose();

    private Path64 ToPath(Vector2d[] loop)
    {
        bool hasOtherLoops = loop.Length < _points.Length;
        var path = new Path64(loop.Length);
        for (int i = 0; i < loop.Length; i++)
        {
            Vector2d next = loop[(i + 1) % loop.Length];
            Point64 from = ToGrid(loop[i]);
            Point64 to = ToGrid(next);
            path.Add(from);
            bool isSlanting = from.X != to.X && from.Y != to.Y;
            if (isSlanting && hasOtherLoops)
            {
                AddPointsAlong(loop[i], next, path);
            }
        }

        return path;
    }

    private Point64 ToGrid(Vector2d point)
    {
        long x = _x.ToGrid(point.X);
        long y = _y.ToGrid(point.Y);
        return IsTurned ? new Point64(-y, x) : new Point64(x, y);
    }

    private Vector2d FromGrid(Point64 point)
    {
        (long x, long y) = IsTurned ? (point.Y, -point.X) : (point.X, point.Y);
        return new Vector2d(_x.FromGrid(x), _y.FromGrid(y));
    }

    /// <summary>Leads an edge through the points that lie on it, so that flush edges coincide on the grid.</summary>
    private void AddPointsAlong(Vector2d from, Vector2d to, Path64 path)
    {
        _pointTree ??= new BoxTree(Array.ConvertAll(_points, point => Bounds3d.Around(point.At(0))));
        _pointTree.Find(Bounds3d.Around(from.At(0), to.At(0)), _coincidence, _near, _work);
        _near.RemoveAll(index => !Segments.LiesOn(from.At(0), to.At(0), _points[index].At(0), _coincidence, out _));
        _near.Sort((first, second) => Progress(first).CompareTo(Progress(second)));
        foreach (int index in _near)
        {
            path.Add(ToGrid(_points[index]));
        }

        double Progress(int index) => Vector2d.Dot(_points[index] - from, to - from);
    }

    /// <summary>Whether a corner repeats a neighbour, or the outline turns straight back there.</summary>
    private bool IsSpike(Vector2d before, Vector2d tip, Vector2d after)
    {
        Vector2d back = before - tip;
        Vector2d onward = after - tip;
        if (Math.Min(back.Length, onward.Length) <= _coincidence)
        {
            return true;
        }

        bool turnsBack = Vector2d.Dot(back, onward) > 0;
        double longerSide = Math.Max(back.Length, onward.Length);
        return turnsBack && Math.Abs(Vector2d.Cross(back, onward)) <= _coincidence * longerSide;
    }
}
