using IfcCodegen.Checks.Ids.Facets;
using IfcCodegen.Checks.Ids.Values;
using IfcCodegen.Core.Reading;

namespace IfcCodegen.Checks.Ids.Checking;

/// <summary>Checks some instances against one specification, on one thread.</summary>
internal sealed class Batch(IdsSpecification specification, StepEntity[] candidates, TargetModel target)
{
    public int ApplicableCount { get; private set; }

    public int PassedCount { get; private set; }

    public List<IdsProblem> Failures { get; } = [];

    public List<IdsProblem> Unevaluated { get; } = [];

    public void Run(CancellationToken cancellation)
    {
        foreach (StepEntity instance in candidates)
        {
            cancellation.ThrowIfCancellationRequested();
            if (Applies(instance))
            {
                ApplicableCount++;
                Check(instance);
            }
        }
    }

    /// <summary>An instance that one facet surely rules out is out, however doubtful the others are.</summary>
    private bool Applies(StepEntity instance)
    {
        string? firstDoubt = null;
        foreach (Facet facet in specification.Applicability)
        {
            Answer answer = Ask(instance, facet, requirement: null);
            firstDoubt ??= answer.Doubt;
            if (answer.Doubt is null && !answer.Holds)
            {
                return false;
            }
        }

        if (firstDoubt is not null)
        {
            Unevaluated.Add(
                new IdsProblem(instance, $"It is unknown whether this applies to {instance}. {firstDoubt}")
            );
        }

        return firstDoubt is null;
    }

    private void Check(StepEntity instance)
    {
        if (specification.Occurrence == Usage.Prohibited)
        {
            Failures.Add(new IdsProblem(instance, $"{instance} is prohibited. {specification.Summary}"));
            return;
        }

        bool meetsAll = true;
        foreach (Requirement requirement in specification.Requirements)
        {
            Answer answer = Ask(instance, requirement.Facet, requirement);
            meetsAll &= answer.Holds;
            if (answer.Doubt is not null)
            {
                string message = $"{instance} {requirement.Demand}, which cannot be checked. {answer.Doubt}";
                Unevaluated.Add(new IdsProblem(instance, message, requirement.Instructions));
            }
            else if (!answer.Holds)
            {
                string message = $"{instance} {requirement.Demand}, but {answer.Found}.";
                Failures.Add(new IdsProblem(instance, message, requirement.Instructions));
            }
        }

        if (meetsAll)
        {
            PassedCount++;
        }
    }

    /// <summary>
    /// Queries leave a broken record out and go on. An answer for which they met one is a doubt, since that record may
    /// be the very one asked about.
    /// </summary>
    private Answer Ask(StepEntity instance, Facet facet, Requirement? requirement)
    {
        _ = ProblemLog.TakeFirstOnThread();
        try
        {
            Observation observation = facet.Observe(instance, requirement?.Usage ?? Usage.Applicability, target);
            bool holds = requirement?.IsMetBy(observation.Outcome) ?? observation.Outcome == Outcome.Matches;
            string? found = holds || requirement is null ? null : observation.Describe();
            string? doubt = ProblemLog.TakeFirstOnThread();
            return new Answer(holds && doubt is null, found, doubt);
        }
        catch (Exception fault) when (fault is UndecidedException or StepAttributeException)
        {
            return new Answer(Holds: false, Found: null, fault.Message);
        }
    }

    /// <param name="Holds">Whether the facet surely selects the instance, or the requirement is surely met.</param>
    /// <param name="Found">What the instance has, if it fails a requirement.</param>
    /// <param name="Doubt">Why there is no sure answer, or null if there is one.</param>
    private readonly record struct Answer(bool Holds, string? Found, string? Doubt);
}
