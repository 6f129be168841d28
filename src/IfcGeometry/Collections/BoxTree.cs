using System.Runtime.CompilerServices;

namespace IfcCodegen.Geometry;

/// <summary>
/// Finds which of many boxes overlap a given one. It is a bounding volume hierarchy that splits at the median, stored
/// as a heap: the root is node 1, and the children of node n are 2n and 2n + 1.
/// </summary>
internal sealed class BoxTree : IDisposable
{
    private const int Root = 1;
    private const int MaxLeafSize = 8;

    private readonly Scratch<Bounds3d> _boxes;
    private readonly Scratch<Bounds3d> _nodes;

    /// <summary>The indices of the boxes, so arranged that each node holds one range of them.</summary>
    private readonly Scratch<int> _order;
    private readonly int _count;

    [MethodImpl(Jit.OptimizeAtOnce)]
    public BoxTree(ReadOnlySpan<Bounds3d> boxes)
    {
        _count = boxes.Length;
        _boxes = new Scratch<Bounds3d>(_count);
        _nodes = new Scratch<Bounds3d>((_count / 2) + 2);
        _order = new Scratch<int>(_count);
        boxes.CopyTo(_boxes.Span);
        for (int i = 0; i < _count; i++)
        {
            _order[i] = i;
        }

        using var sortKeys = new Scratch<double>(_count);
        Build(Root, 0, _count, sortKeys.Span);
    }

    /// <summary>Replaces the list's contents with the indices of the boxes that overlap.</summary>
    public void Find(in Bounds3d box, double slack, List<int> found, WorkMeter work) =>
        Find(new NearBox(box, slack), found, work);

    /// <summary>Replaces the list's contents with the indices of the boxes that a shape may meet.</summary>
    [MethodImpl(Jit.OptimizeAtOnce)]
    public void Find<TQuery>(TQuery query, List<int> found, WorkMeter work)
        where TQuery : struct, IBoxQuery
    {
        found.Clear();
        int tests = Find(ref query, found, Root, 0, _count);
        work.Charge(tests);
    }

    public void Dispose()
    {
        _boxes.Dispose();
        _nodes.Dispose();
        _order.Dispose();
    }

    /// <summary>Returns the number of boxes that it tested.</summary>
    [MethodImpl(Jit.OptimizeAtOnce)]
    private int Find<TQuery>(ref TQuery query, List<int> found, int node, int start, int end)
        where TQuery : struct, IBoxQuery
    {
        if (!query.MayMeet(_nodes[node]))
        {
            return 1;
        }

        if (end - start > MaxLeafSize)
        {
            int middle = (start + end) / 2;
            int inFirstHalf = Find(ref query, found, 2 * node, start, middle);
            int inSecondHalf = Find(ref query, found, (2 * node) + 1, middle, end);
            return 1 + inFirstHalf + inSecondHalf;
        }

        for (int i = start; i < end; i++)
        {
            if (query.MayMeet(_boxes[_order[i]]))
            {
                found.Add(_order[i]);
            }
        }

        return 1 + end - start;
    }

    [MethodImpl(Jit.OptimizeAtOnce)]
    private void Build(int node, int start, int end, Span<double> sortKeys)
    {
        if (end - start <= MaxLeafSize)
        {
            _nodes[node] = BoundsOf(start, end);
            return;
        }

        int axis = AxisOfWidestSpread(start, end);
        for (int i = start; i < end; i++)
        {
            ref Bounds3d box = ref _boxes[_order[i]];
            sortKeys[i] = box.Min[axis] + box.Max[axis];
        }

        sortKeys[start..end].Sort(_order.Span[start..end]);
        int middle = (start + end) / 2;
        Build(2 * node, start, middle, sortKeys);
        Build((2 * node) + 1, middle, end, sortKeys);
        _nodes[node] = _nodes[2 * node].Including(_nodes[(2 * node) + 1]);
    }

    [MethodImpl(Jit.OptimizeAtOnce)]
    private Bounds3d BoundsOf(int start, int end)
    {
        Bounds3d bounds = Bounds3d.Empty;
        for (int i = start; i < end; i++)
        {
            bounds = bounds.Including(_boxes[_order[i]]);
        }

        return bounds;
    }

    [MethodImpl(Jit.OptimizeAtOnce)]
    private int AxisOfWidestSpread(int start, int end)
    {
        Bounds3d doubledCentres = Bounds3d.Empty;
        for (int i = start; i < end; i++)
        {
            ref Bounds3d box = ref _boxes[_order[i]];
            doubledCentres = doubledCentres.Including(box.Min + box.Max);
        }

        Vector3d spread = doubledCentres.Size;
        if (spread.X >= spread.Y && spread.X >= spread.Z)
        {
            return 0;
        }

        return spread.Y >= spread.Z ? 1 : 2;
    }

    private readonly struct NearBox(Bounds3d wanted, double slack) : IBoxQuery
    {
        private readonly Bounds3d _wanted = wanted;

        [MethodImpl(Jit.InlineOrOptimize)]
        public bool MayMeet(in Bounds3d box) => box.Overlaps(_wanted, slack);
    }
}
