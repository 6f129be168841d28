using IfcCodegen.Checks.Standard.LateBound;

namespace IfcCodegen.Checks.Standard.Analysis;

internal sealed class SamplesOfOneKind : Rule
{
    public override string Code => "IfcStructuralLoadConfiguration.IP1";

    public override FindingKind Kind => FindingKind.Proposition;

    public override IfcReleases Releases => IfcReleases.Ifc4 | IfcReleases.Ifc4x3;

    public override string Requirement => "The values of a load configuration are of one entity.";

    public override string Explanation =>
        "One load mixes kinds of values, such as forces and temperatures, so it cannot be interpolated. Split it "
        + "into a load of each kind.";

    public override void Check(RuleContext context) =>
        context.CheckEach(context.InstancesOf("IfcStructuralLoadConfiguration"), load => Check(load, context));

    private static void Check(StepEntity load, RuleContext context)
    {
        List<StepEntity> values = load.Linked("Values");
        if (values.Find(value => value.EntityName != values[0].EntityName) is { } other)
        {
            context.Report(load, $"{load} mixes {values[0]} with {other}.");
        }
    }
}
