using System.Runtime.InteropServices;
using IfcCodegen.Geometry.Meshes;

namespace IfcCodegen.Geometry.Reading;

/// <summary>The loops of one face as vertex numbers, in buffers that serve face after face.</summary>
internal sealed class FaceLoops
{
    /// <summary>A hole's middle may lie outside its outline's box by the hole's size over this.</summary>
    private const double HoleSlackDivisor = 100;

    private readonly List<int> _corners = [];
    private readonly List<Range> _loops = [];

    public void Clear()
    {
        _corners.Clear();
        _loops.Clear();
    }

    /// <summary>Room for another loop, to be filled before the next is added.</summary>
    public Span<int> Add(int count)
    {
        int start = _corners.Count;
        CollectionsMarshal.SetCount(_corners, start + count);
        _loops.Add(start..(start + count));
        return Loop(_loops.Count - 1);
    }

    /// <summary>
    /// Triangulates the face. The largest loop is the outline, since exporters mark none, several or the wrong one. A
    /// loop beside it is a face of its own.
    /// </summary>
    public void AddTo(TriangleMesh mesh, int tag)
    {
        if (_loops.Count == 1)
        {
            FaceTriangulator.AddFace(mesh, Loop(0), [], tag);
        }
        else if (_loops.Count > 1)
        {
            AddWithHoles(mesh, tag);
        }
    }

    private static Bounds3d BoxOf(int[] loop, TriangleMesh mesh)
    {
        Bounds3d box = Bounds3d.Empty;
        foreach (int vertex in loop)
        {
            box = box.Including(mesh.Vertices[vertex]);
        }

        return box;
    }

    private void AddWithHoles(TriangleMesh mesh, int tag)
    {
        List<Piece> pieces = [];
        foreach (int[] loop in LargestFirst(mesh))
        {
            Bounds3d box = BoxOf(loop, mesh);
            Vector3d middle = (box.Min + box.Max) / 2;
            double slack = box.Size.Length / HoleSlackDivisor;
            Piece? owner = pieces.Find(piece => piece.Box.Overlaps(new Bounds3d(middle, middle), slack));
            if (owner is null)
            {
                pieces.Add(new Piece(loop, box, Holes: []));
            }
            else
            {
                owner.Holes.Add(loop);
            }
        }

        foreach (Piece piece in pieces)
        {
            FaceTriangulator.AddFace(mesh, piece.Outline, piece.Holes, tag);
        }
    }

    // The length of a loop's normal grows with its area.
    private IEnumerable<int[]> LargestFirst(TriangleMesh mesh)
    {
        IEnumerable<int[]> loops = Enumerable.Range(0, _loops.Count).Select(number => Loop(number).ToArray());
        return loops.OrderByDescending(loop => FaceTriangulator.Normal(mesh.Vertices, loop).LengthSquared);
    }

    private Span<int> Loop(int number) => CollectionsMarshal.AsSpan(_corners)[_loops[number]];

    private sealed record Piece(int[] Outline, Bounds3d Box, List<int[]> Holes);
}
