namespace IfcCodegen.Geometry;

/// <summary>
/// Finds which boxes overlap a given one, in their own order. It builds a <see cref="BoxTree"/> only where there are
/// enough boxes and queries to pay for it. Any number of threads may search it.
/// </summary>
internal sealed class BoxIndex(Bounds3d[] boxes, int expectedQueries) : IDisposable
{
    /// <summary>Up to this many boxes, or this many queries, a plain scan is cheaper than building a tree.</summary>
    private const int MaxWithoutTree = 16;

    private readonly BoxTree? _tree = Math.Min(boxes.Length, expectedQueries) > MaxWithoutTree ? new(boxes) : null;

    public List<int> Find(in Bounds3d box, WorkMeter work, double slack = 0)
    {
        List<int> found = [];
        if (_tree is not null)
        {
            _tree.Find(box, slack, found, work);
            found.Sort();
            return found;
        }

        work.Charge(boxes.Length);
        for (int i = 0; i < boxes.Length; i++)
        {
            if (boxes[i].Overlaps(box, slack))
            {
                found.Add(i);
            }
        }

        return found;
    }

    public void Dispose() => _tree?.Dispose();
}
