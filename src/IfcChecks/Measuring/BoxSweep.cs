using System.Runtime.CompilerServices;
using IfcCodegen.Geometry;

namespace IfcCodegen.Checks.Measuring;

/// <summary>
/// Sweep and prune along one axis. It shows that no pair of boxes is at fault, as in most shapes, for a fraction of
/// what a tree costs.
/// </summary>
internal static class BoxSweep
{
    /// <summary>Past this many tests for each box, the axis parts the boxes so poorly that a tree is faster.</summary>
    private const int MaxTestsPerBox = 256;

    /// <summary>A few boxes, such as the ends of a prism, may span all the others.</summary>
    private const int MaxSpanningBoxes = 8;

    private const int TestsInStep = 4;

    /// <summary>True if no pair of near boxes meets the condition. False if one does, or if the sweep gave up.</summary>
    public static bool RulesOut(
        ReadOnlySpan<Bounds3d> boxes,
        double slack,
        Func<int, int, bool> condition,
        WorkMeter work
    )
    {
        int axis = BestAxis(boxes);
        using var startsOnAxis = new Scratch<double>(boxes.Length);
        using var indices = new Scratch<int>(boxes.Length);
        using var boxesInOrder = new Scratch<Bounds3d>(boxes.Length);
        Span<double> starts = startsOnAxis.Span;
        Span<int> order = indices.Span;
        Span<Bounds3d> sorted = boxesInOrder.Span;
        for (int i = 0; i < boxes.Length; i++)
        {
            starts[i] = boxes[i].Min[axis];
            order[i] = i;
        }

        starts.Sort(order);
        for (int i = 0; i < boxes.Length; i++)
        {
            sorted[i] = boxes[order[i]];
        }

        long testsLeft = (long)MaxSpanningBoxes * boxes.Length;
        for (int first = 0; first < sorted.Length && testsLeft >= 0; first++)
        {
            ref readonly Bounds3d box = ref sorted[first];
            double end = box.Max[axis] + slack;
            int second = first + 1;
            for (; second < sorted.Length && starts[second] <= end; second++)
            {
                if (!AreNear(box, sorted[second], slack))
                {
                    continue;
                }

                if (condition(Math.Min(order[first], order[second]), Math.Max(order[first], order[second])))
                {
                    return false;
                }
            }

            int tests = second - first;
            work.Charge(1 + (tests / TestsInStep));
            testsLeft += MaxTestsPerBox - tests;
        }

        return testsLeft >= 0;
    }

    /// <summary>As <see cref="Bounds3d.Overlaps"/> without its branches, which no processor could predict here.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool AreNear(in Bounds3d one, in Bounds3d other, double slack)
    {
        bool inX = one.Min.X <= other.Max.X + slack & other.Min.X <= one.Max.X + slack;
        bool inY = one.Min.Y <= other.Max.Y + slack & other.Min.Y <= one.Max.Y + slack;
        bool inZ = one.Min.Z <= other.Max.Z + slack & other.Min.Z <= one.Max.Z + slack;
        return inX & inY & inZ;
    }

    /// <summary>The axis on which the boxes are shortest beside the length that they cover together.</summary>
    private static int BestAxis(ReadOnlySpan<Bounds3d> boxes)
    {
        Bounds3d all = Bounds3d.Empty;
        Vector3d sizes = default;
        foreach (ref readonly Bounds3d box in boxes)
        {
            all = all.Including(box);
            sizes += box.Max - box.Min;
        }

        int best = 0;
        double leastDepth = double.PositiveInfinity;
        for (int axis = 0; axis < 3; axis++)
        {
            // For an axis on which all boxes are flat this is NaN, which is never less.
            double depth = sizes[axis] / all.Size[axis];
            if (depth < leastDepth)
            {
                leastDepth = depth;
                best = axis;
            }
        }

        return best;
    }
}
