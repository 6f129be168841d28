using System.Runtime.CompilerServices;

namespace IfcCodegen.Geometry.Polygons;

/// <summary>
/// Triangulates by ear clipping: it cuts off one corner at a time. Geometry only chooses the order, so the edges pair
/// up whatever the input.
/// </summary>
internal sealed class EarClipper
{
    /// <summary>
    /// An outline that crosses itself may have no ear. After so many dead ends the rest is clipped unchecked, to bound
    /// the time.
    /// </summary>
    private const int MaxDeadEnds = 200;

    /// <summary>Up to this many points, shrinking the ring's boxes costs more than it saves.</summary>
    private const int MaxPointsWithoutRefit = 64;

    /// <summary>A thread keeps no buffers for more points than this.</summary>
    private const int MaxRetainedPoints = 4096;

    /// <summary>The margin of the ears that are clipped first, in slacks of the ring.</summary>
    private const double WideMargin = 1000;

    /// <summary>At a dead end, a concave corner counts as this many times its area.</summary>
    private const double ConcavePenalty = 4;

    [ThreadStatic]
    private static EarClipper? _retained;

    private readonly Ring _ring = new();

    /// <summary>Corners to try, with their neighbours at the time. An entry is outdated once those change.</summary>
    private readonly Queue<(int Corner, int Previous, int Next)> _candidates = new();
    private int _remaining;
    private int _remainingAtFit;

    /// <summary>A corner that is still linked: the one after the last that was clipped.</summary>
    private int _current;

    public static void Fill(
        ReadOnlySpan<Vector2d> points,
        ReadOnlySpan<int> loopEnds,
        List<Triangle> triangles,
        WorkMeter work
    )
    {
        _retained ??= new EarClipper();
        EarClipper clipper = points.Length > MaxRetainedPoints ? new EarClipper() : _retained;
        clipper._ring.Load(points, loopEnds);
        if (loopEnds.Length > 1)
        {
            HoleBridges.Build(clipper._ring, loopEnds, triangles, work);
        }

        clipper.ClipAll(triangles, work);
    }

    [MethodImpl(Jit.OptimizeAtOnce)]
    private void ClipAll(List<Triangle> triangles, WorkMeter work)
    {
        _remaining = _ring.Count;
        _remainingAtFit = int.MaxValue;
        _current = 0;
        for (int corner = 0; corner < _ring.Count; corner++)
        {
            ClipSpikes(corner, triangles);
        }

        int deadEnds = 0;
        while (_remaining > 2)
        {
            if (_remaining == 3 || deadEnds > MaxDeadEnds)
            {
                Clip(_current, triangles);
                continue;
            }

            // Ears that are clear by a wide margin go first, so points in line but for rounding make no slivers.
            int before = _remaining;
            ClipEars(_ring.Slack * WideMargin, triangles, work);
            if (_remaining == before)
            {
                ClipEars(_ring.Slack, triangles, work);
            }

            if (_remaining == before)
            {
                deadEnds++;
                ClipAndRevisitNeighbours(LeastHarmfulCorner(), triangles);
            }
        }
    }

    [MethodImpl(Jit.OptimizeAtOnce)]
    private void ClipEars(double margin, List<Triangle> triangles, WorkMeter work)
    {
        work.Charge(_remaining);
        RingCorner[] corners = _ring.Corners;
        _candidates.Clear();
        int next = _current;
        for (int i = 0; i < _remaining; i++)
        {
            Enqueue(next);
            next = corners[next].Next;
        }

        while (_remaining > 3 && _candidates.Count > 0)
        {
            (int Corner, int Previous, int Next) candidate = _candidates.Dequeue();
            ref RingCorner corner = ref corners[candidate.Corner];
            bool isUpToDate = corner.IsLinked && corner.Previous == candidate.Previous && corner.Next == candidate.Next;
            if (isUpToDate && IsEar(candidate.Corner, margin, work))
            {
                ClipAndRevisitNeighbours(candidate.Corner, triangles);
            }
        }
    }

    [MethodImpl(Jit.InlineOrOptimize)]
    private void Enqueue(int corner) =>
        _candidates.Enqueue((corner, _ring.Corners[corner].Previous, _ring.Corners[corner].Next));

