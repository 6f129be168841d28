using IfcCodegen.Core;

namespace IfcCodegen.Checks.Standard.PropertySets;

internal sealed class StandardPropertySets : Rule
{
    public const string Prefix = "Pset_";

    public override string Code => "PSE001";

    public override string Requirement =>
        "A property set called Pset_… is one of the standard's, with its properties and types, on an object that "
        + "it is for.";

    public override string Explanation =>
        "Programs rely on the standard to say what a set with this prefix holds, and may miss or misread what "
        + "differs. Correct the name or value, or move your own properties to a set without the prefix.";

    public override void Check(RuleContext context)
    {
        List<StepEntity> sets = TemplateCheck.WithPrefix(context.Model.All<IfcPropertySet>(), Prefix);
        TemplateCheck.Run(sets, nameof(IfcPropertySet.HasProperties), context);
    }
}
