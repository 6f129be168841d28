using IfcCodegen.Checks.Standard.LateBound;
using IfcCodegen.Core;

namespace IfcCodegen.Checks.Standard.PropertySets;

internal sealed class StandardQuantitySets : Rule
{
    private const string StandardMethod = "BaseQuantities";

    public override string Code => "QTY001";

    public override string Requirement =>
        "A quantity set called Qto_… is one of the standard's, with its quantities and the method BaseQuantities, "
        + "on an object that it is for.";

    public override string Explanation =>
        "Take-off programs rely on the standard to say what a set with this prefix holds and how it was measured. "
        + "Correct the set, or move your own quantities to one without the prefix.";

    public override void Check(RuleContext context)
    {
        List<StepEntity> sets = TemplateCheck.WithPrefix(context.Model.All<IfcElementQuantity>(), "Qto_");
        context.CheckEach(sets, set => CheckMethod(set, context));

        // IFC2X3 has no templates of quantity sets.
        if (context.Release != IfcReleases.Ifc2x3)
        {
            TemplateCheck.Run(sets, nameof(IfcElementQuantity.Quantities), context);
        }
    }

    private static void CheckMethod(StepEntity set, RuleContext context)
    {
        string? method = set.TextOf(nameof(IfcElementQuantity.MethodOfMeasurement));
        if (method != StandardMethod)
        {
            string stated = method is null ? "no MethodOfMeasurement" : $"the MethodOfMeasurement '{method}'";
            context.Report(set, $"{set} has {stated}, where a standard set has '{StandardMethod}'.");
        }
    }
}
