using IfcCodegen.Checks.Ids.Facets;
using IfcCodegen.Checks.Ids.Values;
using IfcCodegen.Metadata;

namespace IfcCodegen.Checks.Ids.Checking;

/// <summary>
/// Splits the check of an IDS into batches, runs them on all cores, and joins their results in an order that does not
/// depend on timing.
/// </summary>
internal sealed class IdsChecker(TargetModel target, ParallelOptions parallel)
{
    private const int BatchSize = 512;

    public static IdsReport Check(StepModel model, IdsDocument ids, IdsOptions options)
    {
        var parallel = new ParallelOptions
        {
            MaxDegreeOfParallelism = options.MaxDegreeOfParallelism ?? Environment.ProcessorCount,
            CancellationToken = options.CancellationToken,
        };
        return new IdsChecker(new TargetModel(model), parallel).Check(ids);
    }

    private static IEnumerable<Link> LinksOf(IdsSpecification specification) =>
        specification
            .Applicability.Concat(specification.Requirements.Select(requirement => requirement.Facet))
            .SelectMany(facet => facet.Links)
            .Distinct();

    private IdsReport Check(IdsDocument ids)
    {
        Link[] links = [.. ids.Specifications.SelectMany(LinksOf).Distinct()];
        var brokenLinks = new List<IdsProblem>[links.Length];
        Parallel.For(0, links.Length, parallel, i => brokenLinks[i] = Damage.OfLink(links[i], target));

        List<IdsResult> results = [];
        foreach (IdsSpecification specification in ids.Specifications)
        {
            parallel.CancellationToken.ThrowIfCancellationRequested();
            IEnumerable<IdsProblem> doubts = LinksOf(specification)
                .SelectMany(link => brokenLinks[Array.IndexOf(links, link)]);
            results.Add(Check(specification, [.. doubts]));
        }

        return new IdsReport(target.Model, ids, results, Damage.OfFile(target));
    }

    private IdsResult Check(IdsSpecification specification, List<IdsProblem> doubts)
    {
        List<string> notes;
        List<StepEntity> candidates;
        try
        {
            notes = new SpecificationAudit(specification, target).Run();
            candidates = CandidatesOf(specification);
        }
        catch (UndecidedException undecided)
        {
            // A pattern for the names of entities or attributes took too long.
            return new IdsResult(specification) { Unevaluated = [new IdsProblem(null, undecided.Message)] };
        }

        Batch[] batches = [.. candidates.Chunk(BatchSize).Select(chunk => new Batch(specification, chunk, target))];
        Parallel.For(0, batches.Length, parallel, i => batches[i].Run(parallel.CancellationToken));

        int applicableCount = batches.Sum(batch => batch.ApplicableCount);
        List<IdsProblem> failures = [.. batches.SelectMany(batch => batch.Failures)];
        List<IdsProblem> unevaluated = [.. doubts, .. batches.SelectMany(batch => batch.Unevaluated)];
        if (specification.Occurrence == Usage.Required && applicableCount == 0)
        {
            string selection = string.Join(" and ", specification.Applicability.Select(facet => facet.Phrase));
            failures.Add(new IdsProblem(null, $"At least one instance must {selection}, but none was found."));
        }

        return new IdsResult(specification)
        {
            ApplicableCount = applicableCount,
            PassedCount = batches.Sum(batch => batch.PassedCount),
            Failures = failures,
            Unevaluated = unevaluated,
            Notes = notes,
        };
    }

    /// <summary>The instances that their entity does not rule out. No record is read for it.</summary>
    private List<StepEntity> CandidatesOf(IdsSpecification specification)
    {
        List<StepEntity> candidates = [];
        foreach (EntityType entity in target.EntitiesInUse)
        {
            if (specification.Applicability.All(facet => facet.MayMatch(entity, target)))
            {
                candidates.AddRange(target.Model.All(entity).Where(instance => instance.EntityType == entity));
            }
        }

        return [.. candidates.OrderBy(instance => instance.InstanceId)];
    }
}
