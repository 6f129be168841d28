using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace IfcCodegen.Geometry.Booleans;

/// <summary>
/// What a boolean keeps of one solid's surface: whole triangles where nothing cuts their face, and pieces of edges
/// where something does. The windings are the other solid's at each vertex. For the base and the slope, see <see
/// cref="BooleanOperation"/>.
/// </summary>
internal readonly ref struct KeptSurface(
    Operand solid,
    PlanarFaces faces,
    ReadOnlySpan<int> windings,
    int baseCount,
    int slope
)
{
    private readonly ReadOnlySpan<int> _windings = windings;

    [MethodImpl(Jit.OptimizeAtOnce)]
    public void AddTo(FaceAssembler assembler)
    {
        Span<Crossing> crossings = CollectionsMarshal.AsSpan(solid.Crossings);
        crossings.Sort();
        using var firstCrossing = new Scratch<int>(solid.Edges.Count, crossings.Length);
        for (int i = crossings.Length - 1; i >= 0; i--)
        {
            firstCrossing[crossings[i].Edge] = i;
        }

        for (int index = 0; index < solid.Triangles.Length; index++)
        {
            Triangle triangle = solid.Triangles[index];
            if (!faces.IsGathered(index))
            {
                assembler.Keep(triangle.Shifted(solid.FirstVertex), TimesKept(_windings[triangle.A]));
                continue;
            }

            for (int side = 3 * index; side < (3 * index) + 3; side++)
            {
                if (!faces.IsDiagonal(side))
                {
                    AddPieces(side, crossings[firstCrossing[solid.Edges.EdgeOf(side)]..], assembler);
                }
            }
        }
    }

    /// <summary>Walks a side's edge from its low vertex. The crossings start with those of that edge, if any.</summary>
    [MethodImpl(Jit.OptimizeAtOnce)]
    private void AddPieces(int side, ReadOnlySpan<Crossing> crossings, FaceAssembler assembler)
    {
        int face = faces[side / 3];
        int edge = solid.Edges.EdgeOf(side);
        (int from, int to) = solid.Triangles[side / 3].Side(side % 3);
        int direction = Math.Sign(to - from);
        int low = Math.Min(from, to);
        int start = low + solid.FirstVertex;
        int winding = _windings[low];
        for (int i = 0; i < crossings.Length && crossings[i].Edge == edge; i++)
        {
            assembler.AddEdge(face, start, crossings[i].Vertex, direction * TimesKept(winding));
            start = crossings[i].Vertex;
            winding += crossings[i].Step;
        }

        int end = Math.Max(from, to) + solid.FirstVertex;
        assembler.AddEdge(face, start, end, direction * TimesKept(winding));
    }

    private int TimesKept(int winding) => baseCount + (slope * winding);
}
