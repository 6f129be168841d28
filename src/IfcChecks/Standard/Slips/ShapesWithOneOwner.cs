using IfcCodegen.Checks.Rules;
using IfcCodegen.Core;

namespace IfcCodegen.Checks.Standard.Slips;

/// <summary>IfcShapeModel.WR11 joins three tests by XOR, which is true if all three are.</summary>
internal sealed class ShapesWithOneOwner : Proposition<IfcShapeAspect>
{
    public override string Code => "IfcShapeModel.OneOwner";

    public override string Requirement =>
        "A representation does not belong to a product, a map and a shape aspect at once.";

    public override string Explanation =>
        "One shape has three owners, so a change to one of them silently changes the others. Report it to the "
        + "maker of the exporter.";

    protected override void Check(IfcShapeAspect instance, RuleContext context)
    {
        foreach (IfcShapeModel shape in instance.ShapeRepresentations)
        {
            // The published rule reports two owners of different kinds.
            bool hasOneOfEach =
                shape.OfProductRepresentation.Count == 1
                && shape.RepresentationMap.Count == 1
                && shape.GetReferrers().OfType<IfcShapeAspect>().Count() == 1;
            if (hasOneOfEach)
            {
                string owners = $"{shape.OfProductRepresentation[0]}, {shape.RepresentationMap[0]} and {instance}";
                context.Report(shape, $"{shape} belongs to {owners}.");
            }
        }
    }
}
