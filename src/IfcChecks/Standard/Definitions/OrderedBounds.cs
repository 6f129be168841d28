using IfcCodegen.Checks.Rules;
using IfcCodegen.Core;

namespace IfcCodegen.Checks.Standard.Definitions;

internal sealed class OrderedBounds : Proposition<IfcPropertyBoundedValue>
{
    public override string Code => "IfcPropertyBoundedValue.IP1";

    public override string Requirement => "The upper bound of a property is greater than its lower bound.";

    public override string Explanation =>
        "A range is empty or the wrong way round, so no value fits it. Swap the bounds, or use a single value.";

    protected override void Check(IfcPropertyBoundedValue instance, RuleContext context)
    {
        StepValue upper = instance.GetValue(nameof(instance.UpperBoundValue));
        StepValue lower = instance.GetValue(nameof(instance.LowerBoundValue));

        // A WHERE rule reports bounds of different types.
        if (IsNumber(upper) && IsNumber(lower) && upper.Type == lower.Type && upper.AsReal() <= lower.AsReal())
        {
            context.Report(
                instance,
                $"{instance} has the upper bound {upper}, which is not above its lower bound {lower}."
            );
        }
    }

    private static bool IsNumber(StepValue value) => value.Kind is StepValueKind.Integer or StepValueKind.Real;
}
