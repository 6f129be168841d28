using System.Runtime.InteropServices;
using IfcCodegen.Geometry.Meshes;

namespace IfcCodegen.Geometry.Reading;

/// <summary>The loops of one face as vertex numbers, in buffers that serve face after face.</summary>
internal sealed class FaceLoops
{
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

    /// <summary>The largest loop is the outline, since exporters mark none, several or the wrong one. A loop beside it is a face of its own.</summary>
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

    private void AddWithHoles(TriangleMesh mesh, int tag)
    {
        List<(int[] Outline, Bounds3d Box, List<int[]> Holes)> pieces = [];
        IEnumerable<int[]> loops = Enumerable.Range(0, _loops.Count).Select(number => Loop(number).ToArray());
        foreach (
            int[] loop in loops.OrderByDescending(loop => FaceTriangulator.Normal(mesh.Vertices, loop).LengthSquared)
        )
        {
            Bounds3d box = loop.Aggregate(Bounds3d.Empty, (bounds, vertex) => bounds.Including(mesh.Vertices[vertex]));
            Vector3d middle = (box.Min + box.Max) / 2;
            int owner = pieces.FindIndex(piece =>
                piece.Box.Overlaps(new Bounds3d(middle, middle), box.Size.Length / 100)
            );
            if (owner >= 0)
            {
                pieces[owner].Holes.Add(loop);
            }
            else
            {
                pieces.Add((loop, box, []));
            }
        }

        foreach ((int[] outline, _, List<int[]> holes) in pieces)
        {
            FaceTriangulator.AddFace(mesh, outline, holes, tag);
        }
    }

    private Span<int> Loop(int number) => CollectionsMarshal.AsSpan(_corners)[_loops[number]];
}
