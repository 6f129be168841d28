using IfcCodegen.Core;

namespace IfcCodegen.Checks.Standard.Representations;

internal sealed class BoundingBoxLabels : Rule<IfcProduct>
{
    public override string Code => "BBX001";

    public override string Requirement =>
        "A representation has the identifier 'Box' if and only if it has the type 'BoundingBox'.";

    public override string Explanation =>
        "A bounding box is labelled inconsistently, so a program may draw it as the real shape or miss it. Have "
        + "the exporter correct the labels.";

    protected override void Check(IfcProduct instance, RuleContext context)
    {
        foreach (IfcRepresentation representation in instance.Representations())
        {
            string? identifier = representation.Identifier();
            string? type = representation.TypeLabel();
            if ((identifier == "Box") != (type == "BoundingBox"))
            {
                context.Report(
                    instance,
                    $"{representation} of {instance} has {ProductShapes.Describe("identifier", identifier)} and "
                        + $"{ProductShapes.Describe("type", type)}, but 'Box' and 'BoundingBox' go together."
                );
            }
        }
    }
}
