using IfcCodegen.Geometry.Meshes;

namespace IfcCodegen.Geometry.Booleans;

/// <summary>
/// Booleans of any meshes. Closed operands give a closed, outward result, and an open host is cut as far as it has a surface. The
/// operands are never changed, though one may be returned.
/// </summary>
internal static class MeshBoolean
{
    /// <exception cref="GeometryException">A cutter that reaches the host encloses nothing.</exception>
    public static TriangleMesh Subtract(TriangleMesh host, IReadOnlyList<TriangleMesh> cutters, double coincidence, CancellationToken cancellation = default)
    {
        Bounds3d hostBounds = MeshMeasures.Bounds(host);
        var solids = new List<(TriangleMesh Mesh, Bounds3d Bounds)>(cutters.Count);
        foreach (TriangleMesh cutter in cutters)
        {
            if (MeshMeasures.Bounds(Finite(cutter)).Overlaps(hostBounds))
            {
                foreach (TriangleMesh solid in Shells.Solids(Closed(cutter, coincidence)))
                {
                    solids.Add((solid, MeshMeasures.Bounds(solid)));
                }
            }
        }

        if (solids.Count == 0)
        {
            return Finite(host);
        }

        RepairResult repaired = MeshRepair.Repair(Finite(host), coincidence);
        List<TriangleMesh> parts = repaired.IsClosed ? Shells.Solids(repaired.Mesh) : [repaired.Mesh];
        for (int i = 0; i < parts.Count; i++)
        {
            Bounds3d bounds = parts.Count == 1 ? hostBounds : MeshMeasures.Bounds(parts[i]);
            foreach (List<(TriangleMesh Mesh, Bounds3d Bounds)> batch in Batches(solids, bounds, repaired.IsClosed, coincidence))
            {
                parts[i] = BooleanPass.Run(parts[i], Shells.Join(batch.ConvertAll(solid => solid.Mesh)), BooleanOperation.Difference, coincidence, cancellation);
            }
        }

        return Shells.Join(parts);
    }

    /// <exception cref="GeometryException">Neither operand encloses anything.</exception>
    public static TriangleMesh Union(TriangleMesh first, TriangleMesh second, double coincidence, CancellationToken cancellation = default)
    {
        (TriangleMesh result, TriangleMesh closed) = ClosedLast(first, second, coincidence);
        foreach (TriangleMesh solid in Shells.Solids(closed))
        {
            result = BooleanPass.Run(result, solid, BooleanOperation.Union, coincidence, cancellation);
        }

        return result;
    }

    /// <exception cref="GeometryException">Neither operand encloses anything.</exception>
    public static TriangleMesh Intersect(TriangleMesh first, TriangleMesh second, double coincidence, CancellationToken cancellation = default)
    {
        (TriangleMesh any, TriangleMesh closed) = ClosedLast(first, second, coincidence);
        return BooleanPass.Run(any, closed, BooleanOperation.Intersection, coincidence, cancellation);
    }

    /// <summary>Groups the cutters that reach the bounds so that those of one group lie apart, and can be subtracted as one solid.</summary>
    private static List<List<(TriangleMesh Mesh, Bounds3d Bounds)>> Batches(List<(TriangleMesh Mesh, Bounds3d Bounds)> solids, Bounds3d bounds, bool mayShare, double coincidence)
    {
        var batches = new List<List<(TriangleMesh Mesh, Bounds3d Bounds)>>();
        foreach ((TriangleMesh Mesh, Bounds3d Bounds) solid in solids)
        {
            if (!solid.Bounds.Overlaps(bounds))
            {
                continue;
            }

            if (mayShare && batches.Find(batch => !batch.Exists(other => other.Bounds.Overlaps(solid.Bounds, 2 * FlushFaces.Reach * coincidence))) is { } shared)
            {
                shared.Add(solid);
            }
            else
            {
                batches.Add([solid]);
            }
        }

        return batches;
    }

    private static (TriangleMesh Any, TriangleMesh Closed) ClosedLast(TriangleMesh first, TriangleMesh second, double coincidence)
    {
        RepairResult one = MeshRepair.Repair(Finite(first), coincidence), other = MeshRepair.Repair(Finite(second), coincidence);
        return other.IsClosed ? (one.Mesh, other.Mesh) : one.IsClosed ? (other.Mesh, one.Mesh) : (one.Mesh, Closed(second, coincidence));
    }

    private static TriangleMesh Closed(TriangleMesh cutter, double coincidence) =>
        MeshRepair.Repair(cutter, coincidence, fillHoles: true) is var repaired && repaired.IsClosed
            ? repaired.Mesh
            : throw new GeometryException(FormattableString.Invariant($"The cutting solid is not closed: {repaired.OpenEdges} of its edges have no partner."));

    private static TriangleMesh Finite(TriangleMesh mesh) =>
        mesh.Vertices.TrueForAll(vertex => vertex.IsFinite) ? mesh : throw new GeometryException("A solid in a boolean has a coordinate that is not a finite number.");
}
