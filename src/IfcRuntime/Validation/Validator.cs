using IfcCodegen.Metadata;
using IfcCodegen.Model;
using IfcCodegen.Primitives;
using IfcCodegen.Reading;
using IfcCodegen.Scanning;
using IfcCodegen.Storage;

namespace IfcCodegen.Validation;

/// <summary>Splits a validation into jobs, runs them on all cores, and joins their findings in an order that does not depend on timing.</summary>
internal sealed class Validator(Document document, ModelView view, ValidationOptions options)
{
    private const int BlockRows = 4096;
    private const int GlobalStepFactor = 40;

    private readonly ModelView _model = view.Store.NativeView;
    private readonly ModelFacts _facts = new(view.Store.NativeView);
    private readonly HashSet<string> _ignored = new(options.IgnoredRules, StringComparer.OrdinalIgnoreCase);

    private delegate void Job(RuleRunner rules, InstanceChecker instances);

    public ValidationReport Run()
    {
        List<Job> jobs = [CheckFile, .. ModelWideJobs()];
        for (
            int start = 0;
            start < _model.Store.Index.Count;
            start += Math.Min(BlockRows, _model.Store.Index.Count - start)
        )
        {
            (int first, int end) = (start, start + Math.Min(BlockRows, _model.Store.Index.Count - start));
            jobs.Add((_, instances) => instances.CheckRows(first, end));
        }

        var findings = new List<Finding>();
        foreach (List<Finding>? found in RunJobs(jobs))
        {
            findings.AddRange(found ?? []);
        }

        bool isCut = findings.Count > options.MaxFindings;
        findings = [.. findings.Take(options.MaxFindings).OrderBy(finding => finding.Line ?? long.MaxValue)];
        OwnerFinder.Fill(_model, findings);
        if (options.WarningsAsErrors)
        {
            findings
                .FindAll(finding => finding.Kind != FindingKind.Unevaluated)
                .ForEach(finding => finding.Severity = Severity.Error);
        }

        if (isCut)
        {
            findings.Add(
                new Finding(
                    Severity.Warning,
                    FindingKind.Unevaluated,
                    SyntaxRules.FindingLimit,
                    FormattableString.Invariant(
                        $"Validation stopped at the limit of {options.MaxFindings} findings ({nameof(ValidationOptions)}.{nameof(ValidationOptions.MaxFindings)})."
                    )
                )
            );
        }

        if (_model.Schema.IsPartial)
        {
            findings.Add(FileFindings.OfPartialSchema(_model));
        }

        return new ValidationReport(findings, _model.Store.Rows.Count);
    }

    private List<Finding>?[] RunJobs(List<Job> jobs)
    {
        var results = new List<Finding>?[jobs.Count];
        long total = 0;

        // Only earlier jobs count, so that the findings which are kept are the same on any number of threads.
        bool IsPastLimit(int job) =>
            Interlocked.Read(ref total) > options.MaxFindings
            && results.Take(job).Sum(found => (long)(found?.Count ?? 0)) > options.MaxFindings;

        var workers = new Workers(
            options.MaxDegreeOfParallelism,
            options.CancellationToken,
            options.Progress is { } progress ? progress.Report : null
        )
        {
            NeedsDeepStack = true,
        };
        workers.Run(jobs.Count, () =>
        {
            var rules = new RuleRunner(
                _facts,
                new EvaluationLimits(options.MaxRuleDepth, options.MaxRuleSteps),
                options.CancellationToken
            );
            var instances = new InstanceChecker(_facts, rules);
            bool hasStopped = false;
            return job =>
            {
                if (!(hasStopped = hasStopped || IsPastLimit(job)))
                {
                    rules.Start([]);
                    jobs[job](rules, instances);
                    rules.Findings.RemoveAll(finding => _ignored.Contains(finding.Rule));
                    results[job] = rules.Findings;
                    Interlocked.Add(ref total, rules.Findings.Count);
                }
            };
        });
        return results;
    }

    private void CheckFile(RuleRunner rules, InstanceChecker instances)
    {
        rules.Findings.AddRange(FileFindings.Of(document));
        rules.Findings.AddRange(FileFindings.OfInstanceNames(_model));
    }

    /// <summary>These come before the blocks of instances, because any of them may be long and cannot be split.</summary>
    private IEnumerable<Job> ModelWideJobs()
    {
        var present = new HashSet<EntityType>();
        for (int type = 0; type < _model.Store.Index.Keywords.Count; type++)
        {
            foreach (
                EntityType entity in _model.Layouts.OfType(type).Type is { IsKnown: true } known
                    ? known.Shape.Lineage
                    : []
            )
            {
                foreach (
                    SchemaRule rule in present.Add(entity)
                        ? entity.Declaration.Rules.FindAll(rule => rule.Kind == FindingKind.Unique)
                        : []
                )
                {
                    yield return (rules, _) => UniqueChecker.Check(_model, entity, rule, rules);
                }
            }
        }

        var globalLimits = new EvaluationLimits(
            options.MaxRuleDepth,
            Math.Min(options.MaxRuleSteps, long.MaxValue / GlobalStepFactor) * GlobalStepFactor
        );
        foreach (SchemaRule rule in _model.Schema.GlobalRules.Where(rule => !_ignored.Contains(rule.Name)))
        {
            yield return (rules, _) =>
            {
                var patient = new RuleRunner(_facts, globalLimits, options.CancellationToken);
                patient.Start(rules.Findings);
                patient.RunOnModel(rule);
            };
        }

        foreach (CustomRule rule in options.CustomRules)
        {
            yield return (rules, _) => CheckCustom(rule, rules.Findings);
        }
    }

    private void CheckCustom(CustomRule rule, List<Finding> findings)
    {
        foreach ((StepEntity entity, Func<bool> holds) in rule.Cases(view))
        {
            options.CancellationToken.ThrowIfCancellationRequested();
            try
            {
                if (!holds())
                {
                    findings.Add(
                        Finding.About(
                            entity.Instance,
                            rule.Severity,
                            FindingKind.Where,
                            rule.Name,
                            $"{entity} breaks {rule.Name}.",
                            rule.Requirement
                        )
                    );
                }
            }
            catch (StepAttributeException exception)
            {
                string message = $"{entity} cannot be checked against {rule.Name}: {exception.Message}";
                findings.Add(
                    Finding.About(
                        entity.Instance,
                        Severity.Warning,
                        FindingKind.Unevaluated,
                        rule.Name,
                        message,
                        rule.Requirement
                    )
                );
            }
        }
    }
}
