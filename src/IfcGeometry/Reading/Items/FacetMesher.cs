using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using IfcCodegen.Core;
using IfcCodegen.Geometry.Meshes;
using IfcCodegen.Metadata;

namespace IfcCodegen.Geometry.Reading;

/// <summary>Triangulates the sound shells of polygons, which hold most of the records of most files.</summary>
internal static class FacetMesher
{
    /// <summary>The lists of a larger shell are left to the collector, so that a thread holds little.</summary>
    private const int MaxCornersKept = 100_000;

    private static readonly EntityAttribute StyledItem = CoreNames
        .Entity(nameof(IfcStyledItem))
        .Attribute(nameof(IfcStyledItem.Item));

    [ThreadStatic]
    private static FacetedShell? _idle;

    /// <summary>Null for a shell with a broken record or another kind of face, of which nothing is recorded.</summary>
    [MethodImpl(Jit.OptimizeAtOnce)]
    public static TriangleMesh? TryMesh(IfcConnectedFaceSet shell, ShapeContext context, FacePalette? palette)
    {
        FacetedShell facets = _idle ?? new FacetedShell();
        _idle = null;
        TriangleMesh? mesh = null;
        if (facets.TryRead(shell, context.Work) && AreWithinReach(facets.Points, context.Metres))
        {
            mesh = Triangulate(facets, context, palette);
        }

        if (Math.Max(facets.Corners.Capacity, facets.FaceRows.Capacity) <= MaxCornersKept)
        {
            facets.Clear();
            _idle = facets;
        }

        return mesh;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool AreWithinReach(List<Vector3d> points, double metres)
    {
        foreach (Vector3d point in CollectionsMarshal.AsSpan(points))
        {
            if (!Reach.IsWithin(point, metres))
            {
                return false;
            }
        }

        return true;
    }

    [MethodImpl(Jit.OptimizeAtOnce)]
    private static TriangleMesh Triangulate(FacetedShell facets, ShapeContext context, FacePalette? palette)
    {
        // A polygon has two triangles fewer than corners, and each hole adds two more than it has corners.
        int faceCount = facets.FaceRows.Count;
        int triangleCount = facets.Corners.Count + (2 * facets.Loops.Count) - (4 * faceCount);
        var mesh = new TriangleMesh(facets.Points.Count, Math.Max(triangleCount, 0));
        mesh.Vertices.AddRange(facets.Points);
        int firstLoop = 0;
        for (int face = 0; face < faceCount; face++)
        {
            int endOfLoops = facets.LoopEnds[face];
            ReadOnlySpan<FacetLoop> loops = CollectionsMarshal.AsSpan(facets.Loops)[firstLoop..endOfLoops];
            firstLoop = endOfLoops;
            int row = facets.FaceRows[face];
            bool isStyled = palette is not null && facets.Records.HasReferrers(row, StyledItem);
            try
            {
                int tag = isStyled ? TagOf(facets, row, palette!) : FacePalette.NoColour;
                if (loops.Length == 1)
                {
                    FaceTriangulator.AddFace(mesh, CornersOf(loops[0], facets), [], tag, context.Work);
                }
                else if (loops.Length > 1)
                {
                    FaceLoops.AddWithHoles(mesh, CopiesOf(loops, facets), tag, facets.Records.InstanceAt(row), context);
                }
            }
            catch (Exception exception) when (exception is StepAttributeException or GeometryException)
            {
                context.Report(facets.Records.InstanceAt(row), exception, "The face is left out.");
            }
        }

        return mesh;
    }

    private static int TagOf(FacetedShell facets, int row, FacePalette palette) =>
        palette.TagOf(StyleReader.ColourOf((IfcFace)facets.Records.InstanceAt(row)));

    private static ReadOnlySpan<int> CornersOf(in FacetLoop loop, FacetedShell facets) =>
        CollectionsMarshal.AsSpan(facets.Corners).Slice(loop.FirstCorner, loop.CornerCount);

    private static int[][] CopiesOf(ReadOnlySpan<FacetLoop> loops, FacetedShell facets)
    {
        var copies = new int[loops.Length][];
        for (int i = 0; i < copies.Length; i++)
        {
            copies[i] = CornersOf(loops[i], facets).ToArray();
        }

        return copies;
    }
}
