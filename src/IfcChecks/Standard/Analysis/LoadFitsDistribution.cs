using IfcCodegen.Checks.Standard.LateBound;

namespace IfcCodegen.Checks.Standard.Analysis;

/// <summary>One of the propositions that tie the PredefinedType of an activity to the form of its load.</summary>
/// <param name="entities">The activity's entity, then its subtypes.</param>
/// <param name="number">The number of the proposition.</param>
/// <param name="demand">What it asks of the load.</param>
internal sealed class LoadFitsDistribution(string[] entities, int number, LoadDemand demand) : Rule
{
    public override string Code => $"{entities[0]}.IP{number}";

    public override FindingKind Kind => FindingKind.Proposition;

    public override IfcReleases Releases => IfcReleases.Ifc4 | IfcReleases.Ifc4x3;

    public override string Requirement => $"In an {entities[0]}, {demand.Wording}.";

    public override string Explanation =>
        "The values of a load or result do not fit the way it is said to be spread, so an analysis program may apply "
        + "it wrongly. Report it to the maker of the exporter.";

    public override void Check(RuleContext context) =>
        context.CheckEach(context.InstancesOf(entities), activity => Check(activity, context));

    private void Check(StepEntity activity, RuleContext context)
    {
        if (AppliedLoad.Of(activity) is { } load && demand.IsBrokenBy(load))
        {
            context.Report(activity, $"{activity} is {load.Distribution} and has {load.Record}, but {demand.Wording}.");
        }
    }
}
