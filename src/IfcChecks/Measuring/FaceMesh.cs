using System.Runtime.InteropServices;
using IfcCodegen.Core;
using IfcCodegen.Geometry;

namespace IfcCodegen.Checks.Measuring;

/// <summary>A face and the range of its loops.</summary>
/// <param name="Source">The IfcFace or indexed face. For a triangle it is the face set.</param>
/// <param name="FirstLoop">Its first loop in the mesh.</param>
/// <param name="LoopCount">How many loops it has.</param>
/// <param name="IsPolygon">Whether all its edges are straight and it names no curved surface.</param>
internal readonly record struct MeshFace(StepEntity Source, int FirstLoop, int LoopCount, bool IsPolygon);

/// <summary>A loop and the range of its corners, which run as its face uses them.</summary>
/// <param name="Source">The IfcLoop. In a tessellated face set it is the source of the face.</param>
/// <param name="FirstCorner">Its first corner in the mesh.</param>
/// <param name="CornerCount">How many corners it has.</param>
/// <param name="IsOuter">Whether the file marks it as its face's outline.</param>
internal readonly record struct MeshLoop(StepEntity Source, int FirstCorner, int CornerCount, bool IsOuter);

/// <summary>
/// The faces of a shell or a tessellated face set as the file has them, in flat lists. Equal coordinates are one
/// vertex, and nothing is repaired. The side that leaves a corner has the number of that corner.
/// </summary>
internal sealed class FaceMesh(StepEntity owner, int faceCount)
{
    private const int UsualCornersOfFace = 4;

    private EdgeUses? _edges;

    public StepEntity Owner => owner;

    public List<Vector3d> Vertices { get; } = [];

    /// <summary>The vertex at each corner.</summary>
    public List<int> Corners { get; } = new(faceCount * UsualCornersOfFace);

    public List<MeshLoop> Loops { get; } = new(faceCount);

    public List<MeshFace> Faces { get; } = new(faceCount);

    /// <summary>
    /// The edge of each side that is not straight, since its two vertices do not identify it. Null if there is none.
    /// </summary>
    public Dictionary<int, (IfcEdge Edge, bool IsForward)>? CurvedSides { get; set; }

    /// <summary>The first vertex that has no point. Its coordinates are not numbers.</summary>
    public IfcVertex? BareVertex { get; set; }

    /// <summary>The first two points of poly loops that have the same coordinates.</summary>
    public (IfcCartesianPoint First, IfcCartesianPoint Second)? DoubledPoint { get; set; }

    public bool HasPositions => BareVertex is null;

    public bool IsPolyhedron => HasPositions && Faces.TrueForAll(face => face.IsPolygon);

    /// <summary>Threads that ask at once work out the same answer.</summary>
    public EdgeUses Edges => _edges ??= new EdgeUses(this, tellsCurvesApart: true);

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
        for (int corner = 0; corner < loop.CornerCount; corner++)
        {
            Chord side = SideOf(loop, corner);
            if (side.Along.LengthSquared >= precision * precision)
            {
                chords.Add(side);
            }
        }
    }
}
