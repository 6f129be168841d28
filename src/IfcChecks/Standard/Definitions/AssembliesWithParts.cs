using IfcCodegen.Checks.Rules;
using IfcCodegen.Core;

namespace IfcCodegen.Checks.Standard.Definitions;

internal sealed class AssembliesWithParts : Proposition<IfcElementAssembly>
{
    public override string Code => "IfcElementAssembly.IP1";

    public override string Requirement => "An element assembly aggregates its parts.";

    public override string Explanation =>
        "An assembly has no parts, so schedules of its members are empty. Export its parts, or give it the class "
        + "of a single element.";

    protected override void Check(IfcElementAssembly instance, RuleContext context)
    {
        if (!instance.IsDecomposedBy.Any())
        {
            context.Report(instance, $"{instance} has no parts.");
        }
    }
}
