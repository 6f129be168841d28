using System.Numerics;

namespace IfcCodegen.Values;

/// <summary>
/// Which places of an array are gaps. It turns a place into an index among the elements, and back, in logarithmic time,
/// by a Fenwick tree of the counts of gaps.
/// </summary>
internal sealed class GapTree(int capacity)
{
    private readonly bool[] _isGap = new bool[capacity];

    // Node n, from 1, counts the gaps in the Span(n) places that end before place n.
    private readonly int[] _tree = new int[capacity + 1];

    public bool IsGap(int place) => place < _isGap.Length && _isGap[place];

    public void SetGap(int place, bool isGap)
    {
        _isGap[place] = isGap;
        int change = isGap ? 1 : -1;
        for (int node = place + 1; node < _tree.Length; node += Span(node))
        {
            _tree[node] += change;
        }
    }

    /// <summary>The number of elements before a place.</summary>
    public int IndexOf(int place)
    {
        int gaps = 0;
        for (int node = place; node > 0; node -= Span(node))
        {
            gaps += _tree[node];
        }

        return place - gaps;
    }

    /// <summary>The place of the element with an index.</summary>
    public int PlaceOf(int index)
    {
        int place = 0;
        int toPass = index;
        for (int span = 1 << BitOperations.Log2((uint)_isGap.Length); span > 0; span /= 2)
        {
            int node = place + span;
            if (node < _tree.Length && span - _tree[node] <= toPass)
            {
                toPass -= span - _tree[node];
                place = node;
            }
        }

        return place;
    }

    /// <summary>The same gaps in a larger array.</summary>
    public GapTree Enlarged(int newCapacity)
    {
        var larger = new GapTree(newCapacity);
        for (int place = 0; place < _isGap.Length; place++)
        {
            if (_isGap[place])
            {
                larger.SetGap(place, isGap: true);
            }
        }

        return larger;
    }

    /// <summary>The lowest bit that is set.</summary>
    private static int Span(int node) => node & -node;
}
