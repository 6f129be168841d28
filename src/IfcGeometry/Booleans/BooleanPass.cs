using System.Runtime.InteropServices;
using IfcCodegen.Geometry.Meshes;

namespace IfcCodegen.Geometry.Booleans;

/// <summary>One boolean of two meshes, of which the second is closed. docs/booleans.md gives the method.</summary>
internal static class BooleanPass
{
    public static TriangleMesh Run(
        TriangleMesh firstMesh,
        TriangleMesh secondMesh,
        BooleanOperation operation,
        double coincidence,
        CancellationToken cancellation
    )
    {
        using var first = new Operand(firstMesh, -1, 0);
        using var second = new Operand(secondMesh, 1, firstMesh.Vertices.Count);
        Bounds3d bounds = first.Bounds.Including(second.Bounds);
        if (!bounds.Size.IsFinite)
        {
            throw new GeometryException("The solids of a boolean are too large to be measured.");
        }

        // The grid leaves room above the solids for the ends of rays, and the slack covers all that nudging and rounding can move.
        double scale = Math.ScaleB(
            1,
            ExactPredicates.GridBits - 2 - Math.ILogB(bounds.Size.Length + (4 * FlushFaces.Reach * coincidence))
        );
        coincidence = Math.Max(coincidence, 64 / scale);
        double slack = (FlushFaces.Reach + 1) * coincidence;
        List<(int First, int Second)> pairs = NearPairs(first, second, slack, cancellation);
        FlushFaces.Nudge(first, second, pairs, operation, coincidence);
        first.PlaceOnGrid(bounds.Min, scale);
        second.PlaceOnGrid(bounds.Min, scale);

        var assembler = new FaceAssembler(coincidence);
        assembler.Vertices.AddRange(firstMesh.Vertices);
        assembler.Vertices.AddRange(secondMesh.Vertices);
        var crossings = new SurfaceCrossings(first, second, assembler.Vertices, coincidence);
        foreach ((int a, int b) in pairs)
        {
            cancellation.ThrowIfCancellationRequested();
            crossings.Add(a, b);
        }

        using var firstWindings = new Scratch<int>(firstMesh.Vertices.Count);
        using var secondWindings = new Scratch<int>(secondMesh.Vertices.Count);
        Windings.Count(first, second, slack, firstWindings.Span);
        Windings.Count(second, first, slack, secondWindings.Span);
        using var meetsGap = new Scratch<bool>(secondMesh.Vertices.Count);
        if (!first.Edges.IsClosed)
        {
            Gaps.LeaveUnlined(first, second, crossings.Seams, secondWindings.Span, meetsGap.Span);
        }

        using var firstFaces = new PlanarFaces(firstMesh, first.Edges, assembler, coincidence);
        using var secondFaces = new PlanarFaces(
            secondMesh,
            second.Edges,
            assembler,
            coincidence,
            operation == BooleanOperation.Difference
        );
        foreach (Seam seam in crossings.Seams)
        {
            assembler.AddEdge(firstFaces.Gather(seam.FirstTriangle), seam.From, seam.To, operation.Slope);
            if (!meetsGap[second.Triangles[seam.SecondTriangle].A])
            {
                assembler.AddEdge(secondFaces.Gather(seam.SecondTriangle), seam.To, seam.From, operation.Slope);
            }
        }

        AddSurface(first, firstFaces, firstWindings.Span, operation.FirstBase, operation.Slope, assembler);
        AddSurface(second, secondFaces, secondWindings.Span, operation.SecondBase, operation.Slope, assembler);
        return assembler.Build();
    }

    private static List<(int First, int Second)> NearPairs(
        Operand first,
        Operand second,
        double slack,
        CancellationToken cancellation
    )
    {
        var pairs = new List<(int, int)>(128);
        var near = new List<int>();
        for (int a = 0; a < first.Boxes.Length; a++)
        {
            cancellation.ThrowIfCancellationRequested();
            if (first.Boxes[a].Overlaps(second.Bounds, slack))
            {
                second.FindTriangles(first.Boxes[a], slack, near, first.Boxes.Length);
                foreach (int b in near)
                {
                    pairs.Add((a, b));
                }
            }
        }

        return pairs;
    }

    private static void AddSurface(
        Operand solid,
        PlanarFaces faces,
        Span<int> windings,
        int count,
        int slope,
        FaceAssembler assembler
    )
    {
        Span<Crossing> crossings = CollectionsMarshal.AsSpan(solid.Crossings);
        crossings.Sort();
        using var firstCrossing = new Scratch<int>(solid.Edges.Count, crossings.Length);
        for (int i = crossings.Length - 1; i >= 0; i--)
        {
            firstCrossing[crossings[i].Edge] = i;
        }

        int offset = solid.FirstVertex;
        for (int index = 0; index < solid.Triangles.Length; index++)
        {
            Triangle triangle = solid.Triangles[index];
            if (faces[index] < 0)
            {
                assembler.Keep(
                    new Triangle(triangle.A + offset, triangle.B + offset, triangle.C + offset, triangle.Tag),
                    count + (slope * windings[triangle.A])
                );
                continue;
            }

            for (int corner = 0; corner < 3; corner++)
            {
                if (faces.IsDiagonal((3 * index) + corner))
                {
                    continue;
                }

                (int from, int to) = EdgeTable.Ends(triangle, corner);
                int edge = solid.Edges.EdgeOf((3 * index) + corner),
                    direction = Math.Sign(to - from);
                int start = Math.Min(from, to) + offset,
                    winding = windings[Math.Min(from, to)];
                for (int i = firstCrossing[edge]; i < crossings.Length && crossings[i].Edge == edge; i++)
                {
                    assembler.AddEdge(
                        faces[index],
                        start,
                        crossings[i].Vertex,
                        direction * (count + (slope * winding))
                    );
                    (start, winding) = (crossings[i].Vertex, winding + crossings[i].Step);
                }

                assembler.AddEdge(
                    faces[index],
                    start,
                    Math.Max(from, to) + offset,
                    direction * (count + (slope * winding))
                );
            }
        }
    }
}
