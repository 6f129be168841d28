using IfcCodegen.Checks.Ids.Facets;
using IfcCodegen.Checks.Ids.Values;
using IfcCodegen.Metadata;

namespace IfcCodegen.Checks.Ids.Checking;

/// <summary>The check of one specification: its batches, and their joint result once all of them have run.</summary>
internal sealed class SpecificationCheck
{
    private const int BatchSize = 512;

    private readonly List<string> _notes = [];

    /// <summary>Why no instance can be checked, or null if they can.</summary>
    private readonly string? _obstacle;

    public SpecificationCheck(IdsSpecification specification, TargetModel target)
    {
        Specification = specification;
        try
        {
            _notes = new SpecificationAudit(specification, target).Run();
            IEnumerable<StepEntity[]> chunks = CandidatesOf(specification, target).Chunk(BatchSize);
            Batches = [.. chunks.Select(chunk => new Batch(specification, chunk, target))];
        }
        catch (UndecidedException undecided)
        {
            // A pattern for the names of entities or attributes took too long.
            _obstacle = undecided.Message;
        }
    }

    public IdsSpecification Specification { get; }

    public IReadOnlyList<Batch> Batches { get; } = [];

    /// <param name="doubts">The broken relationships, of the kinds that the specification follows.</param>
    public IdsResult Result(IEnumerable<IdsProblem> doubts)
    {
        if (_obstacle is not null)
        {
            return new IdsResult(Specification) { Unevaluated = [new IdsProblem(null, _obstacle)] };
        }

        int applicableCount = Batches.Sum(batch => batch.ApplicableCount);
        List<IdsProblem> failures = [.. Batches.SelectMany(batch => batch.Failures)];
        if (Specification.Occurrence == Usage.Required && applicableCount == 0)
        {
            string selection = string.Join(" and ", Specification.Applicability.Select(facet => facet.Phrase));
            failures.Add(new IdsProblem(null, $"At least one instance must {selection}, but none was found."));
        }

        return new IdsResult(Specification)
        {
            ApplicableCount = applicableCount,
            PassedCount = Batches.Sum(batch => batch.PassedCount),
            Failures = failures,
            Unevaluated = [.. doubts, .. Batches.SelectMany(batch => batch.Unevaluated)],
            Notes = _notes,
        };
    }

    /// <summary>The instances that their entity does not rule out. No record is read for it.</summary>
    private static IEnumerable<StepEntity> CandidatesOf(IdsSpecification specification, TargetModel target)
    {
        List<StepEntity> candidates = [];
        foreach (EntityType entity in target.EntitiesInUse)
        {
            if (specification.Applicability.All(facet => facet.MayMatch(entity, target)))
            {
                candidates.AddRange(target.Model.All(entity).Where(instance => instance.EntityType == entity));
            }
        }

        return candidates.OrderBy(instance => instance.InstanceId);
    }
}
