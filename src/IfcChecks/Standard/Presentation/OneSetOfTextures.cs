using IfcCodegen.Core;

namespace IfcCodegen.Checks.Standard.Presentation;

internal sealed class OneSetOfTextures : Rule
{
    public override string Code => "IfcSurfaceStyleWithTextures.IP1";

    public override FindingKind Kind => FindingKind.Proposition;

    public override string Requirement => "A styled item has one style with textures at most.";

    public override string Explanation =>
        "A shape is given two sets of textures, so programs differ on which they show. Merge them into one.";

    public override void Check(RuleContext context)
    {
        Dictionary<IfcStyledItem, IfcSurfaceStyleWithTextures> firstOf = [];
        HashSet<IfcStyledItem> reported = [];
        context.CheckEach(context.Model.All<IfcSurfaceStyleWithTextures>(), CheckStyle);

        void CheckStyle(IfcSurfaceStyleWithTextures style)
        {
            foreach (IfcStyledItem item in Referrers.StyledItemsOf(style))
            {
                bool isFirst = firstOf.TryAdd(item, style);
                if (!isFirst && !reported.Contains(item))
                {
                    reported.Add(item);
                    context.Report(item, $"{item} has both {firstOf[item]} and {style}.");
                }
            }
        }
    }
}
