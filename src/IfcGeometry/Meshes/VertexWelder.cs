using System.Numerics;
using System.Runtime.InteropServices;

namespace IfcCodegen.Geometry.Meshes;

/// <summary>Merges vertices that lie together. Merging never opens a closed mesh: opposite edges stay opposite.</summary>
internal static class VertexWelder
{
    /// <summary>Maps each position to an earlier one within reach that stays, or else to itself.</summary>
    public static void Match(ReadOnlySpan<Vector3d> positions, double reach, Span<int> targets)
    {
        if (positions.IsEmpty)
        {
            return;
        }

        // Cells are far wider than the reach and off the round numbers, so most positions need look into only their own.
        double perCell = 1 / Math.Max(reach * 61.7, 1e-12);
        int bits = BitOperations.Log2((uint)positions.Length) + 2;
        using var heads = new Scratch<int>(1 << bits, -1);
        using var next = new Scratch<int>(positions.Length);
        var margin = new Vector3d(reach, reach, reach);
        for (int i = 0; i < positions.Length; i++)
        {
            Vector3d offset = positions[i] - positions[0];
            (long X, long Y, long Z) low = Cell(offset - margin, perCell),
                high = Cell(offset + margin, perCell);
            int target = i;
            for (int neighbour = 0; neighbour < 8 && target == i; neighbour++)
            {
                bool x = (neighbour & 1) != 0,
                    y = (neighbour & 2) != 0,
                    z = (neighbour & 4) != 0;
                if ((x && low.X == high.X) || (y && low.Y == high.Y) || (z && low.Z == high.Z))
                {
                    continue;
                }

                for (
                    int other = heads[Slot((x ? high.X : low.X, y ? high.Y : low.Y, z ? high.Z : low.Z), bits)];
                    other >= 0 && target == i;
                    other = next[other]
                )
                {
                    target = (positions[other] - positions[i]).LengthSquared <= reach * reach ? other : i;
                }
            }

            targets[i] = target;
            if (target == i)
            {
                ref int head = ref heads[Slot(Cell(offset, perCell), bits)];
                (next[i], head) = (head, i);
            }
        }
    }

    public static TriangleMesh Weld(TriangleMesh mesh, double reach)
    {
        using var targets = new Scratch<int>(mesh.Vertices.Count);
        Match(CollectionsMarshal.AsSpan(mesh.Vertices), reach, targets.Span);
        var welded = new TriangleMesh(mesh.Vertices.Count, mesh.Triangles.Count);
        for (int i = 0; i < mesh.Vertices.Count; i++)
        {
            targets[i] = targets[i] == i ? welded.AddVertex(mesh.Vertices[i]) : targets[targets[i]];
        }

        foreach (Triangle triangle in mesh.Triangles)
        {
            welded.AddTriangle(targets[triangle.A], targets[triangle.B], targets[triangle.C], triangle.Tag);
        }

        return welded;
    }

    private static (long X, long Y, long Z) Cell(Vector3d offset, double perCell) =>
        (
            (long)Math.Floor((offset.X * perCell) + 0.5),
            (long)Math.Floor((offset.Y * perCell) + 0.5),
            (long)Math.Floor((offset.Z * perCell) + 0.5)
        );

    private static int Slot((long X, long Y, long Z) cell, int bits) =>
        (int)(
            (
                ((ulong)cell.X * 0x9E3779B97F4A7C15)
                + ((ulong)cell.Y * 0xC2B2AE3D27D4EB4F)
                + ((ulong)cell.Z * 0xD6E8FEB86659FD93)
            ) >> (64 - bits)
        );
}
