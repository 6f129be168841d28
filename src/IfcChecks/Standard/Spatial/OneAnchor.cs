using IfcCodegen.Checks.Standard.LateBound;
using IfcCodegen.Core;

namespace IfcCodegen.Checks.Standard.Spatial;

internal sealed class OneAnchor : Rule<IfcElement>
{
    public override string Code => "SPS005";

    public override string Requirement =>
        "An element is in exactly one way contained in a place, a part of a whole, nested in a host, or a feature "
        + "of an element.";

    public override string Explanation =>
        "The element hangs in the model nowhere or in several ways, so programs may leave it out or count it "
        + "twice. Assign it to one storey, assembly or host.";

    protected override void Check(IfcElement instance, RuleContext context)
    {
        IReadOnlyList<IfcRelationship>[] ways =
        [
            instance.ContainedInStructure,
            Decompositions.Above(instance, context.Release),
            context.Release == IfcReleases.Ifc2x3 ? [] : instance.Nests,
            (instance as IfcSurfaceFeature)?.AdheresToElement ?? [],
            (instance as IfcFeatureElementSubtraction)?.VoidsElements ?? [],
        ];
        List<IfcRelationship> anchors = [.. ways.Where(way => way.Count > 0).Select(way => way[0])];

        // buildingSMART's service overlooks projections, so one is accepted with or without another anchor.
        bool isProjection = instance is IfcFeatureElementAddition { ProjectsElements.Count: > 0 };
        if (anchors.Count == 0 && !isProjection)
        {
            context.Report(instance, $"{instance} is in no place, and belongs to no other element.");
        }
        else if (anchors.Count > 1)
        {
            context.Report(instance, $"{instance} is held in several ways: by {string.Join(" and ", anchors)}.");
        }
    }
}
