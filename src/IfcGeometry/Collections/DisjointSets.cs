namespace IfcCodegen.Geometry;

/// <summary>Union and find over the numbers below a count. Each set is named by its least member.</summary>
internal readonly struct DisjointSets(int count) : IDisposable
{
    private readonly Scratch<int> _parents = new(count, -1);

    public int Find(int member)
    {
        int root = member;
        while (_parents[root] >= 0)
        {
            root = _parents[root];
        }

        while (member != root)
        {
            int parent = _parents[member];
            _parents[member] = root;
            member = parent;
        }

        return root;
    }

    public void Join(int first, int second)
    {
        (first, second) = (Find(first), Find(second));
        if (first != second)
        {
            _parents[Math.Max(first, second)] = Math.Min(first, second);
        }
    }

    public void Dispose() => _parents.Dispose();
}
