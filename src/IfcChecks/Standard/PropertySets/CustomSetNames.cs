using IfcCodegen.Checks.Standard.LateBound;
using IfcCodegen.Core;

namespace IfcCodegen.Checks.Standard.PropertySets;

internal sealed class CustomSetNames : Rule<IfcPropertySet>
{
    public override string Code => "PSE002";

    public override FindingKind Kind => FindingKind.Practice;

    public override string Requirement =>
        "The name of a custom property set does not start with 'pset' in any letter case.";

    public override string Explanation =>
        "The name looks like that of a standard set, but programs will not take it for one. Spell the prefix "
        + "Pset_ if the standard's set is meant, and otherwise choose a prefix of your own.";

    protected override void Check(IfcPropertySet instance, RuleContext context)
    {
        string name = instance.TextOf(nameof(IfcRoot.Name)) ?? "";
        bool looksStandard = name.StartsWith("pset", StringComparison.OrdinalIgnoreCase);
        if (looksStandard && !name.StartsWith(StandardPropertySets.Prefix, StringComparison.Ordinal))
        {
            context.Report(instance, $"{instance} is called '{name}', which resembles the standard's prefix Pset_.");
        }
    }
}
