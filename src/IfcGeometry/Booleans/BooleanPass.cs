using System.Runtime.CompilerServices;
using IfcCodegen.Geometry.Meshes;

namespace IfcCodegen.Geometry.Booleans;

/// <summary>One boolean of two meshes, of which the second is closed. docs/booleans.md gives the method.</summary>
internal static class BooleanPass
{
    /// <summary>The bits of the grid that the solids leave free, so that the ends of rays lie above them.</summary>
    private const int SpareBits = 2;

    /// <summary>In steps of the grid. A smaller coincidence would let rounding undo a nudge.</summary>
    private const double MinCoincidence = 64;

    /// <summary>Room for the pairs of a wall and a few openings.</summary>
    private const int InitialPairs = 128;

    /// <summary>The work of each of the two looks at a pair: for flush faces, and for a crossing.</summary>
    private const int StepsPerPair = 8;

    public static TriangleMesh Run(
        TriangleMesh firstMesh,
        TriangleMesh secondMesh,
        BooleanOperation operation,
        double coincidence,
        WorkMeter work
    )
    {
        work.ChargeTriangles(firstMesh.Triangles.Count + secondMesh.Triangles.Count);
        using var first = new Operand(firstMesh, shift: -1, firstVertex: 0);
        using var second = new Operand(secondMesh, shift: 1, firstVertex: firstMesh.Vertices.Count);
        Bounds3d bounds = first.Bounds.Including(second.Bounds);
        double scale = GridScale(bounds, coincidence);
        coincidence = Math.Max(coincidence, MinCoincidence / scale);

        // The slack covers all that nudging and rounding can move a vertex.
        double slack = (FlushFaces.MaxNudge + 1) * coincidence;
        List<(int First, int Second)> pairs = NearPairs(first, second, slack, work);
        FlushFaces.Nudge(first, second, pairs, operation, coincidence);
        first.PlaceOnGrid(bounds.Min, scale);
        second.PlaceOnGrid(bounds.Min, scale);

        var assembler = new FaceAssembler(coincidence, work);
        assembler.Vertices.AddRange(firstMesh.Vertices);
        assembler.Vertices.AddRange(secondMesh.Vertices);
        var crossings = new SurfaceCrossings(first, second, assembler.Vertices, coincidence);
        foreach ((int firstTriangle, int secondTriangle) in pairs)
        {
            work.Charge(StepsPerPair);
            crossings.Add(firstTriangle, secondTriangle);
        }

        using var firstWindings = new Scratch<int>(firstMesh.Vertices.Count);
        using var secondWindings = new Scratch<int>(secondMesh.Vertices.Count);
        Windings.Count(first, second, slack, firstWindings.Span, work);
        Windings.Count(second, first, slack, secondWindings.Span, work);
        using var meetsGap = new Scratch<bool>(secondMesh.Vertices.Count);
        if (!first.Edges.IsClosed)
        {
            Gaps.LeaveUnlined(first, second, crossings.Seams, secondWindings.Span, meetsGap.Span);
        }

        bool isLining = operation == BooleanOperation.Difference;
        using var firstFaces = new PlanarFaces(firstMesh, first.Edges, assembler, coincidence);
        using var secondFaces = new PlanarFaces(secondMesh, second.Edges, assembler, coincidence, turnOver: isLining);
        foreach (Seam seam in crossings.Seams)
        {
            assembler.AddEdge(firstFaces.Gather(seam.FirstTriangle), seam.From, seam.To, operation.Slope);
            if (!meetsGap[second.Triangles[seam.SecondTriangle].A])
            {
                assembler.AddEdge(secondFaces.Gather(seam.SecondTriangle), seam.To, seam.From, operation.Slope);
            }
        }

        new KeptSurface(first, firstFaces, firstWindings.Span, operation.FirstBase, operation.Slope).AddTo(assembler);
        new KeptSurface(second, secondFaces, secondWindings.Span, operation.SecondBase, operation.Slope).AddTo(
            assembler
        );
        return assembler.Build();
    }

    /// <summary>The steps of the grid in one unit of length: a power of two, so that scaling loses no digit.</summary>
    private static double GridScale(in Bounds3d bounds, double coincidence)
    {
        if (!bounds.Size.IsFinite)
        {
            throw new GeometryException("The solids of a boolean are too large to be measured.");
        }

        double roomForNudges = 4 * FlushFaces.MaxNudge * coincidence;
        return Math.ScaleB(1, ExactPredicates.GridBits - SpareBits - Math.ILogB(bounds.Size.Length + roomForNudges));
    }

    /// <summary>The pairs of triangles that may come within the slack, in the order of the first solid's.</summary>
    [MethodImpl(Jit.OptimizeAtOnce)]
    private static List<(int First, int Second)> NearPairs(Operand first, Operand second, double slack, WorkMeter work)
    {
        var pairs = new List<(int, int)>(InitialPairs);
        var near = new List<int>();
        for (int triangle = 0; triangle < first.Boxes.Length; triangle++)
        {
            if (!first.Boxes[triangle].Overlaps(second.Bounds, slack))
            {
                continue;
            }

            second.FindTriangles(first, triangle, slack, near, work);

            // The first look is charged in advance, since the pairs alone could fill the memory.
            work.Charge((long)near.Count * StepsPerPair);
            foreach (int other in near)
            {
                pairs.Add((triangle, other));
            }
        }

        return pairs;
    }
}
