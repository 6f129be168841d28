using IfcCodegen.Checks.Rules;
using IfcCodegen.Checks.Standard.Alignments;
using IfcCodegen.Checks.Standard.Analysis;
using IfcCodegen.Checks.Standard.BuiltElements;
using IfcCodegen.Checks.Standard.Curves;
using IfcCodegen.Checks.Standard.Definitions;
using IfcCodegen.Checks.Standard.Files;
using IfcCodegen.Checks.Standard.Georeferencing;
using IfcCodegen.Checks.Standard.Grids;
using IfcCodegen.Checks.Standard.HalfSpaces;
using IfcCodegen.Checks.Standard.Objects;
using IfcCodegen.Checks.Standard.Outlines;
using IfcCodegen.Checks.Standard.Presentation;
using IfcCodegen.Checks.Standard.Profiles;
using IfcCodegen.Checks.Standard.Project;
using IfcCodegen.Checks.Standard.PropertySets;
using IfcCodegen.Checks.Standard.Representations;
using IfcCodegen.Checks.Standard.Slips;
using IfcCodegen.Checks.Standard.Solids;
using IfcCodegen.Checks.Standard.Spatial;
using IfcCodegen.Checks.Standard.Surfaces;
using IfcCodegen.Checks.Standard.Sweeps;
using IfcCodegen.Checks.Standard.Topology;

namespace IfcCodegen.Checks;

/// <summary>Validation against the whole IFC standard: the schema, and the rules that EXPRESS cannot state.</summary>
public static class StandardValidation
{
    private const string NotIfcCode = "Standard.Release";

    /// <summary>
    /// buildingSMART's agreements and practices, and the specification's informal propositions, by code.
    /// </summary>
    public static IReadOnlyList<Rule> Rules { get; } =
    [.. EveryRule().OrderBy(rule => rule.Code, StringComparer.Ordinal)];

    /// <summary>
    /// Checks all that <see cref="StepModel.Validate()"/> does, and each of <see cref="Rules"/> that holds in the
    /// model's release.
    /// </summary>
    public static ValidationReport ValidateStandard(this StepModel model) =>
        model.ValidateStandard(new ValidationOptions());

    /// <inheritdoc cref="ValidateStandard(StepModel)"/>
    public static ValidationReport ValidateStandard(this StepModel model, ValidationOptions options) =>
        model.ValidateStandard(options, Rules);

    /// <summary>
    /// Checks all that <see cref="StepModel.Validate()"/> does, and each of the given rules that holds in the model's
    /// release.
    /// </summary>
    public static ValidationReport ValidateStandard(
        this StepModel model,
        ValidationOptions options,
        IEnumerable<Rule> rules
    )
    {
        ArgumentNullException.ThrowIfNull(model);
        ArgumentNullException.ThrowIfNull(options);
        ArgumentNullException.ThrowIfNull(rules);

        var subject = new CheckedModel(model);
        List<CustomRule> checks = [.. options.CustomRules];
        if (subject.Release == IfcReleases.None)
        {
            checks.Add(CustomRule.ForModel(NotIfcCode, "The file is of an IFC release.", ReportNotIfc));
        }

        foreach (Rule rule in rules.Where(rule => (rule.Releases & subject.Release) != IfcReleases.None))
        {
            if (!options.IgnoredRules.Contains(rule.Code, StringComparer.OrdinalIgnoreCase))
            {
                subject.RunningRules.Add(rule);
            }

            void Check(RuleReporter reporter) => Run(rule, new RuleContext(subject, rule.Code, reporter));
            checks.Add(
                CustomRule.ForModel(rule.Code, rule.Requirement, Check, rule.Severity, rule.Kind, rule.Explanation)
            );
        }

        return model.Validate(options with { CustomRules = checks });
    }

    /// <summary>The standard's rules compare no instances by reference, which the caller's own might.</summary>
    private static void Run(Rule rule, RuleContext context)
    {
        if (Rules.Contains(rule))
        {
            context.Model.ReadTransiently(() => rule.Check(context));
        }
        else
        {
            rule.Check(context);
        }
    }

    private static void ReportNotIfc(RuleReporter reporter) =>
        reporter.ReportUnevaluated(
            null,
            "The file is not of an IFC release, so no rule of the IFC standard was checked."
        );

    private static List<Rule> EveryRule()
    {
        List<Rule> rules = [];
        rules.AddRange(FileRules.All);
        rules.AddRange(ProjectRules.All);
        rules.AddRange(SpatialRules.All);
        rules.AddRange(ObjectRules.All);
        rules.AddRange(BuiltElementRules.All);
        rules.AddRange(PropertySetRules.All);
        rules.AddRange(AlignmentRules.All);
        rules.AddRange(GeoreferencingRules.All);
        rules.AddRange(RepresentationRules.All);
        rules.AddRange(OutlineRules.All);
        rules.AddRange(TopologyRules.All);
        rules.AddRange(SolidRules.All);
        rules.AddRange(AnalysisRules.All);
        rules.AddRange(CurveRules.All);
        rules.AddRange(DefinitionRules.All);
        rules.AddRange(GridRules.All);
        rules.AddRange(HalfSpaceRules.All);
        rules.AddRange(PresentationRules.All);
        rules.AddRange(ProfileRules.All);
        rules.AddRange(SlipRules.All);
        rules.AddRange(SurfaceRules.All);
        rules.AddRange(SweepRules.All);
        return rules;
    }
}
