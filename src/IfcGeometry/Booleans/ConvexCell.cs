using System.Runtime.InteropServices;
using IfcCodegen.Geometry.Meshes;

namespace IfcCodegen.Geometry.Booleans;

/// <summary>
/// What many planes leave of a box, built in expected time n log n by randomised incremental construction. Each plane
/// that is still to cut waits at one corner that it would cut off, so that no cut has to search the whole cell. Each
/// plane is moved by a tiny random distance, so no four meet in a point and every corner has exactly three edges.
/// </summary>
internal sealed class ConvexCell
{
    private const int BoxCorners = 8;

    /// <summary>Any fixed seed will do: it only keeps the input from choosing a bad case.</summary>
    private const int Seed = 1;

    /// <summary>How far a plane is moved at most, in coincidences.</summary>
    private const double MaxPerturbation = 1e-3;

    private readonly ClippingPlane[] _planes;
    private readonly double _coincidence;
    private readonly WorkMeter _work;
    private readonly List<Corner> _corners = [];

    /// <summary>For each plane, a corner that it would cut off, or null once there is none.</summary>
    private readonly Corner?[] _witnesses;

    private ConvexCell(in Bounds3d box, ClippingPlane[] planes, double coincidence, WorkMeter work)
    {
        _work = work;
        _planes = planes;
        _coincidence = coincidence;
        _witnesses = new Corner?[planes.Length];
        AddCornersOf(box);
        for (int plane = 0; plane < planes.Length; plane++)
        {
            FindWitness(plane, CollectionsMarshal.AsSpan(_corners));
        }
    }

    /// <summary>A closed, outward mesh. It is empty if the planes leave nothing.</summary>
    public static TriangleMesh Of(
        in Bounds3d box,
        IEnumerable<ClippingPlane> planes,
        double coincidence,
        int tag,
        WorkMeter work
    )
    {
        var random = new Random(Seed);
        ClippingPlane[] shuffled = [.. planes];
        random.Shuffle(shuffled);
        foreach (ref ClippingPlane plane in shuffled.AsSpan())
        {
            double perturbation = random.NextDouble() * MaxPerturbation * coincidence;
            plane = plane with { Point = plane.Point + (plane.Normal * perturbation) };
        }

        var cell = new ConvexCell(box, shuffled, coincidence, work);
        for (int plane = 0; plane < shuffled.Length; plane++)
        {
            cell.Cut(plane);
        }

        return VertexWelder.Weld(cell.ToMesh(tag), coincidence, work);
    }

    /// <summary>The next edge round the face that lies to the left of an edge.</summary>
    private static (Corner From, int Slot) NextInFace(Corner from, int slot)
    {
        Corner to = from.Neighbours[slot];
        int back = Array.IndexOf(to.Neighbours, from);
        return (to, (back + 2) % 3);
    }

    /// <summary>The bits of a corner's number say on which side it lies along X, Y and Z.</summary>
    private void AddCornersOf(in Bounds3d box)
    {
        for (int number = 0; number < BoxCorners; number++)
        {
            double x = (number & 1) == 0 ? box.Min.X : box.Max.X;
            double y = (number & 2) == 0 ? box.Min.Y : box.Max.Y;
            double z = (number & 4) == 0 ? box.Min.Z : box.Max.Z;
            AddCorner(new Vector3d(x, y, z));
        }

        for (int number = 0; number < BoxCorners; number++)
        {
            Corner[] neighbours = _corners[number].Neighbours;
            for (int axis = 0; axis < 3; axis++)
            {
                neighbours[axis] = _corners[number ^ (1 << axis)];
            }

            // Each step across the box mirrors the order of the axes.
            bool isClockwise = int.IsEvenInteger(int.PopCount(number));
            if (isClockwise)
            {
                Array.Reverse(neighbours);
            }
        }
    }

    private void AddCorner(Vector3d position) => _corners.Add(new Corner(position, _corners.Count));

    private double HeightOf(Corner corner, int plane) => _planes[plane].HeightOf(corner.Position);

    private void FindWitness(int plane, ReadOnlySpan<Corner> candidates)
    {
        _work.Charge(candidates.Length);
        _witnesses[plane] = null;
        foreach (Corner corner in candidates)
        {
            if (HeightOf(corner, plane) > _coincidence)
            {
                _witnesses[plane] = corner;
                corner.WaitingPlanes.Add(plane);
                return;
            }
        }
    }

