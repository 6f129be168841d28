using System.Runtime.CompilerServices;

namespace IfcCodegen.Geometry;

/// <summary>
/// Union-find, with path compression, over the numbers below a count. Each set is named by its least member.
/// </summary>
internal readonly struct DisjointSets(int count) : IDisposable
{
    private const int NoParent = -1;

    private readonly Scratch<int> _parents = new(count, NoParent);

    [MethodImpl(Jit.InlineOrOptimize)]
    public int Find(int member)
    {
        int root = member;
        while (_parents[root] != NoParent)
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

    [MethodImpl(Jit.OptimizeAtOnce)]
    public void Join(int first, int second)
    {
        int firstRoot = Find(first);
        int secondRoot = Find(second);
        if (firstRoot != secondRoot)
        {
            _parents[Math.Max(firstRoot, secondRoot)] = Math.Min(firstRoot, secondRoot);
        }
    }

    public void Dispose() => _parents.Dispose();
}
