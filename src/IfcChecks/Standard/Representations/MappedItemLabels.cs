using IfcCodegen.Core;

namespace IfcCodegen.Checks.Standard.Representations;

internal sealed class MappedItemLabels : Rule
{
    public override string Code => "MPD001";

    public override string Requirement =>
        "The mapped items of a shape representation come from representations with its identifier, and its items "
        + "are all of one representation type.";

    public override string Explanation =>
        "A shape reuses geometry that was made for another purpose, such as a plan symbol in a 3D body, or mixes "
        + "kinds of geometry. Programs may show it wrongly or in part. Have the exporter keep them apart.";

    public override void Check(RuleContext context)
    {
        if (context.Model.All<IfcMappedItem>().Count == 0)
        {
            return;
        }

        context.CheckEach(context.Model.All<IfcShapeRepresentation>(), representation =>
        {
            CheckIdentifiers(representation, context);
            CheckTypes(representation, context);
        });
    }

    private static void CheckIdentifiers(IfcShapeRepresentation representation, RuleContext context)
    {
        foreach (IfcMappedItem item in representation.Items.OfType<IfcMappedItem>())
        {
            string? own = representation.Identifier();
            string? mapped = item.MappingSource.MappedRepresentation.Identifier();
            if (own is not null && mapped is not null && own != mapped)
            {
                context.Report(
                    representation,
                    $"{representation} is identified as '{own}', but {item} maps one identified as '{mapped}'."
                );
                return;
            }
        }
    }

    private static void CheckTypes(IfcShapeRepresentation representation, RuleContext context)
    {
        IList<IfcRepresentationItem> items = representation.Items;
        if (items.Count < 2)
        {
            return;
        }

        IfcRepresentationItem first = items[0];
        string? type = MappedType(first);
        IfcRepresentationItem? other = items.FirstOrDefault(item => MappedType(item) != type);
        if (other is not null)
        {
            context.Report(representation, $"In {representation}, {Describe(first)}, but {Describe(other)}.");
        }
    }

    private static string? MappedType(IfcRepresentationItem item) =>
        (item as IfcMappedItem)?.MappingSource.MappedRepresentation.TypeLabel();

    private static string Describe(IfcRepresentationItem item) =>
        item is IfcMappedItem
            ? $"{item} maps a representation with {ProductShapes.Describe("type", MappedType(item))}"
            : $"{item} is not mapped";
}