    private void Cut(int plane)
    {
        if (_witnesses[plane] is not { } witness)
        {
            return;
        }

        List<Corner> removed = RemoveFrom(witness, plane);
        int firstNew = _corners.Count;
        foreach (Corner corner in removed)
        {
            ShortenEdgesOf(corner, plane);
        }

        ReadOnlySpan<Corner> added = CollectionsMarshal.AsSpan(_corners)[firstNew..];
        _work.ChargeTriangles(added.Length);
        foreach (Corner corner in added)
        {
            LinkAlongCut(corner);
        }

        foreach (Corner corner in added)
        {
            // Only rounding can give a face fewer than three corners. Walking round faces would then go astray.
            if (corner.Neighbours[1] == corner.Neighbours[2])
            {
                throw new GeometryException("Its half-spaces are too nearly alike to be told apart.");
            }
        }

        // What a plane cuts off is connected. So if it still cuts off anything, it cuts off one of the new corners.
        foreach (Corner corner in removed)
        {
            foreach (int waiting in corner.WaitingPlanes)
            {
                if (waiting != plane)
                {
                    FindWitness(waiting, added);
                }
            }

            corner.WaitingPlanes.Clear();
            corner.WaitingPlanes.TrimExcess();
        }
    }

    /// <summary>Marks the corners that a plane cuts off, by flood fill from one of them.</summary>
    private List<Corner> RemoveFrom(Corner witness, int plane)
    {
        witness.IsRemoved = true;
        List<Corner> removed = [witness];
        for (int i = 0; i < removed.Count; i++)
        {
            foreach (Corner neighbour in removed[i].Neighbours)
            {
                if (!neighbour.IsRemoved && HeightOf(neighbour, plane) > 0)
                {
                    neighbour.IsRemoved = true;
                    removed.Add(neighbour);
                }
            }
        }

        return removed;
    }

    /// <summary>Puts a new corner on each edge from a removed corner to one that stays.</summary>
    private void ShortenEdgesOf(Corner removed, int plane)
    {
        for (int slot = 0; slot < 3; slot++)
        {
            Corner kept = removed.Neighbours[slot];
            if (kept.IsRemoved)
            {
                continue;
            }

            double above = HeightOf(removed, plane);
            double below = HeightOf(kept, plane);
            AddCorner(Vector3d.Lerp(kept.Position, removed.Position, below / (below - above)));
            Corner added = _corners[^1];
            added.Neighbours[0] = kept;
            added.LostEdge = (removed, slot);
            kept.Neighbours[Array.IndexOf(kept.Neighbours, removed)] = added;
            removed.Neighbours[slot] = added;
        }
    }

    /// <summary>Follows a face through the removed corners to the next new one, and joins the two.</summary>
    private static void LinkAlongCut(Corner added)
    {
        (Corner from, int back) = added.LostEdge;
        int slot = (back + 2) % 3;
        while (from.Neighbours[slot].IsRemoved)
        {
            (from, slot) = NextInFace(from, slot);
        }

        Corner next = from.Neighbours[slot];
        added.Neighbours[2] = next;
        next.Neighbours[1] = added;
    }

    private TriangleMesh ToMesh(int tag)
    {
        var mesh = new TriangleMesh();
        using var vertexOf = new Scratch<int>(_corners.Count);
        List<Corner> kept = _corners.FindAll(corner => !corner.IsRemoved);
        foreach (Corner corner in kept)
        {
            vertexOf[corner.Number] = mesh.AddVertex(corner.Position);
        }

        using var isTraced = new Scratch<bool>(3 * _corners.Count);
        List<int> face = [];
        foreach (Corner start in kept)
        {
            for (int startSlot = 0; startSlot < 3; startSlot++)
            {
                face.Clear();
                (Corner corner, int slot) = (start, startSlot);
                while (!isTraced[(3 * corner.Number) + slot])
                {
                    isTraced[(3 * corner.Number) + slot] = true;
                    face.Add(vertexOf[corner.Number]);
                    (corner, slot) = NextInFace(corner, slot);
                }

                FaceTriangulator.AddFace(mesh, CollectionsMarshal.AsSpan(face), [], tag, _work);
            }
        }

        return mesh;
    }

    private sealed class Corner(Vector3d position, int number)
    {
        public Vector3d Position => position;

        public int Number => number;

        /// <summary>Anticlockwise from outside.</summary>
        public Corner[] Neighbours { get; } = new Corner[3];

        /// <summary>The planes whose witness this is.</summary>
        public List<int> WaitingPlanes { get; } = [];

        /// <summary>The removed corner whose edge this one was made on, and that edge's place there.</summary>
        public (Corner From, int Slot) LostEdge { get; set; }

        public bool IsRemoved { get; set; }
    }
}
