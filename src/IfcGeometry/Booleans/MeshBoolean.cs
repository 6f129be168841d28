using IfcCodegen.Geometry.Meshes;

namespace IfcCodegen.Geometry.Booleans;

/// <summary>
/// Booleans of any meshes. Closed operands give a closed, outward result, and an open host is cut as far as it has a
/// surface. The operands are never changed, though one may be returned.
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
        List<Piece> pieces = [];
        foreach (TriangleMesh cutter in cutters)
        {
            RequireFinite(cutter);
            if (MeshMeasures.Bounds(cutter).Overlaps(hostBounds))
            {
                pieces.AddRange(PiecesOf(Closed(cutter, coincidence)));
            }
        }

        RequireFinite(host);
        if (pieces.Count == 0)
        {
            return host;
        }

        RepairResult repaired = MeshRepair.Repair(host, coincidence);
        List<Piece> parts = repaired.IsClosed ? PiecesOf(repaired.Mesh) : [new Piece(repaired.Mesh, hostBounds)];
        var cutParts = new List<TriangleMesh>(parts.Count);
        foreach (Piece part in parts)
        {
            List<Piece> near = pieces.FindAll(piece => piece.Bounds.Overlaps(part.Bounds));
            cutParts.Add(Combine(part.Mesh, near, BooleanOperation.Difference, coincidence, cancellation));
        }

        return Shells.Join(cutParts);
    }

    /// <exception cref="GeometryException">More than one operand encloses nothing.</exception>
    public static TriangleMesh Union(
        IReadOnlyList<TriangleMesh> operands,
        double coincidence,
        CancellationToken cancellation = default
    )
    {
        (TriangleMesh first, List<TriangleMesh> closed) = AllButOneClosed(operands, coincidence);
        List<Piece> pieces = [.. closed.SelectMany(PiecesOf)];
        return Combine(first, pieces, BooleanOperation.Union, coincidence, cancellation);
    }

    /// <exception cref="GeometryException">Neither operand encloses anything.</exception>
    public static TriangleMesh Intersect(
        TriangleMesh first,
        TriangleMesh second,
        double coincidence,
        CancellationToken cancellation = default
    )
    {
        (TriangleMesh perhapsOpen, List<TriangleMesh> closed) = AllButOneClosed([first, second], coincidence);
        return BooleanPass.Run(perhapsOpen, closed[0], BooleanOperation.Intersection, coincidence, cancellation);
    }

    private static TriangleMesh Combine(
        TriangleMesh first,
        List<Piece> pieces,
        BooleanOperation operation,
        double coincidence,
        CancellationToken cancellation
    )
    {
        TriangleMesh result = first;
        foreach (List<TriangleMesh> batch in Batches(pieces, coincidence, cancellation))
        {
            result = BooleanPass.Run(result, Shells.Join(batch), operation, coincidence, cancellation);
        }

        return result;
    }

    /// <summary>
    /// Pieces whose boxes lie apart can go through one pass together, as one solid. This is greedy graph colouring:
    /// each piece joins the first batch that holds none of its neighbours.
    /// </summary>
    private static List<List<TriangleMesh>> Batches(
        List<Piece> pieces,
        double coincidence,
        CancellationToken cancellation
    )
    {
        Bounds3d[] boxes = [.. pieces.Select(piece => piece.Bounds)];
        using var tree = new BoxTree(boxes);
        double roomForNudges = 2 * FlushFaces.MaxNudge * coincidence;
        int[] batchOf = new int[pieces.Count];

        // For each batch, the latest piece that has a neighbour in it.
        int[] closedTo = new int[pieces.Count];
        Array.Fill(closedTo, -1);
        List<List<TriangleMesh>> batches = [];
        List<int> neighbours = [];
        for (int piece = 0; piece < pieces.Count; piece++)
        {
            cancellation.ThrowIfCancellationRequested();
            tree.Find(boxes[piece], roomForNudges, neighbours);
            foreach (int neighbour in neighbours)
            {
                if (neighbour < piece)
                {
                    closedTo[batchOf[neighbour]] = piece;
                }
            }

            int batch = closedTo.AsSpan().IndexOfAnyExcept(piece);
            if (batch == batches.Count)
            {
                batches.Add([]);
            }

            batchOf[piece] = batch;
            batches[batch].Add(pieces[piece].Mesh);
        }

        return batches;
    }

    private static List<Piece> PiecesOf(TriangleMesh closed) =>
        Shells.Solids(closed).ConvertAll(solid => new Piece(solid, MeshMeasures.Bounds(solid)));

    /// <summary>The repaired operands: the first that is open, or else the first of all, and the others.</summary>
    private static (TriangleMesh PerhapsOpen, List<TriangleMesh> Closed) AllButOneClosed(
        IReadOnlyList<TriangleMesh> operands,
        double coincidence
    )
    {
        var repaired = new List<RepairResult>(operands.Count);
        foreach (TriangleMesh operand in operands)
        {
            RequireFinite(operand);
            repaired.Add(MeshRepair.Repair(operand, coincidence));
        }

        int chosen = Math.Max(0, repaired.FindIndex(operand => !operand.IsClosed));
        TriangleMesh perhapsOpen = repaired[chosen].Mesh;
        repaired.RemoveAt(chosen);
        List<TriangleMesh> closed = repaired.ConvertAll(other =>
            other.IsClosed ? other.Mesh : Closed(other.Mesh, coincidence)
        );
        return (perhapsOpen, closed);
    }

    private static TriangleMesh Closed(TriangleMesh cutter, double coincidence)
    {
        RepairResult repaired = MeshRepair.Repair(cutter, coincidence, fillHoles: true);
        if (!repaired.IsClosed)
        {
            throw new GeometryException(
                FormattableString.Invariant(
                    $"The cutting solid is not closed: {repaired.OpenEdges} of its edges have no partner."
                )
            );
        }

        return repaired.Mesh;
    }

    private static void RequireFinite(TriangleMesh mesh)
    {
        if (!mesh.Vertices.TrueForAll(vertex => vertex.IsFinite))
        {
            throw new GeometryException("A solid in a boolean has a coordinate that is not a finite number.");
        }
    }

    /// <summary>A solid of its own within an operand.</summary>
    private readonly record struct Piece(TriangleMesh Mesh, Bounds3d Bounds);
}
