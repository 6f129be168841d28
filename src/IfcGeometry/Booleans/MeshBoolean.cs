using IfcCodegen.Geometry.Meshes;

namespace IfcCodegen.Geometry.Booleans;

/// <summary>
/// Booleans of any meshes. Closed operands give a closed, outward result, and an open host is cut as far as it has a
/// surface. The operands are never changed, though one may be returned.
/// </summary>
/// <param name="coincidence">The distance within which faces are flush.</param>
/// <param name="work">Is charged for every pass.</param>
/// <param name="mayFillGaps">Whether an operand that has to be closed may have its flat gaps filled.</param>
internal sealed class MeshBoolean(double coincidence, WorkMeter work, bool mayFillGaps = false)
{
    private HashSet<TriangleMesh>? _filled;

    /// <summary>Whether an operand had gaps that were filled.</summary>
    public bool WasFilled(TriangleMesh operand) => _filled is not null && _filled.Contains(operand);

    /// <exception cref="GeometryException">A cutter that reaches the host encloses nothing.</exception>
    public TriangleMesh Subtract(TriangleMesh host, IReadOnlyList<TriangleMesh> cutters)
    {
        Bounds3d hostBounds = MeshMeasures.Bounds(host);
        List<Piece> pieces = [];
        foreach (TriangleMesh cutter in cutters)
        {
            RequireFinite(cutter);
            if (MeshMeasures.Bounds(cutter).Overlaps(hostBounds))
            {
                pieces.AddRange(PiecesOf(Closed(cutter)));
            }
        }

        RequireFinite(host);
        if (pieces.Count == 0)
        {
            return host;
        }

        List<Piece> parts = PartsOf(host);
        using var index = new BoxIndex([.. pieces.Select(piece => piece.Bounds)], expectedQueries: parts.Count);
        var cutParts = new List<TriangleMesh>(parts.Count);
        foreach (Piece part in parts)
        {
            List<Piece> near = index.Find(part.Bounds, work).ConvertAll(piece => pieces[piece]);
            cutParts.Add(Combine(part.Mesh, near, BooleanOperation.Difference));
        }

        return Shells.Join(cutParts);
    }

    /// <exception cref="GeometryException">More than one operand encloses nothing.</exception>
    public TriangleMesh Union(IReadOnlyList<TriangleMesh> operands)
    {
        (TriangleMesh first, List<TriangleMesh> closed) = AllButOneClosed(operands);
        return Combine(first, [.. closed.SelectMany(PiecesOf)], BooleanOperation.Union);
    }

    /// <exception cref="GeometryException">Neither operand encloses anything.</exception>
    public TriangleMesh Intersect(TriangleMesh first, TriangleMesh second)
    {
        (TriangleMesh perhapsOpen, List<TriangleMesh> closed) = AllButOneClosed([first, second]);
        return BooleanPass.Run(perhapsOpen, closed[0], BooleanOperation.Intersection, coincidence, work);
    }

    /// <summary>
    /// Cuts with many planes in one pass, by intersecting with the convex cell that they leave. The caps have the tag
    /// of the first triangle.
    /// </summary>
    public TriangleMesh Clip(TriangleMesh host, IReadOnlyList<ClippingPlane> planes)
    {
        RequireFinite(host);
        Bounds3d bounds = MeshMeasures.Bounds(host);
        var margin = new Vector3d(1, 1, 1) * bounds.Size.Length;
        var room = new Bounds3d(bounds.Min - margin, bounds.Max + margin);
        TriangleMesh cell = ConvexCell.Of(room, planes, coincidence, host.Triangles[0].Tag, work);
        if (cell.Triangles.Count == 0)
        {
            return cell;
        }

        return Shells.Join(
            PartsOf(host)
                .ConvertAll(part => BooleanPass.Run(part.Mesh, cell, BooleanOperation.Intersection, coincidence, work))
        );
    }

    private static List<Piece> PiecesOf(TriangleMesh closed) =>
        Shells.Solids(closed).ConvertAll(solid => new Piece(solid, MeshMeasures.Bounds(solid)));

    private static void RequireFinite(TriangleMesh mesh)
    {
        if (!mesh.Vertices.TrueForAll(vertex => vertex.IsFinite))
        {
            throw new GeometryException("A solid in a boolean has a coordinate that is not a finite number.");
        }
    }

    /// <summary>The repaired host, in the parts that are cut one by one.</summary>
    private List<Piece> PartsOf(TriangleMesh host)
    {
        RepairResult repaired = MeshRepair.Repair(host, coincidence, work);
        return repaired.IsClosed ? PiecesOf(repaired.Mesh) : [new Piece(repaired.Mesh, MeshMeasures.Bounds(host))];
    }

    private TriangleMesh Combine(TriangleMesh first, List<Piece> pieces, BooleanOperation operation)
    {
        TriangleMesh result = first;
        foreach (List<TriangleMesh> batch in Batches(pieces))
        {
            result = BooleanPass.Run(result, Shells.Join(batch), operation, coincidence, work);
        }

        return result;
    }

    /// <summary>
    /// Pieces whose boxes lie apart can go through one pass together, as one solid. This is greedy graph colouring:
    /// each piece joins the first batch that holds none of its neighbours.
    /// </summary>
    private List<List<TriangleMesh>> Batches(List<Piece> pieces)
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
            tree.Find(boxes[piece], roomForNudges, neighbours, work);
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

    /// <summary>The repaired operands: the first that is open, or else the first of all, and the others.</summary>
    private (TriangleMesh PerhapsOpen, List<TriangleMesh> Closed) AllButOneClosed(IReadOnlyList<TriangleMesh> operands)
    {
        var repaired = new List<RepairResult>(operands.Count);
        foreach (TriangleMesh operand in operands)
        {
            RequireFinite(operand);
            repaired.Add(MeshRepair.Repair(operand, coincidence, work));
        }

        int chosen = Math.Max(0, repaired.FindIndex(operand => !operand.IsClosed));
        var closed = new List<TriangleMesh>(operands.Count);
        for (int i = 0; i < operands.Count; i++)
        {
            if (i != chosen)
            {
                closed.Add(repaired[i].IsClosed ? repaired[i].Mesh : Closed(operands[i]));
            }
        }

        return (repaired[chosen].Mesh, closed);
    }

    private TriangleMesh Closed(TriangleMesh cutter)
    {
        RepairResult repaired = MeshRepair.Repair(cutter, coincidence, work, fillHoles: mayFillGaps);
        if (!repaired.IsClosed)
        {
            throw new GeometryException(
                FormattableString.Invariant(
                    $"The cutting solid is not closed: {repaired.OpenEdges} of its edges have no partner."
                )
            );
        }

        if (repaired.Made.HasFlag(Repairs.FilledGaps))
        {
            _filled ??= [];
            _filled.Add(cutter);
        }

        return repaired.Mesh;
    }

    /// <summary>A solid of its own within an operand.</summary>
    private sealed record Piece(TriangleMesh Mesh, Bounds3d Bounds);
}
