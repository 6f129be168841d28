using IfcCodegen.Geometry.Meshes;

namespace IfcCodegen.Geometry.Booleans;

/// <summary>
/// Booleans of any meshes. Closed operands give a closed, outward result, and an open host is cut as far as it has a surface. The
/// operands are never changed, though one may be returned.
/// </summary>
internal static class MeshBoolean
{
    /// <exception cref="GeometryException">A cutter that reaches the host encloses nothing.</exception>
    public static TriangleMesh Subtract(
        TriangleMesh host,
        IReadOnlyList<TriangleMesh> cutters,
        double coincidence,
        CancellationToken cancellation = default
    )
    {
        Bounds3d hostBounds = MeshMeasures.Bounds(host);
        List<Piece> pieces =
        [
            .. cutters
                .Where(cutter => MeshMeasures.Bounds(Finite(cutter)).Overlaps(hostBounds))
                .SelectMany(cutter => PiecesOf(Closed(cutter, coincidence))),
        ];
        if (pieces.Count == 0)
        {
            return Finite(host);
        }

        RepairResult repaired = MeshRepair.Repair(Finite(host), coincidence);
        List<Piece> parts = repaired.IsClosed ? PiecesOf(repaired.Mesh) : [new Piece(repaired.Mesh, hostBounds)];
        return Shells.Join(
            parts.ConvertAll(part =>
                Combine(
                    part.Mesh,
                    pieces.FindAll(piece => piece.Bounds.Overlaps(part.Bounds)),
                    BooleanOperation.Difference,
                    coincidence,
                    cancellation
                )
            )
        );
    }

    /// <exception cref="GeometryException">More than one operand encloses nothing.</exception>
    public static TriangleMesh Union(
        IReadOnlyList<TriangleMesh> operands,
        double coincidence,
        CancellationToken cancellation = default
    )
    {
        (TriangleMesh first, IEnumerable<TriangleMesh> closed) = AllButOneClosed(operands, coincidence);
        return Combine(first, [.. closed.SelectMany(PiecesOf)], BooleanOperation.Union, coincidence, cancellation);
    }

    /// <exception cref="GeometryException">Neither operand encloses anything.</exception>
    public static TriangleMesh Intersect(
        TriangleMesh first,
        TriangleMesh second,
        double coincidence,
        CancellationToken cancellation = default
    )
    {
        (TriangleMesh any, IEnumerable<TriangleMesh> closed) = AllButOneClosed([first, second], coincidence);
        return BooleanPass.Run(any, closed.Single(), BooleanOperation.Intersection, coincidence, cancellation);
    }

    /// <summary>Pieces whose boxes lie apart go through one pass together, as one solid.</summary>
    private static TriangleMesh Combine(
        TriangleMesh first,
        List<Piece> pieces,
        BooleanOperation operation,
        double coincidence,
        CancellationToken cancellation
    )
    {
        Bounds3d[] boxes = [.. pieces.Select(piece => piece.Bounds)];
        using var tree = new BoxTree(boxes);
        int[] batchOf = new int[pieces.Count],
            blockedFor = new int[pieces.Count];
        List<List<TriangleMesh>> batches = [];
        List<int> near = [];
        Array.Fill(blockedFor, -1);
        for (int piece = 0; piece < pieces.Count; piece++)
        {
            cancellation.ThrowIfCancellationRequested();
            tree.Find(boxes[piece], 2 * FlushFaces.Reach * coincidence, near);
            foreach (int earlier in near.Where(other => other < piece))
            {
                blockedFor[batchOf[earlier]] = piece;
            }

            batchOf[piece] = blockedFor.AsSpan().IndexOfAnyExcept(piece);
            if (batchOf[piece] == batches.Count)
            {
                batches.Add([]);
            }

            batches[batchOf[piece]].Add(pieces[piece].Mesh);
        }

        return batches.Aggregate(first, (result, batch) =>
            BooleanPass.Run(result, Shells.Join(batch), operation, coincidence, cancellation)
        );
    }

    private static List<Piece> PiecesOf(TriangleMesh closed) =>
        Shells.Solids(closed).ConvertAll(solid => new Piece(solid, MeshMeasures.Bounds(solid)));

    /// <summary>The repaired operands: the first that is open, or else the first of all, and the others.</summary>
    private static (TriangleMesh Any, IEnumerable<TriangleMesh> Closed) AllButOneClosed(
        IReadOnlyList<TriangleMesh> operands,
        double coincidence
    )
    {
        List<RepairResult> repaired = [.. operands.Select(operand => MeshRepair.Repair(Finite(operand), coincidence))];
        int any = Math.Max(0, repaired.FindIndex(operand => !operand.IsClosed));
        return (
            repaired[any].Mesh,
            repaired
                .Where((_, index) => index != any)
                .Select(operand => operand.IsClosed ? operand.Mesh : Closed(operand.Mesh, coincidence))
        );
    }

    private static TriangleMesh Closed(TriangleMesh cutter, double coincidence) =>
        MeshRepair.Repair(cutter, coincidence, fillHoles: true) is var repaired && repaired.IsClosed
            ? repaired.Mesh
            : throw new GeometryException(
                FormattableString.Invariant(
                    $"The cutting solid is not closed: {repaired.OpenEdges} of its edges have no partner."
                )
            );

    private static TriangleMesh Finite(TriangleMesh mesh) =>
        mesh.Vertices.TrueForAll(vertex => vertex.IsFinite)
            ? mesh
            : throw new GeometryException("A solid in a boolean has a coordinate that is not a finite number.");

    /// <summary>A solid of its own within an operand.</summary>
    private readonly record struct Piece(TriangleMesh Mesh, Bounds3d Bounds);
}
