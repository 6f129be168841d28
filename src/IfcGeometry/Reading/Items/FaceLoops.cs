using System.Runtime.InteropServices;
using IfcCodegen.Geometry.Meshes;

namespace IfcCodegen.Geometry.Reading;

/// <summary>The loops of one face as vertex numbers, in buffers that serve face after face.</summary>
internal sealed class FaceLoops(ShapeContext context)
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

    /// <summary>
    /// Triangulates the face. What contains what decides which loops are holes, since exporters mark no outline,
    /// several, or the wrong one.
    /// </summary>
    public void AddTo(TriangleMesh mesh, int tag, StepEntity face)
    {
        context.Work.Charge(_corners.Count);
        if (_loops.Count == 1)
        {
            FaceTriangulator.AddFace(mesh, Loop(0), [], tag, context.Work);
        }
        else if (_loops.Count > 1)
        {
            int[][] loops = [.. Enumerable.Range(0, _loops.Count).Select(number => Loop(number).ToArray())];
            AddWithHoles(mesh, loops, tag, face, context);
        }
    }

    /// <summary>Triangulates a face of several loops.</summary>
    public static void AddWithHoles(TriangleMesh mesh, int[][] loops, int tag, StepEntity face, ShapeContext context)
    {
        List<HoledFace> pieces = FaceNesting.Of(mesh.Vertices, loops, context.Work);
        foreach (HoledFace piece in pieces)
        {
            FaceTriangulator.AddFace(mesh, piece.Outline, piece.Holes, tag, context.Work);
        }

        if (pieces.Count > 1)
        {
            context.NoteRepair(face, "A loop that lies outside its face's area is read as a face of its own.");
        }
    }

    private Span<int> Loop(int number) => CollectionsMarshal.AsSpan(_corners)[_loops[number]];
}
