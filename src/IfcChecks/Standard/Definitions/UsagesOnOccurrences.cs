using IfcCodegen.Checks.Rules;
using IfcCodegen.Core;

namespace IfcCodegen.Checks.Standard.Definitions;

/// <summary>Keeps one kind of material usage off types.</summary>
/// <param name="number">The number of the proposition.</param>
/// <param name="set">The kind of set that the usage places, in words.</param>
internal sealed class UsagesOnOccurrences<TUsage>(int number, string set) : Proposition<IfcRelAssociatesMaterial>
    where TUsage : IfcMaterialUsageDefinition
{
    public override string Code => $"IfcRelAssociatesMaterial.IP{number}";

    public override string Requirement => $"The usage of a {set} is not associated with an element type.";

    public override string Explanation =>
        "A type says where its materials lie, which only a single element can, so programs may ignore them. "
        + $"Give the type the {set} itself.";

    protected override void Check(IfcRelAssociatesMaterial instance, RuleContext context)
    {
        if (instance.RelatingMaterial is not TUsage usage)
        {
            return;
        }

        foreach (IfcElementType type in instance.RelatedObjects.OfType<IfcElementType>())
        {
            context.Report(type, $"{type} is associated with {usage} by {instance}.");
        }
    }
}
