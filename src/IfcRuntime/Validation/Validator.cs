using IfcCodegen.Metadata;
using IfcCodegen.Model;
using IfcCodegen.Primitives;
using IfcCodegen.Reading;
using IfcCodegen.Scanning;
using IfcCodegen.Storage;

namespace IfcCodegen.Validation;

/// <summary>
/// Splits a validation into jobs, runs them on all cores, and joins their findings in an order that does not depend on
/// timing.
/// </summary>
internal sealed class Validator(Document document, ModelView view, ValidationOptions options)
{
    // How much one job takes on.
    private const int BlockRows = 4096;
    private const int DecodedRows = 16_384;
    private const int PlannedTypes = 8;

    /// <summary>About the part of the time that goes into decoding.</summary>
    private const double PreparingShare = 0.25;

    /// <summary>How many times the steps of a WHERE rule a global rule may take.</summary>
    private const int GlobalStepFactor = 40;

    // The rules are those of the schema that the file was read with. Only custom rules see the caller's view.
    private readonly ModelView _native = view.Store.NativeView;
    private readonly ModelFacts _facts = new(view.Store.NativeView, document.OtherRelease is not null, options);
    private readonly OwnerFinder _owners = new(view.Store.NativeView);
    private List<Job> _uniqueRuleJobs = [];

    private delegate void Job(RuleRunner rules, InstanceChecker instances);

    public ValidationReport Run()
    {
        Action<double>? report = options.Progress is { } progress ? progress.Report : null;
        var workers = new Workers(options.MaxDegreeOfParallelism, options.CancellationToken, report);
        if (!options.CustomRulesOnly)
        {
            Prepare(workers.Stage(0, PreparingShare));
            workers = workers.Stage(PreparingShare, 1);
        }

        List<Finding>?[] results = RunJobs(ListJobs(), workers with { NeedsDeepStack = true });
        List<Finding> found = [.. results.SelectMany(ofJob => ofJob ?? [])];
        List<Finding> findings = [.. found.Take(options.MaxFindings).OrderBy(finding => finding.Line ?? long.MaxValue)];
        bool hasSeenAllRecords = !options.CustomRulesOnly && Array.IndexOf(results, null) < 0;
        _owners.FillLast(findings, hasSeenAllRecords ? _facts.Links : null);
        if (document.OtherRelease is { } release)
        {
            new OtherRelease(_native, release).Soften(findings);
        }

        if (options.WarningsAsErrors)
        {
            foreach (Finding finding in findings.Where(finding => finding.Kind != FindingKind.Unevaluated))
            {
                finding.Severity = Severity.Error;
            }
        }

        if (found.Count > options.MaxFindings)
        {
            findings.Add(LimitFinding());
        }

        if (_native.Schema.IsPartial && !options.CustomRulesOnly)
        {
            findings.Add(FileFindings.OfPartialSchema(_native));
        }

        FormatExplanations.Fill(findings);
        return new ValidationReport(findings, _native.Store.Rows.Count);
    }

    /// <summary>
    /// Decodes every record, which is cheapest in the file's order. Meanwhile the first job lists the UNIQUE rules,
    /// which loads all that the schema says of the file's entities.
    /// </summary>
    private void Prepare(Workers workers)
    {
        RecordStore store = _native.Store;
        Action<int> CreateWorker()
        {
            TapeWriter writer = store.NewWriter();
            return job =>
            {
                if (job == 0)
                {
                    _uniqueRuleJobs = [.. UniqueRuleJobs()];
                    return;
                }

                int start = (job - 1) * DecodedRows;
                store.Decode(start, start + Math.Min(DecodedRows, store.SourceRows - start), writer);
            };
        }

        int decodingJobs = (int)((store.SourceRows + (DecodedRows - 1L)) / DecodedRows);
        workers.Run(1 + decodingJobs, CreateWorker);
    }

    private List<Job> ListJobs()
    {
        if (options.CustomRulesOnly)
        {
            return [.. CustomRuleJobs()];
        }

        // The jobs on the whole model come before the blocks, because any of them may be long and cannot be split.
        List<Job> onWholeModel = [CheckFile, .. _uniqueRuleJobs, .. GlobalRuleJobs(), .. CustomRuleJobs()];
        return [.. PlanningJobs(), .. onWholeModel, .. BlockJobs()];
    }

    private Finding LimitFinding()
    {
        const string Option = $"{nameof(ValidationOptions)}.{nameof(ValidationOptions.MaxFindings)}";
        string message = FormattableString.Invariant(
            $"Validation stopped at the limit of {options.MaxFindings} findings ({Option})."
        );
        return new Finding(Severity.Warning, FindingKind.Unevaluated, SyntaxRules.FindingLimit, message);
    }

