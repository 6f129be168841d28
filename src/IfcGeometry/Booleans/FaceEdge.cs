using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace IfcCodegen.Geometry.Booleans;

/// <summary>
/// A piece of a face's boundary. Edges sort by face, and within it an edge comes beside its opposite.
/// </summary>
internal readonly record struct FaceEdge(int Face, int From, int To) : IComparable<FaceEdge>
{
    /// <summary>The same for both directions.</summary>
    public (int Low, int High) Ends
    {
        [MethodImpl(Jit.InlineOrOptimize)]
        get => From < To ? (From, To) : (To, From);
    }

    /// <summary>
    /// Sorts the edges, and drops those without length and each pair that runs there and back in one face.
    /// </summary>
    [MethodImpl(Jit.OptimizeAtOnce)]
    public static void Cancel(List<FaceEdge> edges)
    {
        Span<FaceEdge> all = CollectionsMarshal.AsSpan(edges);
        all.Sort();
        int count = 0;
        foreach (FaceEdge edge in all)
        {
            bool undoesTheLast = count > 0 && all[count - 1] == new FaceEdge(edge.Face, edge.To, edge.From);
            if (undoesTheLast)
            {
                count--;
            }
            else if (edge.From != edge.To)
            {
                all[count++] = edge;
            }
        }

        CollectionsMarshal.SetCount(edges, count);
    }

    /// <summary>How many of the sorted edges belong to the first one's face.</summary>
    [MethodImpl(Jit.OptimizeAtOnce)]
    public static int CountInFirstFace(ReadOnlySpan<FaceEdge> edges)
    {
        int length = 1;
        while (length < edges.Length && edges[length].Face == edges[0].Face)
        {
            length++;
        }

        return length;
    }

    [MethodImpl(Jit.OptimizeAtOnce)]
    public int CompareTo(FaceEdge other)
    {
        if (Face != other.Face)
        {
            return Face - other.Face;
        }

        (int low, int high) = Ends;
        (int otherLow, int otherHigh) = other.Ends;
        return low != otherLow ? low - otherLow : high - otherHigh;
    }
}
