namespace IfcCodegen.Geometry;

/// <summary>Finds which of many boxes overlap a given one.</summary>
internal sealed class BoxTree : IDisposable
{
    private const int LeafSize = 8;

    private readonly Scratch<Bounds3d> _items;
    private readonly Scratch<Bounds3d> _nodes;
    private readonly Scratch<int> _order;
    private readonly int _count;

    public BoxTree(ReadOnlySpan<Bounds3d> boxes)
    {
        _count = boxes.Length;
        _items = new Scratch<Bounds3d>(_count);
        _nodes = new Scratch<Bounds3d>((_count / 2) + 2);
        _order = new Scratch<int>(_count);
        boxes.CopyTo(_items.Span);
        for (int i = 0; i < _count; i++)
        {
            _order[i] = i;
        }

        using var keys = new Scratch<double>(_count);
        Build(1, 0, _count, keys.Span);
    }

    /// <summary>Replaces the list's contents with the indices of the boxes that overlap.</summary>
    public void Find(in Bounds3d box, double slack, List<int> found)
    {
        found.Clear();
        Find(box, slack, found, 1, 0, _count);
    }

    public void Dispose()
    {
        _items.Dispose();
        _nodes.Dispose();
        _order.Dispose();
    }

    private void Find(in Bounds3d box, double slack, List<int> found, int node, int start, int end)
    {
        if (!_nodes[node].Overlaps(box, slack))
        {
            return;
        }

        if (end - start > LeafSize)
        {
            Find(box, slack, found, 2 * node, start, (start + end) / 2);
            Find(box, slack, found, (2 * node) + 1, (start + end) / 2, end);
            return;
        }

        for (int i = start; i < end; i++)
        {
            if (_items[_order[i]].Overlaps(box, slack))
            {
                found.Add(_order[i]);
            }
        }
    }

    private Bounds3d Build(int node, int start, int end, Span<double> keys)
    {
        Bounds3d bounds = Bounds3d.Empty;
        bool isLeaf = end - start <= LeafSize;
        for (int i = start; i < end; i++)
        {
            ref Bounds3d item = ref _items[_order[i]];
            bounds = isLeaf ? bounds.Including(item) : bounds.Including(item.Min + item.Max);
        }

        if (isLeaf)
        {
            return _nodes[node] = bounds;
        }

        Vector3d spread = bounds.Size;
        int axis =
            spread.X >= spread.Y && spread.X >= spread.Z ? 0
            : spread.Y >= spread.Z ? 1
            : 2;
        for (int i = start; i < end; i++)
        {
            keys[i] = _items[_order[i]].Min[axis] + _items[_order[i]].Max[axis];
        }

        keys[start..end].Sort(_order.Span[start..end]);
        return _nodes[node] = Build(2 * node, start, (start + end) / 2, keys)
            .Including(Build((2 * node) + 1, (start + end) / 2, end, keys));
    }
}
