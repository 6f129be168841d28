using IfcCodegen.Checks.Rules;
using IfcCodegen.Core;

namespace IfcCodegen.Checks.Standard.Definitions;

internal sealed class AcyclicSpatialStructure : Rule
{
    public override string Code => "IfcSpatialStructureElement.IP1";

    public override FindingKind Kind => FindingKind.Proposition;

    public override string Requirement => "No site, building, storey or space is a part of itself, directly or not.";

    public override string Explanation =>
        "The spatial structure runs in a circle, so those places never reach the project and may hang other "
        + "programs. Put each under the level above it.";

    public override void Check(RuleContext context)
    {
        var search = new CycleSearch<IfcObjectDefinition>(WholesOf);
        context.CheckEach(context.Model.All<IfcSpatialStructureElement>(), CheckPlace);

        void CheckPlace(IfcSpatialStructureElement start)
        {
            foreach ((StepEntity relation, IfcObjectDefinition place) in search.From(start))
            {
                context.Report(place, $"{place} is a part of itself, by way of {relation}.");
            }
        }
    }

    private static IEnumerable<(StepEntity, IfcObjectDefinition)> WholesOf(IfcObjectDefinition part)
    {
        // A WHERE rule reports a relation that makes something its own part directly.
        foreach (IfcRelAggregates relation in part.Decomposes.Where(relation => relation.RelatingObject != part))
        {
            yield return (relation, relation.RelatingObject);
        }
    }
}
