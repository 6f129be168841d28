using IfcCodegen.Geometry;

namespace IfcCodegen.Checks.Measuring;

/// <summary>Searches the pairs of things whose boxes are near each other.</summary>
internal static class BoxPairs
{
    /// <summary>Up to this many boxes, testing every pair is cheaper than building a tree.</summary>
    public const int MaxWithoutTree = 64;

    /// <summary>The first pair that meets a condition, which is given the lower index first.</summary>
    /// <remarks>The condition may be asked twice, and in any order, so it must have no effect.</remarks>
    public static (int Earlier, int Later)? Find(
        ReadOnlySpan<Bounds3d> boxes,
        double slack,
        Func<int, int, bool> condition,
        WorkMeter work
    )
    {
        bool isRuledOut = boxes.Length > MaxWithoutTree && BoxSweep.RulesOut(boxes, slack, condition, work);
        return isRuledOut ? null : FindInOrder(boxes, slack, condition, work);
    }

    /// <summary>As <see cref="Find"/>, but it asks about each pair once, up to the first that is found.</summary>
    public static (int Earlier, int Later)? FindInOrder(
        ReadOnlySpan<Bounds3d> boxes,
        double slack,
        Func<int, int, bool> condition,
        WorkMeter work
    )
    {
        if (boxes.Length > MaxWithoutTree)
        {
            return FindWithTree(boxes, slack, condition, work);
        }

        work.Charge(boxes.Length * boxes.Length / 2);
        for (int later = 1; later < boxes.Length; later++)
        {
            for (int earlier = 0; earlier < later; earlier++)
            {
                if (boxes[earlier].Overlaps(boxes[later], slack) && condition(earlier, later))
                {
                    return (earlier, later);
                }
            }
        }

        return null;
    }

    private static (int Earlier, int Later)? FindWithTree(
        ReadOnlySpan<Bounds3d> boxes,
        double slack,
        Func<int, int, bool> condition,
        WorkMeter work
    )
    {
        using var tree = new BoxTree(boxes);
        List<int> near = [];
        for (int later = 1; later < boxes.Length; later++)
        {
            tree.Find(boxes[later], slack, near, work);
            foreach (int earlier in near)
            {
                if (earlier < later && condition(earlier, later))
                {
                    return (earlier, later);
                }
            }
        }

        return null;
    }
}
