using System.Collections.Concurrent;
using IfcCodegen.Checks.Ids.Facets;

namespace IfcCodegen.Checks.Ids.Checking;

/// <summary>
/// Splits the check of an IDS into batches, runs them on all cores, and joins their results in an order that does not
/// depend on timing.
/// </summary>
internal sealed class IdsChecker(TargetModel target, ParallelOptions parallel)
{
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
        var brokenLinks = new ConcurrentDictionary<Link, List<IdsProblem>>();
        List<Action> jobs = [];
        foreach (Link link in links)
        {
            jobs.Add(() => brokenLinks[link] = Damage.OfLink(link, target));
        }

        List<SpecificationCheck> checks = [];
        foreach (IdsSpecification specification in ids.Specifications)
        {
            parallel.CancellationToken.ThrowIfCancellationRequested();
            target.Model.ReadTransiently(() => checks.Add(new SpecificationCheck(specification, target)));
        }

        foreach (Batch batch in checks.SelectMany(check => check.Batches))
        {
            jobs.Add(() => batch.Run(parallel.CancellationToken));
        }

        // The jobs differ much in length, so a core takes one at a time, and none waits for a specification to end.
        Partitioner<Action> oneByOne = Partitioner.Create(jobs, EnumerablePartitionerOptions.NoBuffering);
        Parallel.ForEach(oneByOne, parallel, target.Model.ReadTransiently);

        List<IdsResult> results = [];
        foreach (SpecificationCheck check in checks)
        {
            results.Add(check.Result(LinksOf(check.Specification).SelectMany(link => brokenLinks[link])));
        }

        return new IdsReport(target.Model, ids, results, Damage.OfFile(target));
    }
}