    [MethodImpl(Jit.OptimizeAtOnce)]
    private void Clip(int index, List<Triangle> triangles)
    {
        RingCorner[] corners = _ring.Corners;
        ref RingCorner corner = ref corners[index];
        var triangle = new Triangle(corners[corner.Previous].Point, corner.Point, corners[corner.Next].Point);
        if (!triangle.IsCollapsed)
        {
            triangles.Add(triangle);
        }

        corner.IsLinked = false;
        _ring.Link(corner.Previous, corner.Next);
        _current = corner.Next;
        _remaining--;
    }

    [MethodImpl(Jit.OptimizeAtOnce)]
    private void ClipAndRevisitNeighbours(int corner, List<Triangle> triangles)
    {
        Clip(corner, triangles);
        ClipSpikes(_ring.Corners[corner].Previous, triangles);
        ClipSpikes(_current, triangles);
        Enqueue(_ring.Corners[_current].Previous);
        Enqueue(_current);
    }

    /// <summary>Repeated points and spikes have no area and no direction to judge by, so they go at once.</summary>
    [MethodImpl(Jit.OptimizeAtOnce)]
    private void ClipSpikes(int corner, List<Triangle> triangles)
    {
        RingCorner[] corners = _ring.Corners;
        while (_remaining > 2 && corners[corner].IsLinked)
        {
            int previous = corners[corner].Previous;
            Vector2d tip = corners[corner].Position;
            Vector2d back = corners[previous].Position - tip;
            Vector2d onward = corners[corners[corner].Next].Position - tip;
            bool isObtuse = Vector2d.Dot(back, onward) < 0;
            if (isObtuse || HasWidth(back, onward))
            {
                return;
            }

            Clip(corner, triangles);
            corner = back.LengthSquared <= onward.LengthSquared ? previous : _current;
        }
    }

    /// <summary>Whether the shorter of two sides ends farther than the slack from the line of the longer.</summary>
    [MethodImpl(Jit.InlineOrOptimize)]
    private bool HasWidth(Vector2d first, Vector2d second)
    {
        double twiceTheArea = Vector2d.Cross(first, second);
        double longerSquared = Math.Max(first.LengthSquared, second.LengthSquared);
        return twiceTheArea * twiceTheArea > _ring.Slack * _ring.Slack * longerSquared;
    }

    [MethodImpl(Jit.OptimizeAtOnce)]
    private bool IsEar(int corner, double margin, WorkMeter work)
    {
        RingCorner[] corners = _ring.Corners;
        Vector2d a = corners[corners[corner].Previous].Position;
        Vector2d b = corners[corner].Position;
        Vector2d c = corners[corners[corner].Next].Position;
        bool isConvex = Vector2d.Cross(b - a, c - b) > margin * (c - a).Length;
        if (!isConvex)
        {
            return false;
        }

        RefitIfHalfAreGone();
        var obstacle = new EarObstacle(_ring, corner, a, b, c, margin, _ring.Slack);
        return !_ring.Search(ref obstacle, work);
    }

    // Boxes around corners that are gone would send every search through them.
    private void RefitIfHalfAreGone()
    {
        if (_remaining < _remainingAtFit / 2 && _ring.PointCount > MaxPointsWithoutRefit)
        {
            _ring.FitCorners();
            _remainingAtFit = _remaining;
        }
    }

    /// <summary>The corner with the smallest triangle, a convex one by preference.</summary>
    private int LeastHarmfulCorner()
    {
        RingCorner[] corners = _ring.Corners;
        int best = _current;
        double leastHarm = double.PositiveInfinity;
        int index = _current;
        for (int i = 0; i < _remaining; i++)
        {
            ref RingCorner corner = ref corners[index];
            Vector2d incoming = corner.Position - corners[corner.Previous].Position;
            Vector2d outgoing = corners[corner.Next].Position - corner.Position;
            double area = Vector2d.Cross(incoming, outgoing);
            double harm = area < 0 ? -ConcavePenalty * area : area;
            if (harm < leastHarm)
            {
                best = index;
                leastHarm = harm;
            }

            index = corner.Next;
        }

        return best;
    }
}
