using System.Runtime.InteropServices;
using IfcCodegen.CompilerServices;
using IfcCodegen.Core;
using IfcCodegen.Geometry;

namespace IfcCodegen.Checks.Measuring;

/// <summary>A face and the range of its loops.</summary>
/// <param name="Row">The row of the IfcFace or indexed face. For a triangle it is that of the face set.</param>
/// <param name="FirstLoop">Its first loop in the mesh.</param>
/// <param name="LoopCount">How many loops it has.</param>
/// <param name="IsPolygon">Whether all its edges are straight and it names no curved surface.</param>
/// <param name="HasSurface">Whether it is an IfcFaceSurface.</param>
internal readonly record struct MeshFace(int Row, int FirstLoop, int LoopCount, bool IsPolygon, bool HasSurface);

internal enum LoopKind : byte
{
    PolyLoop,
    EdgeLoop,

    /// <summary>A vertex loop, or an IfcLoop of no subtype.</summary>
    OtherLoop,

    /// <summary>Indices in a tessellated face set.</summary>
    Indices,
}

/// <summary>A loop and the range of its corners, which run as its face uses them.</summary>
/// <param name="Row">The row of the IfcLoop. In a tessellated face set it is that of the face.</param>
/// <param name="Kind">How the file gives it.</param>
/// <param name="IsOuter">Whether the file marks it as its face's outline.</param>
/// <param name="FirstCorner">Its first corner in the mesh.</param>
/// <param name="CornerCount">How many corners it has.</param>
internal readonly record struct MeshLoop(int Row, LoopKind Kind, bool IsOuter, int FirstCorner, int CornerCount)
{
    public bool IsPolyLoop => Kind == LoopKind.PolyLoop;
}

/// <summary>
/// The faces of a shell or a tessellated face set as the file has them, in flat lists. Equal coordinates are one
/// vertex, and nothing is repaired. The side that leaves a corner has the number of that corner. Faces and loops
/// are known by their rows, so that a mesh holds no object for them.
/// </summary>
internal sealed class FaceMesh(StepEntity owner, int faceCount)
{
    private readonly RecordTable _records = Rows.TableOf(owner);
    private EdgeUses? _edges;

    public StepEntity Owner => owner;

    public List<Vector3d> Vertices { get; } = [];

    /// <summary>The vertex at each corner.</summary>
    public List<int> Corners { get; } = [];

    public List<MeshLoop> Loops { get; } = [];

    public List<MeshFace> Faces { get; } = new(faceCount);

    /// <summary>
    /// The edge of each side that is not straight, since its two vertices do not identify it. Null if there is none.
    /// </summary>
    public Dictionary<int, (IfcEdge Edge, bool IsForward)>? CurvedSides { get; set; }

    /// <summary>The first vertex that has no point. Its coordinates are not numbers.</summary>
    public IfcVertex? BareVertex { get; set; }

    /// <summary>The first two points of poly loops that have the same coordinates.</summary>
    public (StepEntity First, StepEntity Second)? DoubledPoint { get; set; }

    public bool HasPositions => BareVertex is null;

    public bool IsPolyhedron => HasPositions && Faces.TrueForAll(face => face.IsPolygon);

    /// <summary>Threads that ask at once work out the same answer.</summary>
    public EdgeUses Edges => _edges ??= new EdgeUses(this, tellsCurvesApart: true);

    public StepEntity SourceOf(MeshFace face) => _records.InstanceAt(face.Row);

    public StepEntity SourceOf(MeshLoop loop) => _records.InstanceAt(loop.Row);

    public ReadOnlySpan<MeshLoop> LoopsOf(MeshFace face) =>
        CollectionsMarshal.AsSpan(Loops).Slice(face.FirstLoop, face.LoopCount);

    public ReadOnlySpan<int> CornersOf(MeshLoop loop) =>
        CollectionsMarshal.AsSpan(Corners).Slice(loop.FirstCorner, loop.CornerCount);

    /// <summary>The corners of all loops of a face.</summary>
    public ReadOnlySpan<int> CornersOf(MeshFace face)
    {
        ReadOnlySpan<MeshLoop> loops = LoopsOf(face);
        if (loops.IsEmpty)
        {
            return [];
        }

        int end = loops[^1].FirstCorner + loops[^1].CornerCount;
        return CollectionsMarshal.AsSpan(Corners)[loops[0].FirstCorner..end];
    }

    /// <summary>The side that leaves a loop's corner, counted within the loop.</summary>
    public Chord SideOf(MeshLoop loop, int corner)
    {
        int next = corner + 1 == loop.CornerCount ? 0 : corner + 1;
        return new Chord(Vertices[Corners[loop.FirstCorner + corner]], Vertices[Corners[loop.FirstCorner + next]]);
    }

    /// <summary>Appends the sides of a loop, but for those between points that coincide.</summary>
    public void AddChords(MeshLoop loop, double precision, List<Chord> chords)
    {
        ReadOnlySpan<Vector3d> vertices = CollectionsMarshal.AsSpan(Vertices);
        ReadOnlySpan<int> corners = CornersOf(loop);
        for (int corner = 0; corner < corners.Length; corner++)
        {
            ref readonly Vector3d start = ref vertices[corners[corner]];
            ref readonly Vector3d end = ref vertices[corners[corner + 1 == corners.Length ? 0 : corner + 1]];
            if ((end - start).LengthSquared >= precision * precision)
            {
                chords.Add(new Chord(start, end));
            }
        }
    }
}
