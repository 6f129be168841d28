using IfcCodegen.Core;

namespace IfcCodegen.Checks.Standard.Spatial;

internal sealed class Containment : Rule<IfcProduct>
{
    public override string Code => "SPS007";

    public override string Requirement =>
        "Grids, annotations and elements that stand on their own are contained in a place, and no other product is.";

    public override string Explanation =>
        "Programs find things by the storey, space or site that contains them. Assign a free-standing object to "
        + "one, and leave out parts, ports and alignments, which are found in other ways.";

    protected override void Check(IfcProduct instance, RuleContext context)
    {
        switch (instance)
        {
            case IfcElement element:
                CheckElement(element, context);
                break;
            case IfcGrid or IfcAnnotation { Nests.Count: 0 }:
                CheckInStructure(instance, context);
                break;
            case IfcAnnotation or IfcSpatialStructureElement:
                // A nested annotation is free, and the schema's own rules forbid containing a storey or a space.
                break;
            default:
                CheckNotContained(instance, context);
                break;
        }
    }

    private static void CheckElement(IfcElement element, RuleContext context)
    {
        bool isContained = element.ContainedInStructure.Count > 0;
        bool isPart = element.Decomposes.Count > 0;
        if (isContained && isPart)
        {
            context.Report(element, $"{element} is a part, and yet is contained by {element.ContainedInStructure[0]}.");
        }

        // buildingSMART's service wants a nested element contained from IFC4 on, although SPS005 forbids that.
        bool standsAlone = !isPart && element.Nests.Count == 0 && element is not IfcFeatureElement;
        if (standsAlone && !isContained)
        {
            context.Report(element, $"{element} is contained in no place.");
        }
    }

    private static void CheckInStructure(IfcProduct product, RuleContext context)
    {
        if (!product.ContainedInStructure.Any(relation => relation.RelatingStructure is IfcSpatialStructureElement))
        {
            context.Report(product, $"{product} is contained in no site, facility, storey or space.");
        }
    }

    private static void CheckNotContained(IfcProduct product, RuleContext context)
    {
        if (product.ContainedInStructure.Count == 0)
        {
            return;
        }

        string message = $"{product} is no element, and yet is contained by {product.ContainedInStructure[0]}.";
        if (product is IfcPositioningElement)
        {
            context.Report(product, message);
        }
        else
        {
            // buildingSMART's service reads an inverse that the other products lack.
            context.ReportWarning(product, message);
        }
    }
}
