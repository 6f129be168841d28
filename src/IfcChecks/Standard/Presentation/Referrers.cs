using IfcCodegen.Core;

namespace IfcCodegen.Checks.Standard.Presentation;

/// <summary>Climbs from an instance to what uses it.</summary>
internal static class Referrers
{
    /// <summary>The styled items that a texture, or a style with textures, is applied by.</summary>
    public static IEnumerable<IfcStyledItem> StyledItemsOf(StepEntity start)
    {
        static bool IsStyling(StepEntity user) =>
            user is IfcSurfaceStyleWithTextures or IfcSurfaceStyle or IfcPresentationStyleAssignment or IfcStyledItem;

        return Above(start, IsStyling).OfType<IfcStyledItem>();
    }

    /// <summary>An instance, and all that lead to it through instances of some kind.</summary>
    public static HashSet<StepEntity> Above(StepEntity start, Func<StepEntity, bool> isOfKind)
    {
        HashSet<StepEntity> found = [start];
        Stack<StepEntity> pending = new([start]);
        while (pending.Count > 0)
        {
            foreach (StepEntity user in pending.Pop().GetReferrers().Where(isOfKind))
            {
                bool isNew = found.Add(user);
                if (isNew)
                {
                    pending.Push(user);
                }
            }
        }

        return found;
    }
}
