using IfcCodegen.Checks.Standard.LateBound;
using IfcCodegen.Core;

namespace IfcCodegen.Checks.Standard.Spatial;

internal sealed class SpatialTree : Rule
{
    public override string Code => "SPS002";

    public override IfcReleases Releases => IfcReleases.Ifc4 | IfcReleases.Ifc4x3;

    public override string Requirement =>
        "Sites, facilities, storeys and spaces are each a part of a place that may hold them, and have only such "
        + "places as parts.";

    public override string Explanation =>
        "The tree of project, site, building, storey and space has a gap or a misplaced member, so viewers may "
        + "not show what lies there. Move the place under a fitting parent. Elements are contained in a place, and "
        + "are not its parts.";

    public override void Check(RuleContext context)
    {
        IReadOnlyList<IfcSpatialElement> places = context.Model.All<IfcSpatialElement>();
        context.CheckEach(places, place => CheckParent(place, context));
        context.CheckEach(places, place => CheckChildren(place, context));
        context.CheckEach(context.Model.All<IfcProject>(), project => CheckChildren(project, context));
    }

    private static void CheckParent(IfcSpatialElement place, RuleContext context)
    {
        string[] allowed = SpatialParents.Of(place);
        if (allowed.Length == 0)
        {
            return;
        }

        StepEntity? parent = place.Decomposes.Count == 0 ? null : Decompositions.WholeOf(place.Decomposes[0]);
        if (parent is null || (context.RequireKnown(parent) && !allowed.Any(parent.IsA)))
        {
            string actual = parent?.ToString() ?? "nothing";
            context.Report(place, $"{place} is a part of {actual}, but belongs in an {string.Join(" or ", allowed)}.");
        }
    }

    private static void CheckChildren(IfcObjectDefinition parent, RuleContext context)
    {
        if (parent.IsDecomposedBy.Count == 0 || !SpatialParents.IsParent(parent))
        {
            return;
        }

        // The rule is defined on the first relationship alone. buildingSMART's own example of a correct tree relies on
        // that: it aggregates element assemblies into a railway by a later one.
        IfcRelAggregates aggregation = parent.IsDecomposedBy[0];
        foreach (StepEntity child in Decompositions.PartsOf(aggregation))
        {
            if (context.RequireKnown(child) && IsMisplaced(child, parent, aggregation))
            {
                context.Report(parent, $"{parent} has the part {child}, which the spatial tree does not allow there.");
            }
        }
    }

    private static bool IsMisplaced(StepEntity child, IfcObjectDefinition parent, IfcRelAggregates aggregation)
    {
        string[] allowed = SpatialParents.Of(child);
        bool isJudgedAsChild =
            allowed.Length > 0 && child is IfcSpatialElement place && place.Decomposes[0] == aggregation;
        return !isJudgedAsChild && !allowed.Any(parent.IsA);
    }
}
