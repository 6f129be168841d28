using IfcCodegen.Geometry.Meshes;

namespace IfcCodegen.Geometry.Tests.Surfaces;

internal static class MeshAssert
{
    /// <summary>The share of a volume or an area that chords may lose.</summary>
    private const double MaxErrorShare = 0.002;

    /// <summary>The distance within which two computed points are the same.</summary>
    private const double MaxDistance = 1e-7;

    /// <summary>The faces give a manifold of the volume, with no problem reported.</summary>
    public static TriangleMesh Solid(BrepRecords records, double volume)
    {
        TriangleMesh mesh = records.MeshFaces();
        Assert.Empty(records.Context.Problems);
        Solid(mesh, volume);
        return mesh;
    }

    public static void Solid(TriangleMesh mesh, double volume)
    {
        Assert.True(MeshMeasures.IsClosed(mesh));

        // In a manifold, no two triangles run along an edge in the same direction.
        IEnumerable<(int From, int To)> edges = mesh.Triangles.SelectMany(at =>
            new[] { (at.A, at.B), (at.B, at.C), (at.C, at.A) }
        );
        Assert.Equal(3 * mesh.Triangles.Count, edges.Distinct().Count());
        Assert.Equal(volume, MeshMeasures.Volume(mesh), Math.Abs(volume) * MaxErrorShare);
    }

    /// <summary>Reading the records has given exactly one note with the words.</summary>
    public static void Note(BrepRecords records, ShapeNoteKind kind, string words)
    {
        IEnumerable<ShapeNote> notes = records.Context.Notes.Distinct();
        ShapeNote note = Assert.Single(notes, note => note.Message.Contains(words, StringComparison.Ordinal));
        Assert.Equal(kind, note.Kind);
    }

    public static void Area(TriangleMesh mesh, double area) =>
        Assert.Equal(area, MeshMeasures.Area(mesh), area * MaxErrorShare);

    public static void Near(Vector3d expected, Vector3d actual) =>
        Assert.True((expected - actual).Length < MaxDistance, $"Expected {expected}, but found {actual}.");
}