    /// <summary>The findings of each job, or null for one that was left out because enough had been found.</summary>
    private List<Finding>?[] RunJobs(List<Job> jobs, Workers workers)
    {
        var results = new List<Finding>?[jobs.Count];
        long total = 0;

        // Only earlier jobs count, so that the findings which are kept are the same on any number of threads.
        bool IsPastLimit(int job) =>
            Interlocked.Read(ref total) > options.MaxFindings
            && results.Take(job).Sum(found => (long)(found?.Count ?? 0)) > options.MaxFindings;

        Action<int> CreateWorker()
        {
            var limits = new EvaluationLimits(options.MaxRuleDepth, options.MaxRuleSteps);
            var rules = new RuleRunner(_facts, limits, options.CancellationToken);
            var instances = new InstanceChecker(_facts, rules);
            bool hasStopped = false;
            return job =>
            {
                hasStopped = hasStopped || IsPastLimit(job);
                if (hasStopped)
                {
                    return;
                }

                rules.Start([]);
                jobs[job](rules, instances);
                rules.Findings.RemoveAll(finding => _facts.IsIgnored(finding.Rule));

                // Custom rules tend to find something in every part of a model, so a narrower search would gain little.
                if (options.CustomRules.Count > 0)
                {
                    _owners.FillWithoutWaiting(rules.Findings);
                }

                results[job] = rules.Findings;
                Interlocked.Add(ref total, rules.Findings.Count);
            };
        }

        workers.Run(jobs.Count, CreateWorker);
        return results;
    }

    /// <summary>They find nothing, but keep the threads from waiting for the same index of references later.</summary>
    private IEnumerable<Job> PlanningJobs()
    {
        foreach ((int start, int end) in Ranges(_native.Store.Index.Keywords.Count, PlannedTypes))
        {
            yield return (_, _) => _facts.MakePlans(start, end);
        }
    }

    private void CheckFile(RuleRunner rules, InstanceChecker instances)
    {
        rules.Findings.AddRange(FileFindings.Of(document));
        rules.Findings.AddRange(FileFindings.OfInstanceNames(_native));
    }

    private IEnumerable<Job> UniqueRuleJobs()
    {
        foreach (EntityType entity in EntitiesInUse())
        {
            foreach (SchemaRule rule in entity.Declaration.Rules.Where(rule => rule.Kind == FindingKind.Unique))
            {
                if (_facts.IsChecked(rule))
                {
                    yield return (rules, _) => UniqueChecker.Check(_native, entity, rule, rules);
                }
            }
        }
    }

    /// <summary>The entities that the file has instances of, and their supertypes.</summary>
    private IEnumerable<EntityType> EntitiesInUse() =>
        Enumerable
            .Range(0, _native.Store.Index.Keywords.Count)
            .Select(type => _native.Layouts.OfType(type).Type)
            .Where(entity => entity.IsKnown)
            .SelectMany(entity => entity.Shape.Lineage)
            .Distinct();

    private IEnumerable<Job> GlobalRuleJobs()
    {
        long maxSteps = Math.Min(options.MaxRuleSteps, long.MaxValue / GlobalStepFactor) * GlobalStepFactor;
        var limits = new EvaluationLimits(options.MaxRuleDepth, maxSteps);
        foreach (SchemaRule rule in _native.Schema.GlobalRules.Where(_facts.IsChecked))
        {
            yield return (rules, _) =>
            {
                var globalRules = new RuleRunner(_facts, limits, options.CancellationToken);
                globalRules.Start(rules.Findings);
                globalRules.RunOnModel(rule);
            };
        }
    }

    private IEnumerable<Job> CustomRuleJobs()
    {
        foreach (CustomRule rule in options.CustomRules.Where(rule => !_facts.IsIgnored(rule.Name)))
        {
            yield return (rules, _) =>
                rule.Check(view, new RuleReporter(rule, view.Store, rules.Findings, options.CancellationToken));
        }
    }

    private IEnumerable<Job> BlockJobs()
    {
        foreach ((int start, int end) in Ranges(_native.Store.Index.Count, BlockRows))
        {
            yield return (_, instances) => instances.CheckRows(start, end);
        }
    }

    private static IEnumerable<(int Start, int End)> Ranges(int count, int size)
    {
        for (long start = 0; start < count; start += size)
        {
            yield return ((int)start, (int)Math.Min(start + size, count));
        }
    }
}
