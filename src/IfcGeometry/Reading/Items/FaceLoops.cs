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

    /// <summary>The largest loop is the outline, since exporters mark none, several or the wrong one.</summary>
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
        IEnumerable<int> loops = Enumerable.Range(0, _loops.Count);
        int outline = loops.MaxBy(loop => SquaredSize(Loop(loop), mesh.Vertices));
        FaceTriangulator.AddFace(mesh, Loop(outline), [.. loops.Where(loop => loop != outline).Select(loop => Loop(loop).ToArray())], tag);
    }

    private static double SquaredSize(ReadOnlySpan<int> loop, List<Vector3d> vertices)
    {
        Vector3d sum = default;
        for (int i = 2; i < loop.Length; i++)
        {
            sum += Vector3d.Cross(vertices[loop[i - 1]] - vertices[loop[0]], vertices[loop[i]] - vertices[loop[0]]);
        }

        return sum.LengthSquared;
    }

    private Span<int> Loop(int number) => CollectionsMarshal.AsSpan(_corners)[_loops[number]];
}
