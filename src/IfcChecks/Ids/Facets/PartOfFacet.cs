using IfcCodegen.Checks.Ids.Values;
using IfcCodegen.Core;
using IfcCodegen.Core.Reading;
using IfcCodegen.Metadata;

namespace IfcCodegen.Checks.Ids.Facets;

/// <summary>A whole that the instance is a part of, at any distance, by the given relationships alone.</summary>
internal sealed class PartOfFacet(EntityFacet whole, IReadOnlyList<PartRelation> relations) : Facet
{
    public EntityFacet Whole => whole;

    public override string Phrase => $"be part of {whole.Noun}{Means}";

    public override IEnumerable<Link> Links => relations.Select(relation => relation.Link).Concat(whole.Links);

    public override IEnumerable<Constraint?> Constraints => whole.Constraints;

    private string Means =>
        relations.Count == PartRelation.All.Count
            ? ""
            : $" by {Quoting.List(relations.Select(relation => relation.Link.Entity), "and")}";

    public override bool MayMatch(EntityType entity, TargetModel target) =>
        TargetModel.IsAny(entity, "IfcObjectDefinition");

    public override Observation Observe(StepEntity instance, Usage usage, TargetModel target)
    {
        List<StepEntity> others = [];
        foreach (StepEntity found in WholesOf(instance))
        {
            if (whole.Matches(found, target))
            {
                return new Observation(Outcome.Matches, () => Describe([found], target));
            }

            others.Add(found);
        }

        if (others.Count == 0)
        {
            bool isAnyRelation = relations.Count == PartRelation.All.Count;
            return Observation.Absent(isAnyRelation ? "it is part of nothing" : "it has no such relationship");
        }

        return new Observation(Outcome.Differs, () => Describe(others, target));
    }

    /// <summary>Breadth first, so the nearest come first. Each comes once, so a cycle ends.</summary>
    private IEnumerable<StepEntity> WholesOf(StepEntity instance)
    {
        if (TargetModel.InCore(instance) is not IfcObjectDefinition start)
        {
            yield break;
        }

        HashSet<IfcObjectDefinition> seen = [start];
        var pending = new Queue<IfcObjectDefinition>(seen);
        while (pending.Count > 0)
        {
            IfcObjectDefinition part = pending.Dequeue();
            foreach (IfcObjectDefinition found in relations.SelectMany(relation => relation.WholesOf(part)))
            {
                bool isNew = seen.Add(found);
                if (isNew)
                {
                    pending.Enqueue(found);
                    yield return found.InRelease();
                }
            }
        }
    }

    private string Describe(List<StepEntity> wholes, TargetModel target)
    {
        IEnumerable<string> described = wholes.Select(found =>
            FormattableString.Invariant($"{whole.Describe(found, target)} (#{found.InstanceId})")
        );
        return $"it is part of {Quoting.List(described, "and")}";
    }
}
