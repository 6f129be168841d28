using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace IfcCodegen.Geometry.Meshes;

/// <summary>
/// Merges vertices that lie together, which it finds by spatial hashing. Merging never opens a closed mesh: opposite
/// edges stay opposite.
/// </summary>
internal static class VertexWelder
{
    private const int None = -1;

    /// <summary>
    /// In reaches. Cells are wide, and their walls miss the round numbers that coordinates tend to be, so most
    /// positions need to look into their own cell only.
    /// </summary>
    private const double CellWidth = 61.7;

    /// <summary>In units of length. It keeps the cells' numbers finite where the reach is zero.</summary>
    private const double MinCellWidth = 1e-12;

    /// <summary>Maps each position to an earlier one within reach that stays, or else to itself.</summary>
    [MethodImpl(Jit.OptimizeAtOnce)]
    public static void Match(ReadOnlySpan<Vector3d> positions, double reach, Span<int> targets, WorkMeter work)
    {
        if (positions.IsEmpty)
        {
            return;
        }

        using var grid = new Grid(positions, reach);
        for (int i = 0; i < positions.Length; i++)
        {
            int earlier = grid.FindNear(positions[i], work);
            if (earlier == None)
            {
                grid.Add(i);
                targets[i] = i;
            }
            else
            {
                targets[i] = earlier;
            }
        }
    }

    [MethodImpl(Jit.OptimizeAtOnce)]
    public static TriangleMesh Weld(TriangleMesh mesh, double reach, WorkMeter work)
    {
        using var targets = new Scratch<int>(mesh.Vertices.Count);
        Match(CollectionsMarshal.AsSpan(mesh.Vertices), reach, targets.Span, work);

        // The targets are renumbered in place. Each is an earlier vertex, so it has its new number already.
        var welded = new TriangleMesh(mesh.Vertices.Count, mesh.Triangles.Count);
        for (int i = 0; i < mesh.Vertices.Count; i++)
        {
            int target = targets[i];
            targets[i] = target == i ? welded.AddVertex(mesh.Vertices[i]) : targets[target];
        }

        foreach (Triangle triangle in mesh.Triangles)
        {
            welded.AddTriangle(targets[triangle.A], targets[triangle.B], targets[triangle.C], triangle.Tag);
        }

        return welded;
    }

    private readonly record struct Cell(long X, long Y, long Z);

    /// <summary>A hash table from a cell to the positions that were added in it.</summary>
    private readonly ref struct Grid
    {
        // Large odd numbers whose bits look random.
        private const ulong HashOfX = 0x9E3779B97F4A7C15;
        private const ulong HashOfY = 0xC2B2AE3D27D4EB4F;
        private const ulong HashOfZ = 0xD6E8FEB86659FD93;

        private readonly ReadOnlySpan<Vector3d> _positions;
        private readonly double _reach;
        private readonly double _cellsPerUnit;
        private readonly int _slotBits;
        private readonly Scratch<int> _firstInSlot;
        private readonly Scratch<int> _nextInSlot;

        public Grid(ReadOnlySpan<Vector3d> positions, double reach)
        {
            _positions = positions;
            _reach = reach;
            _cellsPerUnit = 1 / Math.Max(reach * CellWidth, MinCellWidth);
            _slotBits = BitOperations.Log2((uint)positions.Length) + 2;
            _firstInSlot = new Scratch<int>(1 << _slotBits, None);
            _nextInSlot = new Scratch<int>(positions.Length);
        }

        [MethodImpl(Jit.InlineOrOptimize)]
        public void Add(int index)
        {
            int slot = SlotOf(CellAt(_positions[index] - _positions[0]));
            _nextInSlot[index] = _firstInSlot[slot];
            _firstInSlot[slot] = index;
        }

        [MethodImpl(Jit.InlineOrOptimize)]
        public int FindNear(Vector3d position, WorkMeter work)
        {
            Vector3d offset = position - _positions[0];
            var margin = new Vector3d(_reach, _reach, _reach);
            Cell low = CellAt(offset - margin);
            Cell high = CellAt(offset + margin);

            // The reach spans at most two cells along each axis. The bits of a corner choose the low or the high one.
            int xBit = low.X != high.X ? 1 : 0;
            int yBit = low.Y != high.Y ? 2 : 0;
            int zBit = low.Z != high.Z ? 4 : 0;
            int axesWithTwo = xBit | yBit | zBit;
            for (int corner = 0; corner <= axesWithTwo; corner++)
            {
                bool repeatsACell = (corner & ~axesWithTwo) != 0;
                if (repeatsACell)
                {
                    continue;
                }

                long x = (corner & 1) == 0 ? low.X : high.X;
                long y = (corner & 2) == 0 ? low.Y : high.Y;
                long z = (corner & 4) == 0 ? low.Z : high.Z;
                int found = FindIn(new Cell(x, y, z), position, work);
                if (found != None)
                {
                    return found;
                }
            }

            return None;
        }

        public void Dispose()
        {
            _firstInSlot.Dispose();
            _nextInSlot.Dispose();
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private int FindIn(Cell cell, Vector3d position, WorkMeter work)
        {
            for (int other = _firstInSlot[SlotOf(cell)]; other != None; other = _nextInSlot[other])
            {
                work.Charge();
                if ((_positions[other] - position).LengthSquared <= _reach * _reach)
                {
                    return other;
                }
            }

            return None;
        }

        [MethodImpl(Jit.InlineOrOptimize)]
        private Cell CellAt(Vector3d offset) => new(CellAlong(offset.X), CellAlong(offset.Y), CellAlong(offset.Z));

        [MethodImpl(Jit.InlineOrOptimize)]
        private long CellAlong(double offset) => (long)Math.Floor((offset * _cellsPerUnit) + 0.5);

        [MethodImpl(Jit.InlineOrOptimize)]
        private int SlotOf(Cell cell)
        {
            ulong hash = ((ulong)cell.X * HashOfX) + ((ulong)cell.Y * HashOfY) + ((ulong)cell.Z * HashOfZ);
            return (int)(hash >> (64 - _slotBits));
        }
    }
}
