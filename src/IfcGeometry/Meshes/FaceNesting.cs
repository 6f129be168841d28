using System.Runtime.CompilerServices;
using IfcCodegen.Geometry.Polygons;

namespace IfcCodegen.Geometry.Meshes;

/// <summary>An outline and its holes, as indices of a mesh's vertices.</summary>
internal sealed record HoledFace(int[] Outline, List<int[]> Holes);

/// <summary>
/// Sorts the loops of one face into outlines and holes by what contains what, whichever way they run. A loop in an
/// outline is a hole. One in a hole, or in no other, is an outline.
/// </summary>
internal static class FaceNesting
{
    /// <summary>
    /// A hole's middle may lie outside its outline's box by this share of its size, if the face is warped.
    /// </summary>
    private const double MaxWarpShare = 0.01;

    public static List<HoledFace> Of(List<Vector3d> vertices, IEnumerable<int[]> loops, WorkMeter work)
    {
        List<Loop> sorted = LargestFirst(vertices, loops);
        using var boxes = new BoxIndex([.. sorted.Select(loop => loop.Box)], expectedQueries: sorted.Count);
        List<HoledFace> faces = [];
        for (int index = 0; index < sorted.Count; index++)
        {
            Loop loop = sorted[index];
            List<int> candidates = boxes.Find(loop.Middle, work, loop.Slack);
            if (SmallestAround(index, sorted, candidates, work)?.Face is { } owner)
            {
                owner.Holes.Add(loop.Vertices);
            }
            else
            {
                loop.Face = new HoledFace(loop.Vertices, []);
                faces.Add(loop.Face);
            }
        }

        foreach (Loop loop in sorted)
        {
            loop.Dispose();
        }

        return faces;
    }

    private static List<Loop> LargestFirst(List<Vector3d> vertices, IEnumerable<int[]> loops)
    {
        IEnumerable<Loop> measured = loops.Where(loop => loop.Length > 0).Select(loop => new Loop(vertices, loop));
        return [.. measured.OrderByDescending(loop => loop.Normal.LengthSquared)];
    }

    private static Loop? SmallestAround(int index, List<Loop> largestFirst, List<int> candidates, WorkMeter work)
    {
        for (int i = candidates.Count - 1; i >= 0; i--)
        {
            Loop candidate = largestFirst[candidates[i]];
            if (candidates[i] < index && candidate.Contains(largestFirst[index], work))
            {
                return candidate;
            }
        }

        return null;
    }

    private sealed class Loop : IDisposable
    {
        /// <summary>
        /// So many edges of a loop are probed, since a hole may touch its outline or stick out of it.
        /// </summary>
        private const int MaxProbes = 5;

        /// <summary>
        /// How far inside its edge a probe lies, as a share of the loop's area over its box's diagonal.
        /// </summary>
        private const double ProbeInset = 0.01;

        private readonly List<Vector3d> _positions;
        private IndexedLoop? _projected;

        [MethodImpl(Jit.OptimizeAtOnce)]
        public Loop(List<Vector3d> positions, int[] vertices)
        {
            _positions = positions;
            Vertices = vertices;
            Normal = FaceTriangulator.Normal(positions, vertices);
            Box = Bounds3d.Empty;
            foreach (int vertex in vertices)
            {
                Box = Box.Including(positions[vertex]);
            }
        }

        public int[] Vertices { get; }

        /// <summary>Its length is twice the area.</summary>
        public Vector3d Normal { get; }

        public Bounds3d Box { get; }

        public Bounds3d Middle => Bounds3d.Around((Box.Min + Box.Max) / 2);

        public double Slack => Box.Size.Length * MaxWarpShare;

        /// <summary>Null for a hole.</summary>
        public HoledFace? Face { get; set; }

        /// <summary>
        /// An outline contains a loop that lies mostly within it. A hole only contains one that is smaller and lies
        /// wholly within it, so that holes which overlap, or are listed twice, both stay holes.
        /// </summary>
        [MethodImpl(Jit.OptimizeAtOnce)]
        public bool Contains(Loop inner, WorkMeter work)
        {
            _projected ??= new IndexedLoop(FaceTriangulator.Project(_positions, Vertices, Normal));
            int probes = Math.Min(inner.Vertices.Length, MaxProbes);
            int inside = 0;
            for (int probe = 0; probe < probes; probe++)
            {
                Vector3d point = inner.JustInside(edge: (int)((long)probe * inner.Vertices.Length / probes));
                if (_projected.Encloses(FaceTriangulator.Project(point, Normal), work))
                {
                    inside++;
                }
            }

            if (Face is not null)
            {
                // A loop without area is a slit or a stray point. It would add nothing as an outline.
                return 2 * inside >= probes || inner.Normal == default;
            }

            bool isSmaller = inner.Normal.Length < Normal.Length * (1 - Epsilon.Threshold);
            return isSmaller && inside == probes && inner.Normal != default;
        }

        public void Dispose() => _projected?.Dispose();

        [MethodImpl(Jit.OptimizeAtOnce)]
        private Vector3d JustInside(int edge)
        {
            Vector3d start = _positions[Vertices[edge]];
            Vector3d end = _positions[Vertices[(edge + 1) % Vertices.Length]];
            Vector3d inward = Vector3d.Cross(Normal, end - start).Normalized();
            double width = Normal == default ? 0 : Normal.Length / 2 / Box.Size.Length;
            return ((start + end) / 2) + (inward * (width * ProbeInset));
        }
    }
}
